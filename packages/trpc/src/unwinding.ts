import { type GuardRequest, oncePerRequest, withdrawPasses } from '@pctkit/core/guard';
import { isStoppedBy, keepPasses } from '@pctkit/core/internal';

type Result = { ok: true } | { ok: false; error: Error };

/**
 * A middleware may call `next()` again after a refusal, and a procedure may call a guarded one. So what earlier
 * guards spent comes back only once a refusal has made its way out through all of them.
 */
class Unwinding {
  readonly #request: GuardRequest;
  /** How many guards are waiting for `next()`. */
  #depth = 0;
  /** What the last guard handed on. Each call through `createCaller` has its own, even under the same path. */
  #getRawInput: unknown;

  constructor(request: GuardRequest) {
    this.#request = request;
  }

  enter(getRawInput: unknown): void {
    if (getRawInput !== this.#getRawInput) keepPasses(this.#request);
  }

  async around<R extends Result>(getRawInput: unknown, next: () => Promise<R>): Promise<R> {
    this.#getRawInput = getRawInput;
    this.#depth++;
    const result = await next();
    this.#depth--;
    const error = result.ok ? undefined : result.error;
    const stop = [error, error?.cause].find((each) => isStoppedBy(this.#request, each));
    if (!stop) keepPasses(this.#request);
    else if (this.#depth === 0) await withdrawPasses(this.#request, stop);
    return result;
  }
}

export function unwindingOf(request: GuardRequest, getRawInput: unknown): Unwinding {
  const unwinding = oncePerRequest(request, () => new Unwinding(request));
  unwinding.enter(getRawInput);
  return unwinding;
}
