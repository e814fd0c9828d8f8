import { createServer } from 'node:http';
import type { Claims } from '@pctkit/core';
import {
  issuePct,
  type PctContext,
  type PctErrorData,
  pctErrorFormatter,
  requirePct,
  withPct,
} from '@pctkit/trpc';
import { withPct as withNodePct } from '@pctkit/trpc/node';
import { type inferRouterError, initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { is, issuer, mode, strict } from './given.js';

const t = initTRPC.context<PctContext & { user: string }>().create({ errorFormatter: pctErrorFormatter });

const router = t.router({
  strict: t.procedure.use(requirePct({ ...strict, requestor: ({ ctx }) => ctx.user })).query(({ ctx }) => {
    is<string>()(ctx.user);
    is<Claims>()(ctx.pct.claims);
  }),
  optional: t.procedure.use(requirePct({ ...strict, optional: true })).query(({ ctx }) => {
    // @ts-expect-error: the claims may be absent
    ctx.pct.claims.issuer;
    if (ctx.pct.claims) is<Uint8Array>()(ctx.pct.data);
  }),
  report: t.procedure.use(requirePct({ ...strict, mode: 'report' })).query(({ ctx }) => {
    // @ts-expect-error: the claims may be absent
    ctx.pct.claims.issuer;
    if (ctx.pct.claims) is<Uint8Array>()(ctx.pct.data);
  }),
  either: t.procedure.use(requirePct({ ...strict, mode })).query(({ ctx }) => {
    // @ts-expect-error: the claims may be absent
    ctx.pct.claims.issuer;
  }),
  sealed: t.procedure.use(issuePct({ issuer })).query(async ({ ctx }) => {
    is<number>()((await ctx.pct.seal({ total: 1 })).data.total);
  }),
});

declare const failure: inferRouterError<typeof router>;
is<PctErrorData | undefined>()(failure.data.pct);
is<number>()(failure.data.httpStatus);

withPct((req, context) =>
  fetchRequestHandler({ endpoint: '/', req, router, createContext: () => ({ ...context, user: 'Zoë' }) }),
);
createServer(
  withNodePct((req, res, context) =>
    createHTTPHandler({ router, createContext: () => ({ ...context, user: 'Zoë' }) })(req, res),
  ),
);
