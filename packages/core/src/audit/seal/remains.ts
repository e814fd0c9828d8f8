import { platform } from '#platform';
import type { Content } from '../store/ledger.ts';

/** What a row held that was no sound record, and was sealed under an acknowledgement. */
export interface Remains {
  text: string;
  /** Its leaf has this in place of a `record_hash`. */
  hash: string;
}

/** A record's hashed form begins with a brace, so no record can take over such a leaf. */
const remains = (text: string): Remains => ({ text, hash: platform.sha256Hex(`pctkit-damaged@v1\n${text}`) });

const LINE_START = '{"damaged":{"version":1,"text":"';

/** As an archive file has them. */
export const lineOfRemains = ({ text }: Remains): string => JSON.stringify({ damaged: { version: 1, text } });

export function remainsInLine(given: string): Remains | undefined {
  const line = given.trim();
  if (!line.startsWith(LINE_START) || !line.endsWith('}}')) return undefined;
  try {
    return remains(JSON.parse(line.slice(LINE_START.length - 1, -2)));
  } catch {
    return undefined;
  }
}

export function remainsOf({ record, damage }: Content): Remains {
  if (damage) return remains(damage.text);
  return typeof record === 'string'
    ? (remainsInLine(record) ?? remains(record))
    : remains(JSON.stringify(record));
}
