import type {
  IssuePctOptions,
  IssuingPct,
  ListPctOptions,
  MaybePct,
  Pct,
  PctList,
  RequirePctOptions,
} from '@pctkit/core';
import {
  checkGuard,
  type Guard,
  issuingGuard,
  pctGuard,
  runGuard,
  type StrictPctOptions,
} from '@pctkit/core/guard';
import { type AnyPctOptions, witnessStreams } from '@pctkit/core/internal';
import { bodyTap, nodeRequest } from '@pctkit/core/node';
import type { Context, Middleware } from 'koa';
import { noteError, onError } from './stream-errors.ts';
import { unwindingOf } from './unwinding.ts';

/** Koa's error handler clears every header, but for those that the error names. */
function keepAuditId(error: unknown, ctx: Context): void {
  const auditId = ctx.res.getHeader('PCT-Audit-Id');
  if (!auditId || typeof error !== 'object' || error === null) return;
  Reflect.set(error, 'headers', { ...(error as { headers?: object }).headers, 'PCT-Audit-Id': auditId });
}

/**
 * Runs the next middleware only if the guard allows it, and puts the guard's state on `ctx.state`.
 *
 * @example
 * router.post('/tools', guard(drsGuard({ roots, toolServer, store })), (ctx) => { ctx.body = ctx.state.drs; });
 */
export function guard<Name extends string, State>(
  given: Guard<Name, State, Context>,
): Middleware<Record<Name, State>> {
  checkGuard(given);
  return async (ctx, next) => {
    // koa-mount cuts its prefix from `req.url`, and a DPoP proof names the whole URL.
    (ctx.req as { originalUrl?: string }).originalUrl ??= ctx.originalUrl;
    const request = nodeRequest(ctx.req, ctx.res);
    witnessStreams(request, (cut) => onError(ctx as Context, cut));
    const unwinding = unwindingOf(request, ctx as Context);
    const outcome = await runGuard(given, request, ctx as Context, { mayGoOn: true });
    if (outcome.reply) {
      ctx.body = outcome.reply.body;
      ctx.status = outcome.reply.status;
      ctx.set(outcome.reply.headers);
      return unwinding.replied(outcome.error);
    }
    ctx.state[given.name] = outcome.state;
    try {
      await unwinding.around(() => outcome.around(next));
    } catch (error) {
      keepAuditId(error, ctx as Context);
      noteError(ctx as Context);
      throw error;
    }
    const body = outcome.aroundBody?.(ctx.body);
    if (body && body !== ctx.body) ctx.body = body;
  };
}

/**
 * Runs the next middleware only for a body that its token allows, and sets `ctx.state.pct`. Put it before the parser.
 *
 * @example
 * router.post('/analyse', requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' }), bodyParser(), handler);
 */
export function requirePct(options: StrictPctOptions<Context>): Middleware<{ pct: Pct }>;
export function requirePct(options: ListPctOptions<Context>): Middleware<{ pct: PctList }>;
export function requirePct(options: RequirePctOptions<Context>): Middleware<{ pct: MaybePct }>;
export function requirePct(
  options: AnyPctOptions<Context>,
): Middleware<{ pct: Pct }> | Middleware<{ pct: PctList }> | Middleware<{ pct: MaybePct }> {
  return guard(pctGuard(options));
}

/**
 * Lets a handler put a token on its response. It verifies nothing.
 *
 * @example
 * router.get('/export', issuePct({ issuer }), (ctx) => { ctx.state.pct.issue(claims); ctx.body = rows; });
 */
export const issuePct = (options: IssuePctOptions): Middleware<{ pct: IssuingPct }> =>
  guard(issuingGuard(options));

/**
 * Keeps the raw bytes for pctkit, where a body parser has to come first.
 *
 * @example
 * app.use(keepRawBody());
 * app.use(bodyParser());
 */
export function keepRawBody(options: { maxBodySize?: number } = {}): Middleware {
  const tap = bodyTap(options);
  return (ctx, next) => {
    tap(ctx.req);
    return next();
  };
}
