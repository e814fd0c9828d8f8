import { Buffer } from 'node:buffer';
import type { Readable } from 'node:stream';
import type {
  IssuePctOptions,
  ListPctOptions,
  MaybePct,
  Pct,
  PctList,
  RequirePctOptions,
} from '@pctkit/core';
import {
  checkGuard,
  type Guard,
  type GuardRequest,
  type GuardStates,
  issuingGuard,
  oncePerRequest,
  pctGuard,
  runGuard,
  type StrictPctOptions,
  withdrawPasses,
} from '@pctkit/core/guard';
import { type AnyPctOptions, keepPassesIfRead, witnessStreams } from '@pctkit/core/internal';
import { nodeRequest } from '@pctkit/core/node';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isRequestPayload, messageOf } from './payload.ts';
import { onError, watchHandlers } from './stream-errors.ts';

/** A `preParsing` hook. It names none of Fastify's types, so that it takes no part in inferring a route's. */
export type Hook<Req = object> = (
  request: Req,
  reply: object,
  payload: Readable,
  done: (error?: Error | null, payload?: Readable) => void,
) => void;

/** A hook that makes `request.pct` a `State`. A route that spells out its generic has to say so: `{ Pct: MaybePct }`. */
export type HookFor<State> = Hook<{ readonly '~route'?: { Pct: State } }>;

declare module 'fastify' {
  interface RouteGenericInterface {
    /** The type of `request.pct`, where it is not `Pct`. */
    Pct?: unknown;
  }
  interface FastifyRequest<RouteGeneric> extends GuardStates {
    /** Set by `requirePct` and `issuePct`. */
    pct: unknown extends RouteGeneric['Pct'] ? Pct : RouteGeneric['Pct'];
    /** In types alone. Through it a hook types its route. */
    readonly '~route'?: RouteGeneric;
  }
}

/** An error handler may do a handler's work. So what earlier guards spent comes back only once it has refused. */
function withdrawOnceAnswered(guarded: GuardRequest, reply: FastifyReply, error: unknown): void {
  keepPassesIfRead(guarded, reply.request);
  reply.raw.once('finish', () => {
    if (reply.statusCode >= 400) void withdrawPasses(guarded, error);
  });
}

/**
 * A `preParsing` hook that goes on only if the guard allows it, and puts the guard's state on `request`.
 *
 * @example
 * app.post('/tools', { preParsing: guard(drsGuard({ roots, toolServer, store })) }, async (request) => request.drs);
 */
export function guard(given: Guard<string, unknown, FastifyRequest>): Hook {
  checkGuard(given);
  watchHandlers();
  // Not async: Fastify would go on to the handler while a slow `onSend` hook still held the refusal.
  return (native, nativeReply, payload, done) => {
    const [request, reply] = [native as FastifyRequest, nativeReply as FastifyReply];
    if (!isRequestPayload(request, payload)) {
      throw new TypeError(
        "@pctkit/fastify: a guard must be a preParsing hook. Write { preParsing: requirePct(options) }, or addHook('preParsing', …).",
      );
    }
    const { message, first } = oncePerRequest(request, () => ({
      message: messageOf(request, reply, payload),
      first: payload,
    }));
    const guarded = nodeRequest(message, reply.raw);
    witnessStreams(guarded, (cut) => onError(reply, cut));
    runGuard(given, guarded, request)
      .then((outcome) => {
        if (outcome.reply) {
          const { status, headers, body } = outcome.reply;
          // As bytes, which Fastify leaves as they are. Nothing is returned, since a reply is a thenable.
          reply
            .code(status)
            .headers(headers)
            .send(body === null ? undefined : Buffer.from(body));
          return;
        }
        if (payload !== first && payload !== message) {
          throw new TypeError(
            '@pctkit/fastify: a hook between two guards replaced the body, which neither has checked. Move it before them.',
          );
        }
        // A parser would wait for ever on a stream that failed before it came.
        if (message.errored) throw message.errored;
        Object.assign(request, { [given.name]: outcome.state });
        outcome.around(() => done(null, message));
      })
      .catch((error: Error) => {
        withdrawOnceAnswered(guarded, reply, error);
        done(error);
      });
  };
}

/**
 * A `preParsing` hook that goes on only for a body that its token allows, and sets `request.pct`.
 *
 * @example
 * const analytics = requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' });
 * app.post('/analyse', { preParsing: analytics }, async (request) => request.pct.claims);
 */
export function requirePct(options: StrictPctOptions<FastifyRequest>): Hook;
export function requirePct(options: ListPctOptions<FastifyRequest>): HookFor<PctList>;
export function requirePct(options: RequirePctOptions<FastifyRequest>): HookFor<MaybePct>;
export function requirePct(options: AnyPctOptions<FastifyRequest>): Hook {
  return guard(pctGuard(options));
}

/**
 * A `preParsing` hook that lets a handler put a token on its response. It verifies nothing.
 *
 * @example
 * app.get('/export', { preParsing: issuePct({ issuer }) }, async (request) => { request.pct.issue(claims); return rows; });
 */
export const issuePct = (options: IssuePctOptions): Hook => guard(issuingGuard(options));
