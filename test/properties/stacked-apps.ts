import { getRequestListener } from '@hono/node-server';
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
import { EXPRESS, HONO, KOA, listenerOf } from '../frameworks/versions.ts';

export const [express, Koa, Hono] = [EXPRESS, KOA, HONO].map((versions) => versions[0][1]);
export const t = initTRPC.create({ isDev: false });

export const procedureOf = (guards) =>
  guards.reduce((builder, each) => builder.use(forTrpc.guard(each)), t.procedure);

export const trpcOnFetch = (router) =>
  forTrpc.withPct((req, context) =>
    fetchRequestHandler({ endpoint: '/', req, router, createContext: () => context }),
  );

function routerOf(guards, handler) {
  const run = procedureOf(guards)
    .input((input) => input)
    .mutation(({ input }) => handler(JSON.stringify(input)));
  return t.router({ run });
}

const textOf = async (stream) => Buffer.concat(await stream.toArray()).toString('latin1');

const honoOf = (guards, handler) =>
  new Hono()
    .onError((error, c) => error.getResponse?.() ?? c.text('Failed', 500))
    .post('/run', ...guards.map(forHono.guard), async (c) =>
      c.json(handler(Buffer.from(await c.req.arrayBuffer()).toString('latin1'))),
    );

/** Each makes a Node listener for a POST to /run, from guards and a handler that gets the body's text. */
export const STACKED_APPS = {
  Express: (guards, handler) =>
    express()
      .post('/run', ...guards.map(forExpress.guard), async (req, res) => res.json(handler(await textOf(req))))
      .use((error, _req, res, _next) => res.status(error.status ?? 500).json({ code: error.code })),
  Fastify(guards, handler) {
    const app = fastify();
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, payload) => textOf(payload));
    const preParsing = guards.map(forFastify.guard);
    return listenerOf(app.post('/run', { preParsing }, async ({ body }) => handler(body ?? '')));
  },
  'A fetch handler'(guards, handler) {
    const stack = guards.map(forFetch.guard).reduce((earlier, later) => earlier.and(later));
    const route = stack(async (request) =>
      Response.json(handler(Buffer.from(await request.arrayBuffer()).toString('latin1'))),
    );
    const answerTo = (error) => error.getResponse?.() ?? new Response('Failed', { status: 500 });
    return getRequestListener((request) => route(request).catch(answerTo));
  },
  Koa(guards, handler) {
    const app = Object.assign(new Koa(), { silent: true });
    for (const each of guards) app.use(forKoa.guard(each));
    return app.use(async (ctx) => Object.assign(ctx, { body: handler(await textOf(ctx.req)) })).callback();
  },
  Hono: (guards, handler) => getRequestListener(honoOf(guards, handler).fetch),
  'Hono on web streams'(guards, handler) {
    const app = honoOf(guards, handler);
    return getRequestListener((request) => app.fetch(request));
  },
  'tRPC on Node'(guards, handler) {
    const router = routerOf(guards, handler);
    return withPct(
      (req, res, context) => createHTTPHandler({ router, createContext: () => context })(req, res),
      { maxBodySize: 2 ** 24 },
    );
  },
  'tRPC on fetch': (guards, handler) => getRequestListener(trpcOnFetch(routerOf(guards, handler))),
};
