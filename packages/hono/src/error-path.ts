import { type GuardRequest, withdrawPasses } from '@pctkit/core/guard';
import type { Context } from 'hono';

/**
 * `some()` may catch what a guard throws and run the handler after all. Hono sets `c.error` only when an error has
 * reached the app's error handler, so that is when earlier guards give back what they spent.
 */
export function withdrawOnceHandled(c: Context, request: GuardRequest): void {
  let { error } = c;
  Object.defineProperty(c, 'error', {
    configurable: true,
    enumerable: true,
    get: () => error,
    set(given: Error | undefined) {
      error = given;
      const withdrawal = withdrawPasses(request, given);
      try {
        // Inside `every()` no guard is left to wait for it.
        c.executionCtx.waitUntil(withdrawal);
      } catch {
        // Only a runtime that would cancel the work has an execution context.
      }
    },
  });
}
