import { type GuardRequest, oncePerRequest, withdrawPasses } from '@pctkit/core/guard';
import { isAnswerTo, isStoppedBy, keepPasses, keepPassesIfRead } from '@pctkit/core/internal';
import type { Context, Next } from 'koa';

/**
 * Any middleware may catch a refusal and run the handler after all. So what earlier guards spent comes back only
 * once the refusal has made its way out through them, and still stands.
 */
class Unwinding {
  readonly #request: GuardRequest;
  readonly #ctx: Context;
  /** How many guards are waiting for `next()`. */
  #depth = 0;
  #reply: { error: unknown; status: number; body: unknown } | undefined;

  constructor(request: GuardRequest, ctx: Context) {
    this.#request = request;
    this.#ctx = ctx;
  }

  replied(error: unknown): Promise<void> {
    const { status, body } = this.#ctx;
    this.#reply = { error, status, body };
    return this.#settle();
  }

  async around(next: Next): Promise<void> {
    this.#depth++;
    try {
      await next();
    } catch (error) {
      if (this.#depth === 1 && isStoppedBy(this.#request, error)) this.#awaitAnswer(error);
      throw error;
    } finally {
      this.#depth--;
    }
    await this.#settle();
  }

  /** Middleware above the guards has the last word on an error. */
  #awaitAnswer(error: unknown): void {
    const { res, state } = this.#ctx;
    keepPassesIfRead(this.#request, state);
    res.once('finish', () => {
      if (isAnswerTo(error, res.statusCode)) void withdrawPasses(this.#request, error);
    });
  }

  async #settle(): Promise<void> {
    const { status, body, state } = this.#ctx;
    if (this.#depth > 0 || this.#reply?.status !== status || this.#reply.body !== body) return;
    // Whatever still runs has no guard's word to go on.
    for (const name of await withdrawPasses(this.#request, this.#reply.error)) delete state[name];
  }
}

export function unwindingOf(request: GuardRequest, ctx: Context): Unwinding {
  // A handler has answered, and then called next(). Until one does, the status is 404.
  if (ctx.headerSent || ctx.status < 400) keepPasses(request);
  return oncePerRequest(ctx, () => new Unwinding(request, ctx));
}
