import { platform } from '#platform';
import type { ContentCoding } from '../../base/platform/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { Hold } from '../budget/budget.ts';
import { decompressWithin } from '../budget/decompress.ts';
import { bodyTooLarge, unsupportedCoding } from './faults.ts';

/** Each layer may take the whole size limit, so their number is capped too. */
const MAX_CODINGS = 2;
const CODINGS = new Map<string, ContentCoding>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'br'],
  ['zstd', 'zstd'],
]);

/** The codings that a `Content-Encoding` names, in the order in which they were applied. */
export const codingsOf = (contentEncoding: string | null | undefined): string[] =>
  (contentEncoding ?? '')
    .split(',')
    .map((name) => name.trim().toLowerCase())
    .filter((name) => name !== '' && name !== 'identity');

/** Undoes `Content-Encoding`. Returns `bytes` itself if there is nothing to undo. */
export async function decodeContent(
  bytes: Uint8Array,
  contentEncoding: string | null | undefined,
  maxSize: number,
  hold?: Hold,
): Promise<Uint8Array> {
  if (!contentEncoding || bytes.length === 0) return bytes;
  const names = codingsOf(contentEncoding);
  if (names.length > MAX_CODINGS) throw unsupportedCoding();

  let decoded = bytes;
  for (const name of names.reverse()) {
    const coding = CODINGS.get(name);
    if (!coding) throw unsupportedCoding();
    const result = await (hold
      ? decompressWithin(hold, coding, decoded, maxSize)
      : platform.decompress(coding, decoded, maxSize));
    if (result === 'unsupported') throw unsupportedCoding();
    if (result === 'too_large') throw bodyTooLarge(maxSize);
    if (result === 'corrupt') {
      throw new PctError('body_invalid', `The body is not valid ${coding}. Check its Content-Encoding.`);
    }
    decoded = result;
  }
  return decoded;
}
