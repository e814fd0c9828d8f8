import { decodeText } from '../../base/bytes/text.ts';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { mapRespelled } from '../../base/json/as-written.ts';
import { parseJson } from '../../base/json/canonical-bytes.ts';
import { canonicalJson, isObject } from '../../base/json/canonical-value.ts';

/** The document with each number that has another canonical form as a string of its text, if it has any. */
function spellingsIn(source: Uint8Array, maxDepth: number | undefined): unknown {
  const text = decodeText(source);
  const quoted = mapRespelled(text, (literal) => `"${literal}"`);
  return quoted === text ? undefined : parseJson(encodeUtf8(quoted), maxDepth);
}

function write(value: unknown, spelling: unknown): string {
  const within = (key: string | number): unknown => (spelling as Record<string, unknown>)[key];
  if (typeof value === 'number') return String(spelling);
  if (Array.isArray(value)) return `[${value.map((item, at) => write(item, within(at))).join()}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${write(value[key], within(key))}`).join()}}`;
}

/**
 * The canonical JSON of a value that was parsed from `source` and changed, but with its numbers as they were
 * written there: in health and financial data, `5.40` is not `5.4`. No number may have been added or moved.
 */
export function withNumbersOf(source: Uint8Array, value: unknown, maxDepth: number | undefined): Uint8Array {
  const spellings = spellingsIn(source, maxDepth);
  return encodeUtf8(spellings === undefined ? canonicalJson(value, maxDepth) : write(value, spellings));
}
