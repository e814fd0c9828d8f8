import { createPublicKey } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import type { Jwk, Verifier } from '@pctkit/core';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import * as forTrpc from '@pctkit/trpc';
import { withPct } from '@pctkit/trpc/node';
import { initTRPC, TRPCError } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import express from 'express';
import { expressjwt } from 'express-jwt';
import { Hono, type MiddlewareHandler } from 'hono';
import { jwt } from 'hono/jwt';
import { importJWK, jwtVerify } from 'jose';
import Koa from 'koa';
import koaJwt from 'koa-jwt';
import { type Build, importFrom } from './release.ts';
import { USE } from './workload.ts';

/** Each app parses the body, and answers with the number of records in it. */
export interface Pair {
  peerName: string;
  /** Only Express is also measured as released. */
  ours(verifier: Verifier, build: Build): RequestListener | Promise<RequestListener>;
  /** The peer gets its key already imported, which is its fastest form. */
  peer(jwk: Jwk): RequestListener | Promise<RequestListener>;
}

const keyObject = (jwk: Jwk) => createPublicKey({ key: { ...jwk }, format: 'jwk' });
const cryptoKey = async (jwk: Jwk) =>
  (await importJWK({ ...jwk }, 'RS256', { extractable: true })) as CryptoKey;

const expressApp = (check: express.RequestHandler) =>
  express().post('/run', check, express.json(), (req, res) => void res.json({ records: req.body.length }));

const honoApp = (check: MiddlewareHandler) =>
  getRequestListener(
    new Hono().post('/run', check, async (c) => c.json({ records: (await c.req.json()).length })).fetch,
  );

const koaApp = (check: Koa.Middleware) =>
  new Koa()
    .use(check)
    .use(bodyParser())
    .use((ctx) => {
      ctx.body = { records: (ctx.request.body as unknown[]).length };
    })
    .callback();

const asList = (input: unknown) => input as unknown[];
const count = ({ input }: { input: unknown[] }) => ({ records: input.length });

export const PAIRS: Record<string, Pair> = {
  Express: {
    peerName: 'express-jwt',
    ours: async (verifier, build) =>
      expressApp((await importFrom(build, 'express')).requirePct({ verifier, ...USE })),
    peer: (jwk) => expressApp(expressjwt({ secret: keyObject(jwk), algorithms: ['RS256'] })),
  },
  Hono: {
    peerName: 'hono/jwt',
    ours: (verifier) => honoApp(forHono.requirePct({ verifier, ...USE })),
    peer: async (jwk) => honoApp(jwt({ secret: await cryptoKey(jwk), alg: 'RS256' })),
  },
  Koa: {
    peerName: 'koa-jwt',
    ours: (verifier) => koaApp(forKoa.requirePct({ verifier, ...USE })),
    peer: (jwk) => koaApp(koaJwt({ secret: keyObject(jwk) as never, algorithms: ['RS256'] })),
  },
  tRPC: {
    peerName: 'a jose middleware',
    ours(verifier) {
      const t = initTRPC.context<forTrpc.PctContext>().create();
      const run = t.procedure
        .use(forTrpc.requirePct({ verifier, ...USE }))
        .input(asList)
        .mutation(count);
      const router = t.router({ run });
      return withPct((req, res, context) =>
        createHTTPHandler({ router, createContext: () => context })(req, res),
      );
    },
    async peer(jwk) {
      const key = await cryptoKey(jwk);
      const t = initTRPC.context<{ authorization?: string }>().create();
      const checked = t.procedure.use(async ({ ctx, next }) => {
        const token = ctx.authorization?.slice('Bearer '.length);
        if (!token) throw new TRPCError({ code: 'UNAUTHORIZED' });
        return next({ ctx: { claims: (await jwtVerify(token, key, { algorithms: ['RS256'] })).payload } });
      });
      const router = t.router({ run: checked.input(asList).mutation(count) });
      return createHTTPHandler({
        router,
        createContext: ({ req }) => ({ authorization: req.headers.authorization }),
      });
    },
  },
};
