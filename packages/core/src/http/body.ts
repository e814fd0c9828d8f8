import { platform } from '#platform';
import type { BodyLimits } from '../guard/contract.ts';
import type { ContentCoding } from '../platform/contract.ts';
import { PctError } from '../refusal/error.ts';

export const DEFAULT_BODY_SIZE = 10 * 1024 * 1024;
const DEFAULT_BODY_TIMEOUT_MS = 30_000;
/** Each layer may take the whole size limit, so their number is capped too. */
const MAX_CODINGS = 2;
const CODINGS = new Map<string, ContentCoding>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'br'],
  ['zstd', 'zstd'],
]);

export const withDefaultLimits = (limits: BodyLimits = {}): Required<BodyLimits> => ({
  maxBodySize: limits.maxBodySize ?? DEFAULT_BODY_SIZE,
  bodyTimeoutMs: limits.bodyTimeoutMs ?? DEFAULT_BODY_TIMEOUT_MS,
});

export const bodyTooLarge = (limit: number): PctError =>
  new PctError('body_too_large', `The body is larger than ${limit} bytes. Send less, or raise maxBodySize.`);

export const bodyTimedOut = (limit: number): PctError =>
  new PctError('body_timeout', `The body did not arrive within ${limit} ms. Retry, or raise bodyTimeoutMs.`);

export const bodyCutShort = (): PctError =>
  new PctError('body_invalid', 'The upload ended before the body was complete. Send it again.');

export function readFault(fault: 'too_large' | 'timeout' | 'broken', limits: Required<BodyLimits>): PctError {
  if (fault === 'too_large') return bodyTooLarge(limits.maxBodySize);
  return fault === 'timeout' ? bodyTimedOut(limits.bodyTimeoutMs) : bodyCutShort();
}

export const bodyUnavailable = (fix: string): PctError =>
  new PctError('body_unavailable', `An earlier middleware has already read the request body. ${fix}`);

export const alreadyParsed = (): PctError =>
  bodyUnavailable(
    'A route that transforms data must come before every body parser: move requirePct above it.',
  );

/** Compressed bytes can hide a second body, such as a form in a gzip comment, which such a parser would find. */
export const readUndecoded = (): PctError =>
  new PctError(
    'body_unsupported',
    'An earlier middleware read the body without undoing its Content-Encoding. Send it uncompressed, or move pctkit above that middleware.',
  );

const unsupportedCoding = (): PctError =>
  new PctError(
    'body_unsupported',
    'This server cannot decode the Content-Encoding, or the zstd window is over 8 MiB. Use gzip, deflate or none.',
  );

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
): Promise<Uint8Array> {
  if (!contentEncoding || bytes.length === 0) return bytes;
  const names = codingsOf(contentEncoding);
  if (names.length > MAX_CODINGS) throw unsupportedCoding();

  let decoded = bytes;
  for (const name of names.reverse()) {
    const coding = CODINGS.get(name);
    const result = coding ? await platform.decompress(coding, decoded, maxSize) : 'unsupported';
    if (result === 'unsupported') throw unsupportedCoding();
    if (result === 'too_large') throw bodyTooLarge(maxSize);
    if (result === 'corrupt') {
      throw new PctError('body_invalid', `The body is not valid ${coding}. Check its Content-Encoding.`);
    }
    decoded = result;
  }
  return decoded;
}
