import { PctError } from '@pctkit/core';
import { canonicalJson, parseJson } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';

const mismatch = () =>
  refusal(
    'binding_mismatch',
    'The request is not the one that was signed. Send the invocation\'s "args" unchanged.',
  );

export function checkSameArguments(args: unknown, sent: unknown): void {
  if (canonicalJson(args) !== canonicalJson(sent)) throw mismatch();
}

function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

/** No body stands for no arguments. */
export function checkSameBody(args: unknown, argsBytes: Uint8Array | undefined, body: Uint8Array): void {
  if (argsBytes && isSameBytes(argsBytes, body)) return;
  let sent: unknown;
  try {
    sent = body.length === 0 ? {} : parseJson(body);
  } catch (error) {
    throw error instanceof PctError ? refusal('binding_mismatch', error.message) : mismatch();
  }
  checkSameArguments(args, sent);
}
