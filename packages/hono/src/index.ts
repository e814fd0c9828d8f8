import {
  type IssuePctOptions,
  type IssuingPct,
  type ListPctOptions,
  type MaybePct,
  type Pct,
  PctError,
  type PctList,
  type RequirePctOptions,
} from '@pctkit/core';
import {
  checkGuard,
  type Guard,
  issuingGuard,
  oncePerRequest,
  type PerRequest,
  pctGuard,
  runGuard,
  type StrictPctOptions,
  webExchange,
  withdrawPasses,
} from '@pctkit/core/guard';
import { type AnyPctOptions, keepPasses, type Surroundings, witnessStreams } from '@pctkit/core/internal';
import type { Context, MiddlewareHandler } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { withdrawOnceHandled } from './error-path.ts';
import { streamWitness } from './stream-errors.ts';

type Setting<Name extends string, State> = MiddlewareHandler<{ Variables: Record<Name, State> }>;

/** Hono fills its other caches from the first, so the bytes are the wire's only if they came first. */
function cachedBody({ req }: Context): Promise<ArrayBuffer> | 'parsed' | undefined {
  const [first] = Object.keys(req.bodyCache);
  if (first === undefined) return undefined;
  return first === 'arrayBuffer' ? req.arrayBuffer() : 'parsed';
}

/** Shows `screen` each response that is set from now on, before the middleware further out can see it. */
function screenResponses(c: Context, screen: (response: Response) => Response): void {
  const prototype = Object.getPrototypeOf(c);
  const get = (): Response => Reflect.get(prototype, 'res', c);
  const put = (response: Response | undefined): boolean => Reflect.set(prototype, 'res', response, c);
  function set(response: Response | undefined): void {
    put(response);
    const screened = response && screen(get());
    if (!screened || screened === get()) return;
    put(undefined);
    put(screened);
  }
  Object.defineProperty(c, 'res', { configurable: true, get, set });
}

/** Makes the guard once, or for each request if its options are a function of the context. */
function guardFrom<Options extends object, Made>(
  options: PerRequest<Options, Context>,
  make: (options: Options) => Made,
): PerRequest<Made, Context> {
  return typeof options === 'function' ? async (c) => make(await options(c)) : make(options);
}

/**
 * Runs the next handler only if the guard allows it, and puts the guard's state in `c.var`.
 *
 * @example
 * app.post('/tools', guard((c) => drsGuard({ roots, toolServer, store: d1Store(c.env.DB) })), (c) => c.json(c.var.drs));
 */
export function guard<Name extends string, State>(
  given: PerRequest<Guard<Name, State, Context>, Context>,
): Setting<Name, State> {
  if (typeof given !== 'function') checkGuard(given);
  return async (c: Context, next) => {
    const current = typeof given === 'function' ? await given(c) : given;
    const shared = oncePerRequest(c, () => ({
      exchange: webExchange({
        holder: c.req,
        env: c.env,
        cachedBody: () => cachedBody(c),
        screenResponses: (screen) => screenResponses(c, screen),
      }),
      hasFinisher: false,
      holding: undefined as Surroundings | undefined,
    }));
    const { exchange } = shared;
    witnessStreams(exchange.request, () => streamWitness(c));

    if (c.finalized) keepPasses(exchange.request);
    const outcome = await runGuard(current, exchange.request, c).catch((error: unknown) => {
      if (error instanceof PctError) c.header('PCT-Audit-Id', error.auditId);
      withdrawOnceHandled(c, exchange.request);
      throw error;
    });
    // The response falls to the first guard that does not throw, since `some()` goes on after one that does.
    const isFinisher = !shared.hasFinisher;
    shared.hasFinisher = true;
    if (isFinisher) exchange.resume();
    if (outcome.reply) {
      c.res = c.newResponse(outcome.reply.body, outcome.reply.status as StatusCode, outcome.reply.headers);
    } else {
      c.set(current.name, outcome.state);
      if (outcome.aroundBody) shared.holding = outcome;
      try {
        await outcome.around(next);
      } catch (error) {
        // Inside `every()` a later middleware's error comes through here, and `some()` may then try another branch.
        if (isFinisher) {
          shared.hasFinisher = false;
          for (const [name, value] of exchange.suspend()) c.header(name, value);
        }
        throw error;
      }
      await withdrawPasses(exchange.request, c.error);
    }

    if (!isFinisher) return;
    // A body that is made as it is read runs the handler's code, here if it is held for its token, or else later.
    const finish = (): Promise<Response> => exchange.finish(c.res);
    const finished = await (shared.holding?.around?.(finish) ?? finish());
    const response = shared.holding?.aroundBody?.(finished) ?? finished;
    if (response === c.res || !c.finalized) return;
    // Without this, Hono would copy the old response's headers onto the new one.
    c.res = undefined;
    c.res = response;
  };
}

/**
 * Runs the next handler only for a body that its token allows, and sets `c.var.pct`. The options may be a
 * function of the context, for keys and stores that come from `c.env`.
 *
 * @example
 * app.post('/analyse', requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' }), handler);
 */
export function requirePct(options: PerRequest<StrictPctOptions<Context>, Context>): Setting<'pct', Pct>;
export function requirePct(options: PerRequest<ListPctOptions<Context>, Context>): Setting<'pct', PctList>;
export function requirePct(
  options: PerRequest<RequirePctOptions<Context>, Context>,
): Setting<'pct', MaybePct>;
export function requirePct(options: PerRequest<AnyPctOptions<Context>, Context>): MiddlewareHandler {
  return guard(guardFrom(options, pctGuard<Context>));
}

/**
 * Lets a handler put a token on its response. It verifies nothing.
 *
 * @example
 * app.get('/export', issuePct({ issuer }), (c) => { c.var.pct.issue(claims); return c.json(rows); });
 */
export const issuePct = (options: PerRequest<IssuePctOptions, Context>): Setting<'pct', IssuingPct> =>
  guard(guardFrom(options, issuingGuard));
