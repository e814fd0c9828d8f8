import type {
  IssuePctOptions,
  IssuingPct,
  ListPctOptions,
  MaybePct,
  Pct,
  PctList,
  RequirePctOptions,
} from '@pctkit/core';
import { checkGuard, type Guard, issuingGuard, pctGuard, type StrictPctOptions } from '@pctkit/core/guard';
import type { AnyPctOptions } from '@pctkit/core/internal';
import type { Input } from './passage.ts';
import { wrap } from './wrap.ts';

/** A handler behind its guards. It takes what the framework passes, and no states. */
export interface Guarded<Given, Rest extends unknown[]> {
  (request: Given, ...rest: Rest): Promise<Response>;
  /** In types alone, to tell it from a handler that takes states. */
  readonly '~guarded': true;
}

/** A guard's state takes the place of an earlier one of the same name, but `issuePct` keeps what was verified. */
type Joined<Earlier, Later> = Omit<Earlier, keyof Later> & {
  [Name in keyof Later]: Name extends keyof Earlier
    ? [IssuingPct, Earlier[Name]] extends [Later[Name], Later[Name]]
      ? Earlier[Name]
      : Later[Name]
    : Later[Name];
};

/** Wraps a handler, which then gets the guards' `States` as its second argument. */
export interface Wrapper<States, Req extends Request = Request> {
  <Given extends Input<Req>, Rest extends unknown[]>(handler: Guarded<Given, Rest>): Guarded<Given, Rest>;
  <Given extends Input<Req> = Req, Rest extends unknown[] = []>(
    handler: (request: Given, states: States, ...rest: Rest) => Response | Promise<Response>,
  ): Guarded<Given, Rest>;
  /**
   * Adds a guard after this one. The handler gets the states of both.
   *
   * @example
   * export const POST = requirePct(options).and(guard(drs))((request, { pct, drs }) => Response.json(…));
   */
  and<Later, LaterReq extends Request>(
    next: Wrapper<Later, LaterReq>,
  ): Wrapper<Joined<States, Later>, Req & LaterReq>;
}

type Wrap = (handler: Parameters<typeof wrap>[1]) => ReturnType<typeof wrap>;

const stackable = (outer: Wrap): unknown =>
  Object.assign(outer, { and: (inner: Wrap) => stackable((handler) => outer(inner(handler))) });

/**
 * Runs the handler only if the guard allows it, and gives it the guard's state.
 *
 * @example
 * export const POST = guard(drsGuard({ roots, toolServer, store }))((request, { drs }) => Response.json(drs));
 */
export function guard<Name extends string, State, Req extends Request = Request>(
  given: Guard<Name, State, Req> | Guard<Name, State, Request>,
): Wrapper<Record<Name, State>, Req> {
  checkGuard(given);
  return stackable((handler) => wrap(given, handler)) as Wrapper<Record<Name, State>, Req>;
}

/**
 * Runs the handler only for a body that its token allows, and gives it `pct`.
 *
 * @example
 * const analytics = requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' });
 * export const POST = analytics(async (request, { pct }) => Response.json({ subject: pct.claims.subject_id }));
 */
export function requirePct<Req extends Request = Request>(
  options: StrictPctOptions<Req>,
): Wrapper<{ pct: Pct }, Req>;
export function requirePct<Req extends Request = Request>(
  options: ListPctOptions<Req>,
): Wrapper<{ pct: PctList }, Req>;
export function requirePct<Req extends Request = Request>(
  options: RequirePctOptions<Req>,
): Wrapper<{ pct: MaybePct }, Req>;
export function requirePct(options: AnyPctOptions<Request>): unknown {
  return guard(pctGuard(options));
}

/**
 * Lets a handler put a token on its response. It verifies nothing.
 *
 * @example
 * export const GET = issuePct({ issuer })((request, { pct }) => { pct.issue(claims); return Response.json(rows); });
 */
export const issuePct = (options: IssuePctOptions): Wrapper<{ pct: IssuingPct }> =>
  guard(issuingGuard(options));
