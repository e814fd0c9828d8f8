import type { IncomingMessage, ServerResponse } from 'node:http';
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
  type GuardStates,
  issuingGuard,
  pctGuard,
  runGuard,
  type StrictPctOptions,
} from '@pctkit/core/guard';
import { type AnyPctOptions, keepPasses, witnessStreams } from '@pctkit/core/internal';
import { bodyTap, nodeRequest, sendReply } from '@pctkit/core/node';
import type { Request, Response } from 'express';
import { mayFollowHandler, withdrawOnceAnswered } from './error-path.ts';
import { onError } from './stream-errors.ts';

/** Typed by Node's own classes, so that it takes no part in inferring a route's parameters and body. */
export type Middleware = (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void;

declare const UNVERIFIED: Express.PctMarks['unverified'];

/** The `Locals` of a route on which `req.pct.claims` may be absent. */
// biome-ignore lint/suspicious/noExplicitAny: Express's own default for Locals
export type MaybeVerified = Record<string, any> & { [UNVERIFIED]?: true };

/** Marks its route's `Locals`, which is the only way in which Express lets a middleware type the handlers after it. */
export type LenientMiddleware = (
  req: IncomingMessage,
  res: Pick<Response<unknown, MaybeVerified>, 'locals'> & ServerResponse,
  next: (error?: unknown) => void,
) => void;

declare const LIST: Express.PctMarks['list'];

/** The `Locals` of a route on which `req.pct` is for a list of envelopes. */
// biome-ignore lint/suspicious/noExplicitAny: Express's own default for Locals
export type ListVerified = Record<string, any> & { [LIST]?: true };

export type ListMiddleware = (
  req: IncomingMessage,
  res: Pick<Response<unknown, ListVerified>, 'locals'> & ServerResponse,
  next: (error?: unknown) => void,
) => void;

declare global {
  namespace Express {
    interface Request extends GuardStates {}
    /** Global, so that the ES module and CommonJS declarations share one symbol. */
    interface PctMarks {
      readonly unverified: unique symbol;
      readonly list: unique symbol;
    }
  }
}

declare module 'express-serve-static-core' {
  interface Request<P, ResBody, ReqBody, ReqQuery, LocalsObj> {
    /** Set by `requirePct` and `issuePct`. */
    pct: typeof UNVERIFIED extends keyof LocalsObj
      ? MaybePct
      : typeof LIST extends keyof LocalsObj
        ? PctList
        : Pct;
  }
}

/**
 * Runs the next handler only if the guard allows it, and puts the guard's state on `req`.
 *
 * @example
 * app.post('/tools', guard(drsGuard({ roots, toolServer, store })), (req, res) => res.json(req.drs));
 */
export function guard(given: Guard<string, unknown, Request>): Middleware {
  checkGuard(given);
  return (req, res, next) => {
    const request = nodeRequest(req, res);
    witnessStreams(request, (cut) => onError(req as Request, cut));
    if (mayFollowHandler(req as Request, res, next)) keepPasses(request);
    runGuard(given, request, req as Request)
      .then((outcome) => {
        if (outcome.reply) return sendReply(res, outcome.reply);
        Object.assign(req, { [given.name]: outcome.state });
        outcome.around(next);
      })
      .catch((error: unknown) => {
        withdrawOnceAnswered(request, req as Request, res, error);
        next(error);
      });
  };
}

/**
 * Runs the next handler only for a body that its token allows, and sets `req.pct`. Put it before the parser.
 *
 * @example
 * app.post('/analyse', requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' }), express.json(), handler);
 */
export function requirePct(options: StrictPctOptions<Request>): Middleware;
export function requirePct(options: ListPctOptions<Request>): ListMiddleware;
export function requirePct(options: RequirePctOptions<Request>): LenientMiddleware;
export function requirePct(options: AnyPctOptions<Request>): Middleware {
  return guard(pctGuard(options));
}

/**
 * Lets a handler put a token on its response. It verifies nothing.
 *
 * @example
 * app.get('/export', issuePct({ issuer }), (req, res) => { req.pct.issue(claims); res.json(rows); });
 */
export const issuePct = (options: IssuePctOptions): Middleware => guard(issuingGuard(options));

/**
 * Keeps the raw bytes for pctkit, where a body parser has to come first.
 *
 * @example
 * app.use(keepRawBody());
 * app.use(express.json());
 */
export function keepRawBody(options: { maxBodySize?: number } = {}): Middleware {
  const tap = bodyTap(options);
  return (req, _res, next) => {
    tap(req);
    next();
  };
}
