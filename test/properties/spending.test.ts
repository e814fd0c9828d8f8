import { getRequestListener } from '@hono/node-server';
import { memoryStore, PctError } from '@pctkit/core';
import * as forExpress from '@pctkit/express';
import * as forFastify from '@pctkit/fastify';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import * as fc from 'fast-check';
import fastify from 'fastify';
import { every, some } from 'hono/combine';
import { describe, expect, test, vi } from 'vitest';
import { serve } from '../frameworks/setup.ts';
import { listenerOf } from '../frameworks/versions.ts';
import { express, Hono, Koa, procedureOf, STACKED_APPS, t, trpcOnFetch } from './stacked-apps.ts';
import { ARGS, BODY, SCHEMES, threeSchemes, USE } from './three-schemes.ts';

const post = (origin, headers, body = BODY) => fetch(`${origin}/run`, { method: 'POST', headers, body });
const refusal = () => ({ allowed: false, error: new PctError('closed', 'Come back later.') });

/** Guards of a user's own, which stop a request that has `x-stop` and record nothing. */
const STOPS = Object.fromEntries(
  Object.entries({
    refuses: [refusal],
    'hands over a refusal': [refusal, 'throw'],
    throws: [() => Promise.reject(new Error('A bug.'))],
  }).map(([how, [stop, refusals]]) => [
    how,
    {
      name: 'own',
      refusals,
      check: async (request) => (request.header('x-stop') ? stop() : { allowed: true }),
    },
  ]),
);
const HEADER = { pct: 'pct-token', drs: 'x-drs-bundle', pcap: 'pcap-presentation' };

describe.each(Object.entries(STACKED_APPS))('%s', (name, appOf) => {
  test.each([...Object.keys(STOPS), 'respond', 'throw'])('a stopped request spends nothing: %s', (how) =>
    fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(SCHEMES, { minLength: 2 }), async (order) => {
        const { guards, headers, decisions, accesses } = await threeSchemes();
        const last = order.at(-1);
        const stack = order.map((each) =>
          guards[each](how in STOPS || each !== last ? {} : { refusals: how }),
        );
        const handler = vi.fn(() => ({}));
        const origin = await serve(appOf(how in STOPS ? [...stack, STOPS[how]] : stack, handler));

        const wrong = how in STOPS ? { 'x-stop': '1' } : { [HEADER[last]]: 'wrong' };
        expect((await post(origin, { ...headers, ...wrong })).ok).toBe(false);
        await expect.poll(accesses, { timeout: 30_000, interval: 5 }).toEqual([]);
        const records = await decisions();
        expect(new Set(records.map(({ request_id }) => request_id)).size).toBe(1);
        const blocks = records.filter(({ decision }) => decision === 'BLOCK');
        expect(blocks.map(({ scheme }) => scheme).sort()).toEqual(how in STOPS ? order.toSorted() : [last]);

        expect((await post(origin, headers)).status).toBe(200);
        expect(await (await post(origin, headers)).text()).toContain('_replayed');
        expect(handler).toHaveBeenCalledOnce();
        expect(await accesses()).toHaveLength(Number(order.includes('pcap')));
      }),
      { seed: 5 + name.length * how.length, numRuns: 3 },
    ),
  );

  test.each([
    [['drs', 'pct'], /guard .{1,2}drs.{1,2} gives the handler the data as it came/],
    [['pct', 'drs'], /transform.{1,2} has changed the body/],
  ])('refuses by name a transform beside DRS: %s', async (order, reason) => {
    const { guards, headers, issuer } = await threeSchemes();
    const pct = { issuer, refuseCategories: ['health'], transform: { cures: ['health'], redact: ['/name'] } };
    const handler = vi.fn(() => ({}));
    const stack = order.map((each) => guards[each]({ pct }[each]));
    expect(await (await post(await serve(appOf(stack, handler)), headers)).text()).toMatch(reason);
    expect(handler).not.toHaveBeenCalled();
    const plain = await serve(appOf([guards.drs(), guards.pct()], handler));
    expect((await post(plain, headers)).status).toBe(200);
  });
});

