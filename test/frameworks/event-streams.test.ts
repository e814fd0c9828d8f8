import { once } from 'node:events';
import { connect, createServer as createHttp2Server } from 'node:http2';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import fastifyCompress from '@fastify/compress';
import { getRequestListener } from '@hono/node-server';
import { memoryStore, pctFetch } from '@pctkit/core';
import * as forExpress from '@pctkit/express';
import * as forFastify from '@pctkit/fastify';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import * as forTrpc from '@pctkit/trpc';
import { withPct } from '@pctkit/trpc/node';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import compression from 'compression';
import koaCompress from 'koa-compress';
import { EventSource } from 'undici';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { expectBound, serve, setUp, USE } from './setup.ts';
import { EXPRESS, FASTIFY, HONO, KOA, listenerOf } from './versions.ts';

const [FIRST, SECOND] = ['data: one\n\n', 'data: two\n\n'];
const EVENTS = { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-cache' };
const STREAM = { stream: true };
const failure = () => new Error('The model went away.');

let kit: Awaited<ReturnType<typeof setUp>>;
beforeAll(async () => {
  kit = await setUp();
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

const verified = (url, options = {}) =>
  pctFetch({ verify: { verifier: kit.verifier, ...USE, ...options } })(url);

/** Serves what `make` builds, whose handler may go on past `read` only once the caller has the first event. */
async function readLive(make) {
  const { promise: read, resolve } = Promise.withResolvers();
  const response = await verified(await serve(make(read)), { live: true });
  let text = '';
  try {
    for await (const part of response.body.pipeThrough(new TextDecoderStream())) {
      text += part;
      if (text.includes('one')) resolve();
    }
  } catch ({ code }) {
    return { text, code };
  }
  return { text, code: response.pct.decision };
}

const WHOLE = { text: FIRST + SECOND, code: 'ALLOW' };
const CUT = { text: expect.stringContaining('one'), code: 'token_missing' };

async function* events(read, { fails = false } = {}) {
  yield FIRST;
  await read;
  if (fails) throw failure();
  yield SECOND;
}

describe.each(EXPRESS)('%s', (_name, express) => {
  const asking = ({ issuer } = kit) => [
    forExpress.issuePct({ issuer }),
    (req, res, next) => {
      req.pct.issue({}, STREAM);
      res.set(EVENTS);
      next();
    },
  ];
  const writing = (read, options?) => async (_req, res, next) => {
    try {
      for await (const event of events(read, options)) res.write(event);
      res.end();
    } catch (error) {
      next(error);
    }
  };

  test('passes events on as written, with compression before or after', async () => {
    const compress = compression({ threshold: 0 });
    const [guard, ask] = asking();
    for (const steps of [
      [compress, guard, ask],
      [guard, compress, ask],
      [guard, ask, compress],
    ]) {
      expect(await readLive((read) => express().use(steps, writing(read)))).toEqual(WHOLE);
      const piping = (read) => (_req, res) => Readable.from(events(read)).pipe(res);
      expect(await readLive((read) => express().use(steps, piping(read)))).toEqual(WHOLE);
    }
  });

  test('gives no token to a stream that an error handler ends, on the route or the app', async () => {
    const ending = (_error, _req, res, _next) => res.end('data: sorry\n\n');
    const failing = (read) => writing(read, { fails: true });
    const told = { text: `${FIRST}data: sorry\n\n: cut short\n`, code: 'token_missing' };
    expect(await readLive((read) => express().get('/', asking(), failing(read), ending))).toEqual(told);
    expect(await readLive((read) => express().get('/', asking(), failing(read)).use(ending))).toEqual(told);
    expect(await readLive((read) => express().get('/', asking(), failing(read)))).toEqual(CUT);
  });

  test('gives no token to a stream that is ended in "finally", or after its source has failed', async () => {
    const endingFirst = (read) => (_req, res, next) => {
      res.write(FIRST);
      read
        .then(() => Promise.reject(failure()))
        .finally(() => res.end())
        .catch(next);
    };
    const piping = (read) => (_req, res) =>
      Readable.from(events(read, { fails: true }))
        .on('error', () => res.end())
        .pipe(res);
    const silent = (_error, _req, _res, _next) => {};
    for (const handler of [endingFirst, piping])
      expect(await readLive((read) => express().use(asking(), handler(read), silent))).toEqual(CUT);
  });

  test('lets go of the source when the caller leaves before the release is recorded', async () => {
    const store = memoryStore();
    const [asked, left] = [Promise.withResolvers(), Promise.withResolvers()];
    const append = (...records) => {
      asked.resolve();
      return left.promise.then(() => store.append(...records));
    };
    const slow = await setUp({ store: { ...store, append } });
    const source = new PassThrough();
    source.write(FIRST);
    const url = await serve(
      express().use(asking(slow), (_req, res) => pipeline(source, res).catch(left.resolve)),
    );
    const caller = new AbortController();
    const sent = fetch(url, { signal: caller.signal });
    await asked.promise;
    caller.abort();
    await expect(sent).rejects.toThrow();
    await left.promise;
    await setImmediate();
    expect(source.destroyed).toBe(true);
  });

  test('goes by the last token that was asked for', async () => {
    const inHeader = (req, res) => {
      req.pct.issue({});
      res.type('text').send('whole');
    };
    await expectBound(kit, await fetch(await serve(express().use(asking(), inHeader))));
    const [guard, ask] = asking();
    const first = (req, _res, next) => next(req.pct.issue({}));
    expect(await readLive((read) => express().use(guard, first, ask, writing(read)))).toEqual(WHOLE);
  });

  test('refuses an issuer that cannot sign a stream', async () => {
    const issuer = { ...kit.issuer };
    const url = await serve(
      express().use(asking({ issuer }), writing(), (error, _req, res, _next) =>
        res.status(500).end(error.message),
      ),
    );
    expect(await (await fetch(url)).text()).toMatch(/needs an issuer as createIssuer/);
  });

  test('shows an EventSource the events and nothing else', async () => {
    const url = await serve(express().use(asking(), (_req, res) => res.send(`${FIRST}data: unfinished`)));
    const source = new EventSource(url);
    const seen = [];
    source.onmessage = ({ data }) => seen.push(data);
    await once(source, 'error');
    source.close();
    expect(seen).toEqual(['one']);
  });
});

describe.each(FASTIFY)('%s', (_name, fastify) => {
  const appOf = (handlerOf, errorHandler?) => (read) => {
    const options = { preParsing: forFastify.issuePct({ issuer: kit.issuer }), errorHandler };
    const route = async (scope) =>
      scope.get('/', options, (request, reply) => {
        request.pct.issue({}, STREAM);
        return handlerOf(read, reply);
      });
    return listenerOf(
      fastify().register(fastifyCompress, { threshold: 0, customTypes: /./ }).register(route),
    );
  };
  const sending = (options?) => (read, reply) =>
    reply.headers(EVENTS).send(Readable.from(events(read, options)));
  async function write(read, { raw }, options?) {
    raw.writeHead(200, EVENTS);
    for await (const event of events(read, options)) raw.write(event);
  }
  const hijacking = (options?) => (read, reply) =>
    write(read, reply.hijack(), options).finally(() => reply.raw.end());

  test('passes events on as written, sent or through reply.raw, under compression', async () => {
    for (const handlerOf of [sending(), hijacking()]) expect(await readLive(appOf(handlerOf))).toEqual(WHOLE);
  });

  test('gives no token to a stream that fails, whoever ends it', async () => {
    const fails = { fails: true };
    const ending = (_error, _request, reply) => void reply.raw.end();
    const throwing = (read, reply) => write(read, reply, fails);
    const reporting = (read, reply) =>
      void write(read, reply, fails).catch((error) => void reply.send(error));
    for (const app of [appOf(hijacking(fails)), appOf(throwing, ending), appOf(reporting, ending)])
      expect(await readLive(app)).toEqual(CUT);
    expect((await readLive(appOf(sending(fails)))).code).not.toBe('ALLOW');
  });
});

describe.each(KOA)('%s', (_name, Koa) => {
  const appOf = (...steps) =>
    steps.reduce((app, step) => app.use(step), Object.assign(new Koa(), { silent: true })).callback();
  const guard = () => forKoa.issuePct({ issuer: kit.issuer });
  const answering = (body) => (ctx) => {
    ctx.state.pct.issue(STREAM);
    ctx.body = Readable.from(body);
    ctx.set(EVENTS);
  };

  test('passes events on as written, with compression before or after', async () => {
    const compress = koaCompress({ threshold: 0 });
    for (const steps of [
      [compress, guard()],
      [guard(), compress],
    ])
      expect(await readLive((read) => appOf(...steps, answering(events(read))))).toEqual(WHOLE);
  });

  test('gives no token to a stream that an error handler ends, above the guard or below', async () => {
    const failing = (read) => async (ctx) => {
      ctx.state.pct.issue(STREAM);
      ctx.res.writeHead(200, EVENTS);
      for await (const event of events(read, { fails: true })) ctx.res.write(event);
    };
    const ending = (ctx, next) => next().catch(() => ctx.res.end());
    const reporting = (ctx, next) =>
      next().catch((error) => ctx.app.emit('error', error, ctx) && ctx.res.end());
    for (const steps of [[ending, guard()], [guard(), reporting], [guard()]])
      expect(await readLive((read) => appOf(...steps, failing(read)))).toEqual(CUT);
  });

  test('ends a stream with its token over HTTP/2', async () => {
    const session = connect(await serve(appOf(guard(), answering(events())), createHttp2Server));
    const text = (await session.request().setEncoding('utf8').toArray()).join('');
    session.close();
    const [data, token] = text.split(': pct ');
    expect([data, (await kit.verifier.verify({ token, data, ...USE })).decision]).toEqual([
      WHOLE.text,
      'ALLOW',
    ]);
  });
});

// The adapter imports Hono 5, so Hono 4 also stands for a second copy.
describe.each(HONO)('%s', async (_name, Hono, module) => {
  const { streamSSE } = await import(`${module}/streaming`);
  const { compress } = await import(`${module}/compress`);
  const guard = () => forHono.issuePct({ issuer: kit.issuer });
  const appOf = (steps, write, onError?) =>
    getRequestListener(
      new Hono().get('/', ...steps, (c) => {
        c.var.pct.issue(STREAM);
        return streamSSE(c, write, onError);
      }).fetch,
    );
  const writing = (read, options?) => async (stream) => {
    for await (const event of events(read, options)) await stream.write(event);
  };

  test('passes events on as written, with compression before or after', async () => {
    for (const steps of [
      [compress(), guard()],
      [guard(), compress()],
    ])
      expect(await readLive((read) => appOf(steps, writing(read)))).toEqual(WHOLE);
  });

  test('gives no token to a stream that streamSSE closes after an error', async () => {
    const failing = (read) => writing(read, { fails: true });
    const closing = (read) => (stream) => failing(read)(stream).finally(() => stream.close());
    expect(await readLive((read) => appOf([guard()], failing(read)))).toEqual(CUT);
    expect(await readLive((read) => appOf([guard()], failing(read), async () => {}))).toEqual(CUT);
    expect(await readLive((read) => appOf([guard()], closing(read)))).toEqual(CUT);
  });

  test('gives no token to a failed stream that asked for it after streamSSE had begun', async () => {
    const askingLate = async (c, next) => {
      await next();
      c.var.pct.issue(STREAM);
    };
    const late = (options?) => (read) =>
      getRequestListener(
        new Hono().get('/', guard(), askingLate, (c) => streamSSE(c, writing(read, options))).fetch,
      );
    expect(await readLive(late({ fails: true }))).toEqual(CUT);
    expect((await readLive(late())).code).toBe(module === 'hono' ? 'ALLOW' : 'token_missing');
  });

  test.runIf(module === 'hono')(
    'gives no token to a stream that onError closes, or that is aborted',
    async () => {
      const closing = (_error, stream) => stream.close();
      const aborting = (read) => (stream) =>
        writing(read, { fails: true })(stream).catch(() => stream.abort());
      expect(await readLive((read) => appOf([guard()], writing(read, { fails: true }), closing))).toEqual(
        CUT,
      );
      expect(await readLive((read) => appOf([guard()], aborting(read)))).toEqual(CUT);
    },
  );

  test.runIf(module === 'hono')("does not take another request's error for the stream's own", async () => {
    const logging = (read) => writing(read.then(() => console.error(failure())));
    expect(await readLive((read) => appOf([guard()], logging(read)))).toEqual(WHOLE);
  });

  test('puts its own token on events that it relays', async () => {
    const upstream = await serve(appOf([guard()], writing()));
    const relay = new Hono().get('/', guard(), (c) => {
      c.var.pct.issue({ subject_id: 'relay' }, STREAM);
      return fetch(upstream);
    });
    const response = await verified(await serve(getRequestListener(relay.fetch)));
    expect(response.pct.claims.subject_id).toBe('relay');
    expect(await response.text()).toMatch(/^data: one\n\ndata: two\n\n: pct \S+\n$/);
  });
});

describe.each([
  [
    'tRPC on Node',
    (router) =>
      withPct((req, res, context) => createHTTPHandler({ router, createContext: () => context })(req, res)),
  ],
  [
    'tRPC on fetch',
    (router) =>
      getRequestListener(
        forTrpc.withPct((req, context) =>
          fetchRequestHandler({ endpoint: '/', req, router, createContext: () => context }),
        ),
      ),
  ],
])('%s', (_name, host) => {
  const t = initTRPC.create({ isDev: false });
  function appOf(type, resolver) {
    const listener = host(
      t.router({ run: t.procedure.use(forTrpc.issuePct({ issuer: kit.issuer }))[type](resolver) }),
    );
    return (req, res) => listener(Object.assign(req, { url: '/run' }), res);
  }
  const asking =
    (answer) =>
    ({ ctx }) => {
      ctx.pct.issue(STREAM);
      return answer;
    };

  test('ends a subscription with a token only if it has returned', async () => {
    const subscribing = (options?) => (read) => appOf('subscription', asking(events(read, options)));
    expect(await readLive(subscribing())).toEqual({ text: expect.stringContaining('two'), code: 'ALLOW' });
    expect(await readLive(subscribing({ fails: true }))).toEqual(CUT);
  });

  test('sends no data from a generator that asks too late', async () => {
    async function* late({ ctx }) {
      await setImmediate();
      ctx.pct.issue(STREAM);
      yield 'the diagnosis';
    }
    const text = await (await fetch(await serve(appOf('subscription', late)))).text();
    expect(text).toMatch(/never inside a generator/);
    expect(text).not.toContain('diagnosis');
  });

  test('refuses "stream" in a query', async () => {
    const response = await fetch(await serve(appOf('query', asking('the diagnosis'))));
    expect([response.status, (await response.json()).error.message]).toEqual([
      500,
      expect.stringMatching(/subscription/),
    ]);
  });
});
