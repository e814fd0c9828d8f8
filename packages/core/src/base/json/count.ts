import { BACKSLASH, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './ascii.ts';

/** The values inside the outermost, each of which follows one of three marks. An empty list or object counts twice. */
export function countInnerValues(json: Uint8Array): number {
  let count = 0;
  for (let at = 0, isInString = false; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) isInString = !isInString;
    else if (byte === BACKSLASH) at++;
    else if (!isInString && (byte === COMMA || byte === OPEN_BRACE || byte === OPEN_BRACKET)) count++;
  }
  return count;
}