test("a transform is refused after MCP's guard, and hides the original from an earlier PCT guard's state", async () => {
  const call = {
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'search', arguments: { name: ARGS.name } },
  };
  const body = JSON.stringify(call);
  const { guards, headers, issuer } = await threeSchemes({ body });
  const transform = { cures: ['health'], redact: ['/params/arguments/name'] };
  const curing = guards.pct({ issuer, refuseCategories: ['health'], transform });
  async function answerAfter(first) {
    const app = new Hono().post('/run', forHono.guard(first), forHono.guard(curing), (c) =>
      c.body(c.var.pct.data),
    );
    return (await app.request('/run', { method: 'POST', headers, body })).text();
  }
  expect(await answerAfter(guards.drs({ transport: 'mcp' }))).toMatch(/drsMcp.* as it came/);
  expect(await answerAfter({ ...guards.pct(), name: 'original' })).toMatch(/original.* as it came/);
  expect(JSON.parse(await answerAfter(guards.pct())).params.arguments).toEqual({});
});

describe('a token stays spent when the handler runs after a refusal', () => {
  const [ex, ko, ho] = [forExpress.guard, forKoa.guard, forHono.guard];
  const goOn = (_error, _req, _res, next) => next();
  const koaOf = (...middleware) =>
    middleware.reduce((app, each) => app.use(each), Object.assign(new Koa(), { silent: true })).callback();
  const honoOf = (...middleware) => getRequestListener(new Hono().post('/run', ...middleware).fetch);
  const trpcOf = (run) => getRequestListener(trpcOnFetch(t.router({ run })));
  const answer = (run) => (_req, res) => res.sendStatus(run());
  const setStatus = (run) => (ctx) => Object.assign(ctx, { status: run() });
  const skip = (_c, next) => next();
  const throwing = STOPS['hands over a refusal'];
  const calling = (path) => (spender, run) => {
    const inner = t.router({ [path]: procedureOf([STOPS.refuses]).mutation(() => {}) });
    return trpcOf(procedureOf([spender]).mutation(({ ctx }) => run() && inner.createCaller(ctx)[path]()));
  };

  const APPS = {
    "Express, a route's error handler": (spender, run) =>
      express().post('/run', ex(spender), ex(throwing), goOn, answer(run)),
    'Express, on to another route': (spender, run) =>
      express().post('/run', ex(spender), ex(throwing)).use(goOn).post('/run', answer(run)),
    'Express, on to a middleware': (spender, run) =>
      express().use(ex(spender), ex(throwing), goOn, (req, res) => res.sendStatus(req.pct && run())),
    'Express, a handler that answers and calls next()': (spender, run) =>
      express()
        .post('/run', ex(spender), (_req, res, next) => res.sendStatus(run()) && next())
        .use(ex(STOPS.refuses)),
    'Express, a handler that calls next() before it answers': (spender, run) =>
      express()
        .post('/run', ex(spender), (_req, _res, next) => run() && next())
        .use(ex(STOPS.refuses)),
    'Express, such a handler between two mounted guards': (spender, run) =>
      express()
        .use(ex(spender))
        .post('/run', (_req, _res, next) => run() && next())
        .use(ex(STOPS.refuses)),
    'Express, on to a middleware with a refusal of its own': (spender, run) =>
      express().use(ex(spender), ex(throwing), goOn, (_req, res) => run() && res.sendStatus(409)),
    "Fastify, an error handler that does the handler's work": (spender, run) =>
      listenerOf(
        fastify()
          .setErrorHandler((_error, request, reply) => reply.code(request.pct && run()).send())
          .post('/run', { preParsing: [spender, throwing].map(forFastify.guard) }, () => {}),
      ),
    'Koa, a handler that sets only a status and calls next()': (spender, run) =>
      koaOf(ko(spender), (ctx, next) => setStatus(() => run() && 204)(ctx) && next(), ko(STOPS.refuses)),
    'Koa, a catch above them with a refusal of its own': (spender, run) =>
      koaOf((ctx, next) => next().catch(() => setStatus(() => run() && 409)(ctx)), ko(spender), ko(throwing)),
    'Koa, a catch between the guards': (spender, run) =>
      koaOf(ko(spender), (ctx, next) => ko(throwing)(ctx, next).catch(next), setStatus(run)),
    'Koa, a catch above them': (spender, run) =>
      koaOf(
        (ctx, next) => next().catch(() => ctx.state.pct && setStatus(run)(ctx)),
        ko(spender),
        ko(throwing),
      ),
    'Koa, a reply that is overruled': (spender, run) =>
      koaOf(
        ko(spender),
        (ctx, next) => ko(STOPS.refuses)(ctx, next).then(next),
        (ctx) => {
          ctx.status = run();
          ctx.body = 'Done';
        },
      ),
    'Hono, some() after the guard': (spender, run) =>
      honoOf(ho(spender), some(ho(throwing), skip), (c) => c.text('Done', run())),
    'Hono, some() round both': (spender, run) =>
      honoOf(some(every(ho(spender), ho(throwing)), skip), (c) => c.text('Done', run())),
    'tRPC, a procedure that calls a guarded one': calling('inner'),
    'tRPC, one that calls a guarded one of its own name': calling('run'),
    'tRPC, a middleware that tries again'(spender, run) {
      let tries = 0;
      const second = { name: 'own', check: async () => (tries++ ? refusal() : { allowed: true }) };
      const retrying = procedureOf([spender]).use(({ next }) => next().then(() => next()));
      return trpcOf(retrying.concat(procedureOf([second])).mutation(run));
    },
  };

  test.each(Object.entries(APPS))('%s', async (_name, appOf) => {
    for (const status of [200, 403, 500]) {
      const { guards, headers, verifier, token } = await threeSchemes();
      const run = vi.fn(() => status);
      await (await post(await serve(appOf(guards.pct(), run)), { ...headers, 'x-stop': '1' })).text();
      expect(run).toHaveBeenCalledOnce();
      const { code } = await verifier.verify({ token, json: ARGS, singleUse: true, ...USE });
      expect(code, `after ${status}`).toBe('token_replayed');
    }
  });
});

