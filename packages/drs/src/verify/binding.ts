import { PctError } from '@pctkit/core';
import { canonicalJson, parseJson } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';

const mismatch = () =>
  refusal(
    'binding_mismatch',
    'The request is not the one that was signed. Send the invocation\'s "args" unchanged.',
  );

export function checkSameArguments(args: unknown, sent: unknown): undefined {
  if (canonicalJson(args) !== canonicalJson(sent)) throw mismatch();
}

/** No body stands for no arguments. */
export function checkSameBody(args: unknown, body: Uint8Array): undefined {
  let sent: unknown;
  try {
    sent = body.length === 0 ? {} : parseJson(body);
  } catch (error) {
    throw error instanceof PctError ? refusal('binding_mismatch', error.message) : mismatch();
  }
  checkSameArguments(args, sent);
}
