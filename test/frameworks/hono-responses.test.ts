import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { issuePct, requirePct } from '@pctkit/hono';
import { describe, expect, test } from 'vitest';
import {
  expectBound,
  expectCorsWorks,
  expectProblem,
  ORIGIN,
  RECORD,
  REPORT,
  serve,
  setUp,
} from './setup.ts';
import { HONO } from './versions.ts';

const ask = (c, next) => next(c.var.pct.issue());

describe.each(HONO)('%s', (_name, Hono, from) => {
  const serving = (...handlers) => serve(getRequestListener(new Hono().all('/', ...handlers).fetch));
  const middleware = async (name) => (await import(`${from}/${name}`))[name];

  test('binds a fetch() result, whose headers are frozen and may name a coding that is already undone', async () => {
    const kit = await setUp();
    const cors = await middleware('cors');
    const plain = await serve((_req, res) => res.end(REPORT));
    const zipped = await serve((_req, res) =>
      res.setHeader('Content-Encoding', 'gzip').end(gzipSync(REPORT)),
    );
    for (const upstream of [plain, zipped]) {
      // With cors in front, Hono rebuilds the response, which then no longer looks fetched.
      for (const earlier of [[], [cors()]]) {
        const url = await serving(...earlier, requirePct(kit.route), ask, () => fetch(upstream));
        const response = await fetch(url, await kit.post(RECORD));
        expect(response.headers.get('pct-audit-id')).toBeTruthy();
        expect(await expectBound(kit, response)).toBe(REPORT);
      }
    }
  });

  test('adds the audit id to frozen headers when no token is asked for', async () => {
    const kit = await setUp();
    const upstream = await serve((_req, res) => res.end(REPORT));
    const response = await fetch(
      await serving(requirePct(kit.route), () => fetch(upstream)),
      await kit.post(RECORD),
    );
    expect([response.headers.get('pct-audit-id'), await response.text()]).toEqual([
      (await kit.records()).at(-1).audit_id,
      REPORT,
    ]);
  });

  test('binds the uncompressed body, wherever hono/compress is mounted', async () => {
    const kit = await setUp();
    const [compress, issue] = [await middleware('compress'), issuePct({ issuer: kit.issuer })];
    for (const chain of [
      [compress(), issue],
      [issue, compress()],
    ]) {
      const url = await serving(...chain, ask, (c) => c.text(REPORT));
      for (const coding of ['gzip', 'deflate']) {
        const response = await fetch(url, { headers: { 'accept-encoding': coding } });
        expect([response.headers.get('content-encoding'), await expectBound(kit, response)]).toEqual([
          coding,
          REPORT,
        ]);
      }
    }
  });

  test("binds hono/streaming's text and keeps every cookie, but withholds its events", async () => {
    const { streamSSE, streamText } = await import(`${from}/streaming`);
    const kit = await setUp();
    const issue = issuePct({ issuer: kit.issuer });
    const text = await serving(issue, ask, (c) => {
      for (const cookie of ['a=1', 'b=2']) c.header('Set-Cookie', cookie, { append: true });
      return streamText(c, async (stream) => void (await (await stream.write('Zo')).write('ë')));
    });
    const response = await fetch(text);
    expect([response.headers.getSetCookie(), await expectBound(kit, response)]).toEqual([
      ['a=1', 'b=2'],
      'Zoë',
    ]);
    const events = await serving(issue, ask, (c) =>
      streamSSE(c, (stream) => stream.writeSSE({ data: 'Zoë' })),
    );
    await expectProblem(await fetch(events), 500, 'response_not_bound', /seal/);
  });

  test('withholds a stream that fails part way', async () => {
    const { issuer } = await setUp();
    const start = (controller) => controller.enqueue(Buffer.from('half of the data'));
    const pull = (controller) => controller.error(new Error('The database went away.'));
    const url = await serving(issuePct({ issuer }), ask, (c) => c.body(new ReadableStream({ start, pull })));
    await expectProblem(await fetch(url), 500, 'response_not_bound', /stream failed/);
  });

  test('cancels a held stream when the client goes', async () => {
    const { issuer } = await setUp();
    const client = new AbortController();
    const cancelled = Promise.withResolvers();
    const source = { pull: () => client.abort(), cancel: cancelled.resolve };
    const url = await serving(issuePct({ issuer }), ask, (c) => c.body(new ReadableStream(source)));
    await expect(fetch(url, { signal: client.signal })).rejects.toThrow(/aborted/);
    await cancelled.promise;
  });

  test('gives the response its token when some() goes on to a second guard', async () => {
    const { some } = await import(`${from}/combine`);
    const kit = await setUp();
    const either = ['marketing_general', kit.route.purpose].map((purpose) =>
      requirePct({ ...kit.route, purpose, refusals: 'throw' }),
    );
    const url = await serving(some(...either), ask, (c) => c.text(REPORT));
    expect(await expectBound(kit, await fetch(url, await kit.post(RECORD)))).toBe(REPORT);
  });

  test('fails a handler that asks for a token after the middleware has returned', async () => {
    const { issuer } = await setUp();
    const detached = async (c, next) => next(await issuePct({ issuer })(c, async () => {}));
    const url = await serving(detached, ask, (c) => c.text(REPORT));
    await expectProblem(await fetch(url), 500, 'response_not_bound', /before the first byte/);
  });

  test('works with hono/cors: a preflight, a refusal and an exposed token', async () => {
    const kit = await setUp();
    const cors = (await middleware('cors'))({ origin: ORIGIN, exposeHeaders: ['X-Total'] });
    for (const refusals of ['respond', 'throw']) {
      const url = await serving(cors, requirePct({ ...kit.route, refusals }), ask, (c) => c.text(REPORT));
      await expectCorsWorks(kit, url);
      await expectProblem(await fetch(url), 401, 'token_missing');
    }
  });
});
