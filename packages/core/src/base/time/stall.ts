import type { Awaitable } from '../platform/contract.ts';

/**
 * `call`, made to fail at once while `most` of its earlier calls are unanswered after `timeoutMs`. Without that, a
 * list would wait out the time limit of a silent service once for each item.
 */
export function unlessStalled<Args extends unknown[], T>(
  call: (...args: Args) => Awaitable<T>,
  timeoutMs: number,
  most: number,
): (...args: Args) => Promise<T> {
  const unanswered = new Set<{ dueAt: number }>();
  return async (...args) => {
    const now = performance.now();
    if ([...unanswered].filter(({ dueAt }) => dueAt <= now).length >= most)
      throw new Error(`Earlier calls have had no answer within ${timeoutMs} ms.`);
    const pending = { dueAt: now + timeoutMs };
    unanswered.add(pending);
    try {
      return await call(...args);
    } finally {
      unanswered.delete(pending);
    }
  };
}
