import { createHash } from 'node:crypto';
import { getRequestListener } from '@hono/node-server';
import * as forExpress from '@pctkit/express';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import { describe, expect, test } from 'vitest';
import { FILE, REPORT, sendRaw, serve, setUp } from './setup.ts';
import { EXPRESS, HONO, KOA } from './versions.ts';

const MODIFIED = 'Thu, 01 Jan 2026 00:00:00 GMT';
const askUnless = (url, pct) => url.endsWith('/plain') || pct.issue();

const onExpress = (express, answer) => (issuer) =>
  express().use(forExpress.issuePct({ issuer }), (req, res) => {
    askUnless(req.url, req.pct);
    answer(res);
  });

/** As koa-conditional-get and koa-etag do. */
async function koaRevalidation(ctx, next) {
  await next();
  ctx.etag = createHash('sha1').update(ctx.body).digest('hex');
  if (ctx.fresh) ctx.status = 304;
}

const onKoa = (Koa) => (issuer) =>
  new Koa()
    .use(koaRevalidation)
    .use(forKoa.issuePct({ issuer }))
    .use((ctx) => {
      askUnless(ctx.url, ctx.state.pct);
      Object.assign(ctx, { body: REPORT, lastModified: MODIFIED });
    })
    .callback();

const onHono = (Hono, from, order, answer) => async (issuer) => {
  const chain = [(await import(`${from}/etag`)).etag(), forHono.issuePct({ issuer })];
  const app = new Hono().get('*', ...order(chain), (c) => {
    askUnless(c.req.url, c.var.pct);
    return answer(c);
  });
  return getRequestListener(app.fetch);
};

const APPS = [
  ...EXPRESS.flatMap(([name, express]) => [
    [`${name}'s own ETag`, onExpress(express, (res) => res.send(REPORT))],
    [`${name}'s sendFile`, onExpress(express, (res) => res.sendFile(FILE, { maxAge: '1d' }))],
  ]),
  ...KOA.map(([name, Koa]) => [name, onKoa(Koa)]),
  ...HONO.flatMap(([name, Hono, from]) =>
    Object.entries({ before: (chain) => chain, after: (chain) => chain.toReversed() }).flatMap(
      ([place, order]) => [
        [`${name}, etag ${place} pctkit`, onHono(Hono, from, order, (c) => c.text(REPORT))],
        [
          `${name}, etag ${place} pctkit, and a tag of the handler's`,
          onHono(Hono, from, order, () => new Response(REPORT, { headers: { ETag: 'W/"7"' } })),
        ],
      ],
    ),
  ),
];

/** Each way in which a client could ask whether its copy still holds. */
const revalidations = ({ etag, 'last-modified': modified }) => [
  { 'if-none-match': etag },
  ...(modified ? [{ 'if-modified-since': modified }] : []),
];

describe.each(APPS)('%s', (_name, appOf) => {
  test('answers a revalidation with the data and a new token', async () => {
    const url = await serve(await appOf((await setUp()).issuer));
    const first = await sendRaw(url);
    expect(first.headers['cache-control']).toBe('no-store');
    const resumed = { 'if-range': first.headers['last-modified'] ?? first.headers.etag, range: 'bytes=9-' };
    for (const headers of [...revalidations(first.headers), resumed]) {
      const again = await sendRaw(url, { headers });
      expect([again.status, again.bytes]).toEqual([200, first.bytes]);
      expect([undefined, first.headers['pct-token']]).not.toContain(again.headers['pct-token']);
    }
  });

  test('leaves caching alone where the handler asks for no token', async () => {
    const url = `${await serve(await appOf((await setUp()).issuer))}/plain`;
    const first = await sendRaw(url);
    expect(first.headers['cache-control']).not.toBe('no-store');
    for (const headers of revalidations(first.headers))
      expect((await sendRaw(url, { headers })).status).toBe(304);
  });
});

test.each([200, 206, 304])('lets no cache keep a %i whose head came in writeHead', async (status) => {
  const head = { 'Cache-Control': 'public, max-age=60', 'X-Trace': '7' };
  const app = onExpress(EXPRESS[0][1], (res) => res.writeHead(status, 'Fine', head).end());
  const response = await fetch(await serve(app((await setUp()).issuer)));
  const { statusText, headers } = response;
  expect([statusText, headers.get('cache-control'), headers.get('x-trace')]).toEqual([
    'Fine',
    'no-store',
    '7',
  ]);
});

test("keeps a write's If-None-Match, which guards against a lost update", async () => {
  const app = onExpress(EXPRESS[0][1], (res) => res.send(res.req.headers['if-none-match']));
  const url = await serve(app((await setUp()).issuer));
  expect(String((await sendRaw(url, { method: 'PUT', headers: { 'if-none-match': '*' } })).bytes)).toBe('*');
});
