import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { pctFetch } from '@pctkit/core';
import * as forFetch from '@pctkit/fetch';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import * as forTrpc from '@pctkit/trpc';
import { withPct } from '@pctkit/trpc/node';
import { initTRPC } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { map, observable, observableToPromise } from '@trpc/server/observable';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { receiver, serve } from './servers.ts';
import { ABROAD, MAY_TRAVEL, POST, RECORD, setting, USE } from './setting.ts';

const STREAMED = { transformation: 'aggregation', stream: true };
const headers = { 'content-type': 'text/event-stream' };

/** Its call comes well after the first event, when the handler has long returned. */
async function* eventsOf(call) {
  for (let turn = 0; turn < 3; turn++) yield Buffer.from('data: thinking\n\n');
  yield Buffer.from(`data: status ${(await call()).status}\n\n`);
}

const koaWith = (bodyOf) => (options, call) =>
  new Koa()
    .use(forKoa.requirePct(options))
    .use((ctx) => {
      ctx.state.pct.derive(STREAMED);
      ctx.set(headers);
      ctx.body = bodyOf(eventsOf(call));
    })
    .callback();

const FETCH_STYLE = {
  Hono: (options, handler) => new Hono().use(forHono.requirePct(options), (c) => handler(c.var.pct)).fetch,
  'a fetch handler': (options, handler) => forFetch.requirePct(options)((_request, { pct }) => handler(pct)),
};
const listenerOf = (fetch) => getRequestListener(fetch, { overrideGlobalObjects: false });

const trpcWith = (answerOf) => (options, call) => {
  const { router, procedure } = initTRPC.create();
  const answer = procedure.use(forTrpc.requirePct(options)).subscription(({ ctx }) => {
    ctx.pct.derive(STREAMED);
    return answerOf(eventsOf(call));
  });
  return withPct((req, res, context) =>
    createHTTPHandler({
      router: router({ answer }),
      createContext: () => context,
      allowMethodOverride: true,
    })(req, res),
  );
};

const APPS = {
  'a Node stream in Koa': koaWith(Readable.from),
  'a web stream in Koa': koaWith((events) => ReadableStream.from(events)),
  ...Object.fromEntries(
    Object.entries(FETCH_STYLE).map(([name, appOf]) => [
      `an event stream in ${name}`,
      (options, call) =>
        listenerOf(
          appOf(options, (pct) => {
            pct.derive(STREAMED);
            return new Response(ReadableStream.from(eventsOf(call)), { headers });
          }),
        ),
    ]),
  ),
  'a subscription in tRPC': trpcWith(async function* (events) {
    for await (const event of events) yield event.toString();
  }),
  'an observable in tRPC': trpcWith((events) =>
    observable(({ next, complete }) => void Readable.from(events).map(String).forEach(next).then(complete)),
  ),
};

async function service() {
  const model = await receiver();
  const kit = await setting({ [model.origin]: ABROAD });
  return { ...kit, model, call: () => kit.egress.fetch(model.origin, POST) };
}

describe.each(Object.entries(APPS))('%s', (_, appOf) => {
  test("holds the request's token while it is read, beside any more", async () => {
    const { verifier, issuer, egress, post, verified, model, call } = await service();
    const stored = await verified(MAY_TRAVEL);
    const origin = await serve(
      appOf({ verifier, issuer, egress, ...USE }, () => egress.holding(stored, call)),
    );
    const answer = async (claims?) => (await fetch(`${origin}/answer`, await post(RECORD, claims))).text();

    expect(await answer()).toMatch(/status 403.*: pct /s);
    expect(model.begun).toBe(0);
    expect(await answer(MAY_TRAVEL)).toMatch(/status 200.*: pct /s);
  });
});

describe.each(Object.entries(FETCH_STYLE))('%s', (_, appOf) => {
  test.each([
    ['with no token', () => {}],
    ['that is held for its token', (pct) => pct.derive({ transformation: 'aggregation' })],
  ])("holds the request's token while a body of any type is read, %s", async (_how, ask) => {
    const { verifier, issuer, egress, post, verified, model, call } = await service();
    const stored = await verified(MAY_TRAVEL);
    const app = appOf({ verifier, issuer, egress, ...USE }, (pct) => {
      ask(pct);
      return new Response(ReadableStream.from(eventsOf(() => egress.holding(stored, call))));
    });
    const origin = await serve(listenerOf(app));
    const answer = async (claims?) => (await fetch(origin, await post(RECORD, claims))).text();

    expect(await answer()).toContain('status 403');
    expect(model.begun).toBe(0);
    expect(await answer(MAY_TRAVEL)).toContain('status 200');
  });

  test('sends a finished body as the very response that the handler made', async () => {
    const { verifier, egress, post } = await service();
    const made = Response.json(RECORD);
    const app = appOf({ verifier, egress, ...USE }, () => made);
    expect(await app(new Request('http://localhost/', await post(RECORD)))).toBe(made);
    expect(await made.json()).toEqual(RECORD);
  });
});

test.each([
  ['generator', (events) => events],
  ['Node stream', Readable.from],
  ['web stream', (events) => ReadableStream.from(events)],
  ['response of events', (events) => new Response(ReadableStream.from(events), { headers })],
  ['response of a generator', (events) => new Response(events)],
])('a %s that `holding` returns keeps what was held, wherever it is read', async (_, bodyOf) => {
  const { egress, verified, model, call } = await service();
  const late = await egress.holding(await verified(), () => bodyOf(eventsOf(call)));
  expect(await egress.holding(await verified(MAY_TRAVEL), () => text(late.body ?? late))).toContain(
    'status 403',
  );
  expect(model.begun).toBe(0);
});

test('an observable that `holding` returns keeps what was held, piped or not', async () => {
  const { egress, verified, model, call } = await service();
  const late = await egress.holding(await verified(), () =>
    observable(({ next }) => void call().then(({ status }) => next(status))),
  );
  for (const each of [late, late.pipe(map(Number))])
    expect(await egress.holding(await verified(MAY_TRAVEL), () => observableToPromise(each))).toBe(403);
  expect(model.begun).toBe(0);
});

test('a verified response that `holding` returns keeps its decision, though it has no URL', async () => {
  const { egress, verifier, issuer, verified } = await service();
  const app = forFetch.issuePct({ issuer })((_request, { pct }) => {
    pct.issue({ subject_id: 'visit:17' });
    return Response.json(RECORD);
  });
  const send = pctFetch({ verify: { verifier, ...USE }, fetch: (request) => app(request) });
  const response = await egress.holding(await verified(), () => send('http://localhost/'));
  expect(response.pct?.decision).toBe('ALLOW');
  expect(await response.verified).toBe(response.pct);
  expect(await response.json()).toEqual(RECORD);
});
