import { PctError } from '@pctkit/core';
import type { RawMessage } from './messages.ts';

/** Parsed, a small value takes many times its bytes, so size alone does not bound what a stranger costs the app. */
const MAX_VALUES = 20_000;
const [QUOTE, BACKSLASH, COMMA, OPEN_BRACKET, OPEN_BRACE] = new TextEncoder().encode('"\\,[{');

/** An empty list or object counts twice. */
function countValues(json: Uint8Array): number {
  let count = 1;
  let isInString = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === BACKSLASH) at++;
    else if (byte === QUOTE) isInString = !isInString;
    else if (!isInString && (byte === COMMA || byte === OPEN_BRACKET || byte === OPEN_BRACE)) count++;
  }
  return count;
}

/** Bounds the messages of one request that would reach the app's parser with no bundle. */
export function checkUnsigned(messages: readonly RawMessage[]): void {
  const members = messages.flatMap((message) => [...message.values()]);
  if (members.reduce((count, json) => count + countValues(json), 0) <= MAX_VALUES) return;
  throw new PctError(
    'body_too_large',
    `Messages that need no bundle may hold ${MAX_VALUES} JSON values in one request. Send fewer.`,
  );
}
