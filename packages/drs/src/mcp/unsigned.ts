import { PctError } from '@pctkit/core';
import type { GuardRequest } from '@pctkit/core/guard';
import { beforeSignature, countInnerValues } from '@pctkit/core/internal';
import { type RawMessage, sizeOf } from '../rpc/messages.ts';

/** Parsed, a small value takes many times its bytes, so size alone does not bound what a stranger costs the app. */
const MAX_VALUES = 5000;
/** What may reach the app outside the process's budget. It is the default limit of Express's JSON parser. */
const MAX_FREE_SIZE = 100 * 1024;
/** An app that never ends its response must not keep the room from others. */
const LONGEST_HOLD_MS = 10_000;

const tooLarge = (limit: string): PctError =>
  new PctError('body_too_large', `Messages that need no bundle may hold ${limit} in one request. Send less.`);

/** Keeps the body's room in the budget while the app has it. */
function holdUntilAnswered(request: GuardRequest): void {
  const answered = new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, LONGEST_HOLD_MS);
    request.watchResponse?.((_chunk, isLast) => {
      if (!isLast) return;
      clearTimeout(timer);
      resolve();
    });
  });
  void beforeSignature(request, () => answered);
}

/**
 * Bounds the messages of one request that would reach the app's parser with no bundle. `bodySize` is given if they
 * are all of it, so that white space counts. Only a client's answers may be large, as a sampled image is.
 */
export function boundUnsigned(
  request: GuardRequest,
  messages: readonly RawMessage[],
  bodySize?: number,
): void {
  const members = messages.flatMap((message) => [...message.values()]);
  const isLarge = (bodySize ?? sizeOf(members)) > MAX_FREE_SIZE;
  if (isLarge && messages.some((message) => message.has('method'))) throw tooLarge(`${MAX_FREE_SIZE} bytes`);
  if (members.reduce((count, json) => count + 1 + countInnerValues(json), 0) > MAX_VALUES) {
    throw tooLarge(`${MAX_VALUES} JSON values`);
  }
  if (isLarge) holdUntilAnswered(request);
}
