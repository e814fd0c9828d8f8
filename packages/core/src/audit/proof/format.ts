import { fromBase64, toBase64 } from '../../base/bytes/base64.ts';
import { PctError } from '../../base/refusal/error.ts';
import { asWritten, countIn, hashIn } from '../note/text.ts';
import type { Hash } from '../tree/hash.ts';

/** c2sp.org/tlog-proof, with the `extra` line that it leaves optional. */
export interface Proof {
  extra: Uint8Array;
  index: number;
  path: Hash[];
  checkpoint: string;
}

const FIRST_LINE = 'c2sp.org/tlog-proof@v1';
/** Holds the largest record that a store takes, and the largest checkpoint. */
const LONGEST_PROOF = 2.25 * 1024 * 1024;
const LONGEST_PATH = 64;

export const notAProof = (why: string): PctError =>
  new PctError('proof_malformed', `The proof ${why}. Pass it exactly as it was made.`, { status: 400 });

export const formatProof = ({ extra, index, path, checkpoint }: Proof): string =>
  [FIRST_LINE, `extra ${toBase64(extra)}`, `index ${index}`, ...path.map(toBase64), '', checkpoint].join(
    '\n',
  );

const after = (word: string, line = ''): string | undefined =>
  line.startsWith(`${word} `) ? line.slice(word.length + 1) : undefined;

export function pathIn(lines: readonly string[]): Hash[] {
  if (lines.length > LONGEST_PATH) throw notAProof(`has over ${LONGEST_PATH} hashes`);
  const path = lines.map((line) => hashIn(line));
  if (path.every((hash) => hash !== undefined)) return path;
  throw notAProof('has a line that should be a SHA-256 hash in base64, and is not');
}

/** @throws PctError `proof_malformed` or `version_unsupported` */
export function parseProof(given: string): Proof {
  if (given.length > LONGEST_PROOF) throw notAProof('is larger than that of any record');
  const text = asWritten(given);
  const end = text.indexOf('\n\n');
  const [first, second, third, ...hashes] = (end < 0 ? text : text.slice(0, end)).split(
    '\n',
    LONGEST_PATH + 4,
  );
  if (first !== FIRST_LINE) {
    if (!/^c2sp\.org\/tlog-proof@v\d+$/.test(first ?? ''))
      throw notAProof(`does not begin with ${FIRST_LINE}`);
    throw new PctError(
      'version_unsupported',
      `The proof is of a version after ${FIRST_LINE}. Upgrade pctkit.`,
    );
  }
  if (end < 0) throw notAProof('is cut: it has no checkpoint');
  const encoded = after('extra', second);
  const extra = encoded === undefined ? undefined : fromBase64(encoded);
  if (!extra) throw notAProof('has no "extra" line with the record in base64');
  const index = countIn(after('index', third));
  if (index === undefined) throw notAProof('has no "index" line with a number, right after its "extra" line');
  return { extra, index, path: pathIn(hashes), checkpoint: text.slice(end + 2) };
}
