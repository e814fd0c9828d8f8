import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import * as forExpress from '@pctkit/express';
import * as forFastify from '@pctkit/fastify';
import * as forFetch from '@pctkit/fetch';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import * as forTrpc from '@pctkit/trpc';
import { withPct as withNodePct } from '@pctkit/trpc/node';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import multer from 'multer';
import OpenAI from 'openai';
import { Agent, fetch as fetchWith } from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listenerOf } from '../frameworks/versions.ts';
import { ANSWER, modelServer, receiver, serve } from './servers.ts';
import { ABROAD, HOME, MAY_TRAVEL, RECORD, setting, USE } from './setting.ts';

function routerOf(options, handle) {
  const { router, procedure } = initTRPC.create();
  const after = (builder) => builder.input((input) => input).mutation(({ input }) => handle(input));
  return router({ guarded: after(procedure.use(forTrpc.requirePct(options))), open: after(procedure) });
}

/** Apps in which `/guarded` and `/open` each answer with `handle` of their parsed body. */
const APPS = {
  Express: (options, handle) =>
    express()
      .use('/guarded', forExpress.requirePct(options))
      .use(express.json({ limit: '1mb' }), async (req, res) => res.json(await handle(req.body))),
  Fastify: (options, handle) =>
    listenerOf(
      fastify()
        .post('/guarded', { preParsing: forFastify.requirePct(options) }, ({ body }) => handle(body))
        .post('/open', ({ body }) => handle(body)),
    ),
  'A fetch handler'(options, handle) {
    const open = async (request) => Response.json(await handle(await request.json()));
    const guarded = forFetch.requirePct(options)(open);
    return getRequestListener((request) => (request.url.endsWith('/guarded') ? guarded : open)(request), {
      overrideGlobalObjects: false,
    });
  },
  Koa(options, handle) {
    const guard = forKoa.requirePct(options);
    return new Koa()
      .use((ctx, next) => (ctx.path === '/guarded' ? guard(ctx, next) : next()))
      .use(bodyParser())
      .use(async (ctx) => {
        ctx.body = await handle(ctx.request.body);
      })
      .callback();
  },
  Hono: (options, handle) =>
    getRequestListener(
      new Hono()
        .use('/guarded', forHono.requirePct(options))
        .post('*', async (c) => c.json(await handle(await c.req.json()))).fetch,
      { overrideGlobalObjects: false },
    ),
  'tRPC on fetch'(options, handle) {
    const router = routerOf(options, handle);
    const handler = (req, context) =>
      fetchRequestHandler({ endpoint: '', req, router, createContext: () => context });
    return getRequestListener(forTrpc.withPct(handler), { overrideGlobalObjects: false });
  },
  'tRPC on Node'(options, handle) {
    const router = routerOf(options, handle);
    return withNodePct((req, res, context) =>
      createHTTPHandler({ router, createContext: () => context })(req, res),
    );
  },
};

const outcomeOf = async (response) => (response.ok ? 'sent' : (await response.json()).code);

async function answerOf(pending) {
  const json = await (await pending).json();
  return json.result?.data ?? json;
}

