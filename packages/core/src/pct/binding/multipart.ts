import { encodeUtf8 } from '../../base/bytes/view.ts';
import { MINUS } from '../../base/json/ascii.ts';
import { PctError } from '../../base/refusal/error.ts';
import { STEP, type Work } from '../../base/time/slices.ts';
import type { Format } from './format.ts';

const LINE_FEED = 0x0a;

const isDashedLine = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === MINUS && bytes[at + 1] === MINUS && (at === 0 || bytes[at - 1] === LINE_FEED);

const hasAt = (bytes: Uint8Array, at: number, text: string): boolean =>
  encodeUtf8(text).every((byte, offset) => bytes[at + offset] === byte);

function* findDashedLine(bytes: Uint8Array, start: number, direction: 1 | -1): Work<number> {
  for (let at = start, count = 1; at >= 0 && at < bytes.length; at += direction, count++) {
    if (isDashedLine(bytes, at)) return at;
    if (count % STEP === 0) yield STEP / 2;
  }
  return -1;
}

/** Whether the first line that begins with `--` opens this boundary, and the last closes it. One boundary at most can. */
function* isOutermost(bytes: Uint8Array, boundary: string): Work<boolean> {
  const first = yield* findDashedLine(bytes, 0, 1);
  if (first < 0) return false;
  const last = yield* findDashedLine(bytes, bytes.length - 1, -1);
  const opens = ['\r\n', '\n'].some((end) => hasAt(bytes, first, `--${boundary}${end}`));
  // A form with no fields has the closing line alone.
  return (opens || first === last) && hasAt(bytes, last, `--${boundary}--`);
}

/** Refuses parameters that would cut the body into other parts than the issuer's, as lines within a field can pose as parts. */
export function* checkParts(bytes: Uint8Array, sent: Format, bound: Format | undefined): Work<void> {
  const { boundary, start } = sent.parameters;
  if (bound?.parameters.boundary === undefined) {
    if (boundary && (yield* isOutermost(bytes, boundary))) return;
    throw new PctError(
      'body_unsupported',
      'The Content-Type must name the boundary that opens and closes the body. Send the one that the body was made with.',
    );
  }
  // RFC 2387: `start` says which part is the document.
  if (boundary !== bound.parameters.boundary || start !== bound.parameters.start) {
    throw new PctError(
      'body_unsupported',
      "The boundary or first part is not the one that was signed. Send the Content-Type in the token's data_format.",
    );
  }
}
