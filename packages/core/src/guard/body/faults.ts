import type { StreamFault } from '../../base/bytes/read-stream.ts';
import { PctError } from '../../base/refusal/error.ts';
import { serverBusy } from '../budget/budget.ts';
import type { BodyLimits } from '../contract.ts';

export const bodyTooLarge = (limit: number): PctError =>
  new PctError('body_too_large', `The body is larger than ${limit} bytes. Send less, or raise maxBodySize.`);

export const bodyTimedOut = (limit: number): PctError =>
  new PctError('body_timeout', `The body did not arrive within ${limit} ms. Retry, or raise bodyTimeoutMs.`);

export const bodyCutShort = (): PctError =>
  new PctError('body_invalid', 'The upload ended before the body was complete. Send it again.');

export function readFault(fault: StreamFault, limits: Required<BodyLimits>): PctError {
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

export const unsupportedCoding = (): PctError =>
  new PctError(
    'body_unsupported',
    'This server cannot decode the Content-Encoding, or the zstd window is over 8 MiB. Use gzip, deflate or none.',
  );
