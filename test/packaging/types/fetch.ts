import type { Claims, PctList } from '@pctkit/core';
import type { Guard } from '@pctkit/core/guard';
import type { Drs } from '@pctkit/drs';
import { guard, issuePct, requirePct } from '@pctkit/fetch';
import { is, issuer, mode, strict } from './given.js';

declare class HostRequest extends Request {
  cookies: Map<string, string>;
}
interface RouteContext {
  params: Promise<{ id: string }>;
}
declare const drs: Guard<'drs', Drs>;
const done = new Response();

const plain = requirePct({ ...strict, purpose: (request) => request.url })((request, { pct }) => {
  is<Request>()(request);
  is<Claims>()(pct.claims);
  return done;
});
is<(request: Request) => Promise<Response>>()(plain);

const hosted = requirePct(strict)(async (_request: HostRequest, { pct }, _context: RouteContext) => {
  is<Claims>()(pct.claims);
  return done;
});
declare const hostedParameters: Parameters<typeof hosted>;
is<[HostRequest, RouteContext]>()(hostedParameters);
declare const nestedParameters: Parameters<typeof nested>;
const nested = guard(drs)(hosted);
is<[HostRequest, RouteContext]>()(nestedParameters);

requirePct({ ...strict, purpose: (request: HostRequest) => request.cookies.get('purpose') ?? '' })(
  (request) => {
    is<HostRequest>()(request);
    return done;
  },
);

type EventHandler = (event: { request: Request; params: { id: string } }) => Response | Promise<Response>;
export const fromEvent: EventHandler = requirePct(strict)(({ params }, { pct }) => {
  is<string>()(params.id);
  is<Claims>()(pct.claims);
  return done;
});

export const fromContext: (request: HostRequest, context: RouteContext) => Promise<Response> = requirePct(
  strict,
)((request, _states, context) => {
  is<HostRequest>()(request);
  is<RouteContext>()(context);
  return done;
});

requirePct(strict).and(guard(drs)).and(issuePct({ issuer }))((_request, states) => {
  is<Claims>()(states.pct.claims);
  is<Drs>()(states.drs);
  return done;
});

requirePct(strict).and(requirePct({ ...strict, mode }))((_request, { pct }) => {
  // @ts-expect-error: the later guard's claims may be absent
  pct.claims.issuer;
  return done;
});

for (const lenient of [
  requirePct({ ...strict, optional: true }),
  requirePct({ ...strict, mode: 'report' }),
]) {
  lenient((_request, { pct }) => {
    // @ts-expect-error: the claims may be absent
    pct.claims.issuer;
    if (pct.claims) is<Uint8Array>()(pct.data);
    return done;
  });
}

requirePct({ ...strict, token: 'envelopes' })((_request, { pct }) => {
  is<PctList>()(pct);
  return done;
});

issuePct({ issuer })((_request, { pct }) => {
  pct.issue();
  // @ts-expect-error: nothing was verified
  pct.claims;
  return done;
});
