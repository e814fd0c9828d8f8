import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import * as forExpress from '@pctkit/express';
import * as forFastify from '@pctkit/fastify';
import * as forFetch from '@pctkit/fetch';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import * as forTrpc from '@pctkit/trpc';
import { withPct } from '@pctkit/trpc/node';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import fastify from 'fastify';
import { EXPRESS, HONO, KOA, listenerOf } from './versions.ts';

function routerOf(options, handler) {
  const t = initTRPC.create({ isDev: false });
  const guarded = t.procedure.use(forTrpc.requirePct(options)).input((input) => input);
  return t.router({ run: guarded.mutation(({ ctx, input }) => handler(ctx.pct, input)) });
}

/**
 * One app in every framework, for tests of what hosts it. Each makes a Node listener from options for
 * `requirePct` and a handler, which gets `pct` and the parsed body of a POST to /run, and returns JSON.
 */
export const APPS = {
  ...Object.fromEntries([
    ...EXPRESS.map(([name, express]) => [
      name,
      (options, handler) =>
        express().use(forExpress.requirePct(options), express.json({ limit: '10mb' }), (req, res) =>
          res.json(handler(req.pct, req.body)),
        ),
    ]),
    ...KOA.map(([name, Koa]) => [
      name,
      (options, handler) =>
        Object.assign(new Koa(), { silent: true })
          .use(forKoa.requirePct(options))
          .use(bodyParser({ jsonLimit: '10mb' }))
          .use((ctx) => void Object.assign(ctx, { body: handler(ctx.state.pct, ctx.request.body) }))
          .callback(),
    ]),
    ...HONO.map(([name, Hono]) => [
      name,
      (options, handler) =>
        getRequestListener(
          new Hono().post('/run', forHono.requirePct(options), async (c) =>
            c.json(handler(c.var.pct, await c.req.json())),
          ).fetch,
        ),
    ]),
  ]),
  Fastify: (options, handler) =>
    listenerOf(
      fastify({ bodyLimit: 10 * 1024 * 1024 }).post(
        '/run',
        { preParsing: forFastify.requirePct(options) },
        async ({ pct, body }) => handler(pct, body),
      ),
    ),
  'A fetch handler': (options, handler) =>
    getRequestListener(
      forFetch.requirePct(options)(async (request, { pct }) =>
        Response.json(handler(pct, await request.json())),
      ),
    ),
  'tRPC on Node'(options, handler) {
    const router = routerOf(options, handler);
    return withPct((req, res, context) =>
      createHTTPHandler({ router, createContext: () => context })(req, res),
    );
  },
  'tRPC on fetch'(options, handler) {
    const router = routerOf(options, handler);
    return getRequestListener(
      forTrpc.withPct((req, context) =>
        fetchRequestHandler({ endpoint: '/', req, router, createContext: () => context }),
      ),
    );
  },
};

/** The handler's value or the refusal's code, from any of those apps' response bodies. */
export function outcomeOf(text) {
  const body = JSON.parse(text);
  return body.result?.data ?? body.error?.message.split(':')[0] ?? body.code ?? body;
}
