import { platform } from '#platform';
import type { ContentCoding, Decompressed } from '../../base/platform/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { BodyLimits } from '../contract.ts';
import { type Hold, serverBusy } from '../budget/budget.ts';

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

/** The room first set aside for a stranger's decoded body, and how fast it grows when that is too little. */
const FIRST_ROOM = 16 * 1024;
const ROOM_GROWTH = 4;
/** What waiting for a decoder counts as, which keeps the line short. */
const PLACE_IN_LINE = 256 * 1024;

/** `hold` is set where no signature has verified yet. */
export type ReadLimits = Required<BodyLimits> & { hold?: Hold | undefined };
export type ReadFault = 'too_large' | 'timeout' | 'broken' | 'busy';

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

export function readFault(fault: ReadFault, limits: Required<BodyLimits>): PctError {
  if (fault === 'busy') return serverBusy();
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

let lastWindowed: Promise<unknown> = Promise.resolve();

/** A few bytes of Brotli or zstd can make a decoder fill a window of many megabytes, so strangers take turns. */
async function decompressInTurn(
  hold: Hold,
  coding: ContentCoding,
  bytes: Uint8Array,
  maxSize: number,
): Promise<Decompressed> {
  if (!hold.take(PLACE_IN_LINE)) throw serverBusy();
  const turn = lastWindowed.then(async () => {
    hold.giveBack(PLACE_IN_LINE);
    const result = await platform.decompress(coding, bytes, maxSize);
    if (typeof result === 'string' || hold.take(result.length)) return result;
    hold.giveBack(result.length);
    throw serverBusy();
  });
  // The line must not keep the last body.
  lastWindowed = turn.then(
    () => {},
    () => {},
  );
  return turn;
}

/** Sets room aside before it decodes, and starts again with more if that was too little. */
async function decompressWithin(
  hold: Hold,
  coding: ContentCoding,
  bytes: Uint8Array,
  maxSize: number,
): Promise<Decompressed> {
  if (coding === 'br' || coding === 'zstd') return decompressInTurn(hold, coding, bytes, maxSize);
  for (let wanted = Math.max(FIRST_ROOM, bytes.length * ROOM_GROWTH); ; wanted *= ROOM_GROWTH) {
    const room = Math.min(wanted, maxSize);
    const result = hold.take(room) ? await platform.decompress(coding, bytes, room) : undefined;
    hold.giveBack(typeof result === 'object' ? room - result.length : room);
    if (result === undefined) throw serverBusy();
    if (result !== 'too_large' || room === maxSize) return result;
  }
}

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