test("Hono gives a token back when a refusal leaves every() for the app's error handler", async () => {
  const { guards, headers } = await threeSchemes();
  const both = every(forHono.guard(guards.pct()), forHono.guard(STOPS['hands over a refusal']));
  const origin = await serve(getRequestListener(new Hono().post('/run', both, (c) => c.text('Done')).fetch));
  expect((await post(origin, { ...headers, 'x-stop': '1' })).status).toBe(403);
  expect((await post(origin, headers)).status).toBe(200);
});

test('a log shows the refusal of a later guard that records in another store', async () => {
  const { guards, headers, decisions } = await threeSchemes();
  const origin = await serve(
    STACKED_APPS.Koa([guards.pct(), guards.drs({ store: memoryStore() })], () => ({})),
  );
  await post(origin, { ...headers, 'x-drs-bundle': '' });
  const [allowed, blocked] = await decisions();
  expect(blocked).toMatchObject({
    decision: 'BLOCK',
    code: 'bundle_missing',
    request_id: allowed.request_id,
    pct_id: allowed.pct_id,
    details: { overturns: allowed.audit_id },
  });
});

test('an ALLOW that commits after its time-out is followed by the refusal', async () => {
  const { guards, headers, decisions, store } = await threeSchemes();
  const commit = Promise.withResolvers();
  const late = { ...store, append: (entry) => commit.promise.then(() => store.append(entry)) };
  const origin = await serve(STACKED_APPS.Koa([guards.drs({ store: late, timeoutMs: 50 })], () => ({})));
  expect((await post(origin, headers)).status).toBe(503);
  commit.resolve();
  await expect.poll(decisions, { timeout: 30_000 }).toHaveLength(2);
  const [{ decision, audit_id, request_id }, blocked] = await decisions();
  expect(decision).toBe('ALLOW');
  expect(blocked).toMatchObject({ code: 'store_unavailable', request_id, details: { overturns: audit_id } });
});