describe.each(Object.entries(APPS))('%s', (_name, appOf) => {
  test('200 requests at once, through one client, each hold their own token and no other', async () => {
    const model = await modelServer();
    const { egress, verifier, post, records } = await setting({ [model.origin]: ABROAD });
    const openai = new OpenAI({ baseURL: `${model.origin}/v1`, apiKey: 'key', fetch: egress.fetch });
    const everyone = Promise.withResolvers();
    let arrived = 0;
    async function handle({ id }) {
      if (++arrived === 200) everyone.resolve();
      await everyone.promise;
      await setTimeout(id % 7);
      const call = () =>
        openai.chat.completions.create({ model: 'm', messages: [{ role: 'user', content: id }] });
      return new Promise((resolve) => setImmediate(() => resolve(call()))).then(
        ({ choices }) => ({ said: choices[0].message.content }),
        ({ code }) => ({ said: code }),
      );
    }
    const origin = await serve(appOf({ verifier, ...USE, egress }, handle));

    const ids = Array.from({ length: 200 }, (_, id) => id);
    const mayTravel = (id) => id % 2 === 0;
    const padded = (id) => ({ id, padding: 'x'.repeat(id % 25 === 0 ? 200_000 : 0) });
    const posts = await Promise.all(ids.map((id) => post(padded(id), mayTravel(id) ? MAY_TRAVEL : {})));
    const answers = await Promise.all(posts.map((init) => answerOf(fetch(`${origin}/guarded`, init))));

    expect(answers).toEqual(ids.map((id) => ({ said: mayTravel(id) ? ANSWER : 'region_not_allowed' })));
    const sent = model.seen.map(({ text }) => JSON.parse(text).messages[0].content);
    expect(sent.toSorted((a, b) => a - b)).toEqual(ids.filter(mayTravel));
    const decisions = (await records()).filter(({ decision }) => decision);
    const byRequest = [...Map.groupBy(decisions, ({ request_id }) => request_id).values()];
    expect(byRequest).toHaveLength(200);
    for (const [gate, ...out] of byRequest)
      expect(out).toMatchObject([{ pct_id: gate.pct_id, requested_action: 'ai_call' }]);
  });

  test('a later request on the same connection holds nothing, kept alive or pipelined', async () => {
    const model = await receiver();
    const { egress, verifier, post } = await setting({ [model.origin]: HOME });
    const handle = async () => ({ outcome: await outcomeOf(await egress.fetch(model.origin)) });
    const origin = await serve(appOf({ verifier, ...USE, egress }, handle));
    const init = await post({ id: 1 });
    const paths = ['guarded', 'open', 'guarded', 'open'];
    const expected = ['sent', 'nothing_held', 'sent', 'nothing_held'];

    const dispatcher = new Agent({ connections: 1 });
    onTestFinished(() => dispatcher.destroy());
    const outcomes = [];
    for (const path of paths)
      outcomes.push((await answerOf(fetchWith(`${origin}/${path}`, { ...init, dispatcher }))).outcome);
    expect(outcomes).toEqual(expected);

    const socket = connect(new URL(origin).port, '127.0.0.1');
    await once(socket, 'connect');
    for (const [at, path] of paths.entries()) {
      const connection = at === paths.length - 1 ? 'close' : 'keep-alive';
      const headers = { ...init.headers, host: '127.0.0.1', connection, 'content-length': init.body.length };
      const lines = Object.entries(headers).map((header) => header.join(': '));
      socket.write([`POST /${path} HTTP/1.1`, ...lines, '', init.body].join('\r\n'));
    }
    expect((await text(socket)).match(/(?<="outcome":")\w+/g)).toEqual(expected);
  });
});

describe('a handler', () => {
  const { requirePct, issuePct } = forExpress;

  /** `stepsOf` gives a route's middleware. By default its handler says how a call to the model went. */
  async function route(stepsOf, handler?) {
    const model = await receiver();
    const service = await setting({ [model.origin]: HOME });
    const { egress, verifier } = service;
    const call = async (send = egress.fetch) => outcomeOf(await send(model.origin));
    const steps = await stepsOf({ verifier, ...USE, egress }, service);
    const app = express().use(steps, async (req, res) =>
      res.json(await (handler?.(req, call, egress) ?? call())),
    );
    const origin = await serve(app);
    return {
      ...service,
      ask: async (init?) => answerOf(fetch(origin, init ?? (await service.post(RECORD)))),
    };
  }

  test('holds nothing on a route without the option, and can use fetchFor under its request_id', async () => {
    const { ask, records } = await route(
      ({ egress, ...options }, { issuer }) => [requirePct(options), issuePct({ issuer })],
      async ({ pct }, call, egress) => [await call(), await call(egress.fetchFor([pct]))],
    );
    expect(await ask()).toEqual(['nothing_held', 'sent']);
    const [gate, out] = (await records()).filter(({ decision }) => decision === 'ALLOW');
    expect(out).toMatchObject({ request_id: gate.request_id, pct_id: gate.pct_id });
  });

  test('can hold a further check that passed, under its purpose, and not one that failed', async () => {
    const { ask, post, outward } = await route(requirePct, async ({ pct }, call, egress) => {
      const check = (purpose) => pct.check({ action: 'process', purpose });
      const failed = await egress.holding(await check('model_training'), call).catch(String);
      return [failed, await call(egress.fetchFor(await check('audit_internal')))];
    });
    const init = await post(RECORD, { allowed_purposes: [USE.purpose, 'audit_internal'] });
    expect(await ask(init)).toEqual([expect.stringContaining('was not allowed'), 'sent']);
    expect(await outward()).toMatchObject([{ requested_purpose: 'audit_internal' }]);
  });

  test.each([
    ['a BLOCK that is only reported', { mode: 'report', purpose: 'model_training' }],
    [
      'a TRANSFORM that is only reported',
      {
        mode: 'report',
        refuseCategories: ['personal'],
        transform: { cures: ['personal'], redact: ['/name'] },
      },
    ],
    ['an optional token that is absent', { optional: true, header: 'X-Elsewhere' }],
  ])('holds nothing after %s', async (_name, lenient) => {
    const { ask } = await route(
      (options, { issuer }) => requirePct({ ...options, issuer, ...lenient }),
      async ({ pct }, call, egress) => [await call(), await egress.holding([pct], call).catch(String)],
    );
    expect(await ask()).toEqual(['nothing_held', expect.stringMatching(/^TypeError: holding: item 0 was/)]);
  });

  test('still holds its token behind multer, and in the events of its body', async () => {
    const form = new FormData();
    form.set('scan', new Blob([new Uint8Array(500_000)]), 'scan.bin');
    const encoded = new Response(form);
    const data_format = encoded.headers.get('content-type');
    const bytes = await encoded.bytes();
    for (const parser of [multer().any(), (req, _res, next) => req.on('data', () => {}).on('end', next)]) {
      const { ask, post } = await route((options) => [requirePct(options), parser]);
      expect(await ask(await post(bytes, { data_format }))).toBe('sent');
    }
  });

  test('holds what earlier middleware does, and the token of each guard', async () => {
    const { ask, outward } = await route(async (options, { egress, verified }) => {
      const stored = await verified({ allowed_purposes: ['audit_external'] }, { purpose: 'audit_external' });
      return [
        (_req, _res, next) => egress.holding(stored, next),
        requirePct(options),
        requirePct({ ...options, singleUse: true }),
      ];
    });
    expect(await ask()).toBe('sent');
    expect((await outward()).map(({ requested_purpose }) => requested_purpose)).toEqual([
      'audit_external',
      USE.purpose,
    ]);
  });

  test('holds nothing of a request from within which a queue resumed it', async () => {
    const [waiting, queued] = [[], Promise.withResolvers()];
    let hasFirst = false;
    function queue(_req, _res, next) {
      if (hasFirst) return next();
      hasFirst = true;
      queued.resolve(waiting.push(next));
    }
    const { ask, outward } = await route(
      (options) => [queue, requirePct(options)],
      (_req, call) => {
        waiting.pop()?.();
        return call();
      },
    );
    const first = ask();
    await queued.promise;
    expect([await ask(), await first]).toEqual(['sent', 'sent']);
    const records = await outward();
    expect([records.length, new Set(records.map(({ pct_id }) => pct_id)).size]).toEqual([2, 2]);
  });

  test('is not given an option that only looks like an egress', async () => {
    const { verifier, egress } = await setting({ 'https://llm.example': HOME });
    expect(() => requirePct({ verifier, ...USE, egress: { ...egress } })).toThrow('from createEgress()');
  });
});
