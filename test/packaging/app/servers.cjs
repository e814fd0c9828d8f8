const { once } = require('node:events');
const { createServer } = require('node:http');

const STALLED_MS = 60_000;

const defaultOf = (module) => module.default ?? module;

/** Each gives a request listener whose POST /visit is guarded, and answers with the name in the body. */
const listeners = {
  async express(load, options) {
    const express = defaultOf(await load('express'));
    const { requirePct } = await load('@pctkit/express');
    return express().post('/visit', requirePct(options), express.json(), (req, res) => {
      req.pct.derive({ transformation: 'aggregation' });
      res.json({ seen: req.body.name });
    });
  },

  async fastify(load, options) {
    const app = defaultOf(await load('fastify'))();
    const { requirePct } = await load('@pctkit/fastify');
    app.post('/visit', { preParsing: requirePct(options) }, async (request) => {
      request.pct.derive({ transformation: 'aggregation' });
      return { seen: request.body.name };
    });
    await app.ready();
    return app.routing;
  },

  async fetch(load, options) {
    const { getRequestListener } = await load('@hono/node-server');
    const { requirePct } = await load('@pctkit/fetch');
    return getRequestListener(
      requirePct(options)(async (request, { pct }) => {
        pct.derive({ transformation: 'aggregation' });
        return Response.json({ seen: (await request.json()).name });
      }),
    );
  },

  async koa(load, options) {
    const Koa = defaultOf(await load('koa'));
    const { bodyParser } = await load('@koa/bodyparser');
    const { requirePct } = await load('@pctkit/koa');
    return new Koa()
      .use(requirePct(options))
      .use(bodyParser())
      .use((ctx) => {
        ctx.state.pct.derive({ transformation: 'aggregation' });
        ctx.body = { seen: ctx.request.body.name };
      })
      .callback();
  },

  async hono(load, options) {
    const { Hono } = await load('hono');
    const { getRequestListener } = await load('@hono/node-server');
    const { requirePct } = await load('@pctkit/hono');
    const app = new Hono().post('/visit', requirePct(options), async (c) => {
      c.var.pct.derive({ transformation: 'aggregation' });
      return c.json({ seen: (await c.req.json()).name });
    });
    return getRequestListener(app.fetch);
  },

  async trpc(load, options) {
    const { initTRPC } = await load('@trpc/server');
    const { createHTTPHandler } = await load('@trpc/server/adapters/standalone');
    const { requirePct } = await load('@pctkit/trpc');
    const { withPct } = await load('@pctkit/trpc/node');
    const t = initTRPC.create();
    const visit = t.procedure
      .use(requirePct(options))
      .input((input) => input)
      .mutation(({ ctx, input }) => {
        ctx.pct.derive({ transformation: 'aggregation' });
        return { seen: input.name };
      });
    const router = t.router({ visit });
    return withPct((req, res, context) =>
      createHTTPHandler({ router, createContext: () => context })(req, res),
    );
  },
};

/** An Express app behind any guard, which says whether the handler got that guard's state. */
async function guarded(load, given) {
  const express = defaultOf(await load('express'));
  const { guard } = await load('@pctkit/express');
  return express().post('/visit', guard(given), (req, res) =>
    res.json({ code: req[given.name] && 'handled' }),
  );
}

/** Serves on loopback for as long as `use` takes. */
async function serving(listener, use) {
  const server = createServer(listener).setTimeout(STALLED_MS).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await use(`http://127.0.0.1:${server.address().port}/visit`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

module.exports = { guarded, listeners, serving };
