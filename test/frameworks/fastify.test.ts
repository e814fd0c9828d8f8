import { PassThrough, Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import compress from '@fastify/compress';
import cors from '@fastify/cors';
import multipart from '@fastify/multipart';
import { issuePct, requirePct } from '@pctkit/fastify';
import { describe, expect, test, vi } from 'vitest';
import {
  chunked,
  expectBound,
  expectCorsWorks,
  expectProblem,
  gzipped,
  HEALTH,
  keepingRawBody,
  ORIGIN,
  postForm,
  RECORD,
  REDACTED,
  REDACTING,
  REPORT,
  serve,
  setUp,
} from './setup.ts';
import { FASTIFY, listenerOf } from './versions.ts';

const echo = async (request) => request.body;
const start = (app) => serve(listenerOf(app));

describe.each(FASTIFY)('%s', (_name, fastify) => {
  test("leaves a body to Fastify's parser, schema and bodyLimit, which count it decompressed", async () => {
    const kit = await setUp();
    const schema = { body: { type: 'object', required: ['visit'] } };
    const url = await start(
      fastify().post('/', { preParsing: requirePct(kit.route), schema, bodyLimit: 200 }, echo),
    );
    for (const send of [(init) => init, chunked, gzipped]) {
      const answerTo = async (json) => (await fetch(url, send(await kit.post(json)))).json();
      expect(await answerTo(RECORD)).toEqual(RECORD);
      expect(await answerTo({})).toMatchObject({ code: 'FST_ERR_VALIDATION' });
      expect(await answerTo({ visit: 'x'.repeat(200) })).toMatchObject({
        code: 'FST_ERR_CTP_BODY_TOO_LARGE',
      });
    }
  });

  test('runs no handler where a hook between two guards replaces the body', async () => {
    const kit = await setUp();
    const replace = async () => Readable.from([JSON.stringify(RECORD).toUpperCase()], { objectMode: false });
    const preParsing = [requirePct(kit.route), replace, requirePct(kit.route)];
    const url = await start(fastify().post('/', { preParsing }, echo));
    const response = await fetch(url, await kit.post(RECORD));
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringContaining('between two guards'),
    ]);
  });

  test('works under inject()', async () => {
    const kit = await setUp();
    const app = fastify().post('/', { preParsing: requirePct(kit.route) }, async ({ pct, body }) => {
      pct.derive({ transformation: 'aggregation' });
      return body;
    });
    async function inject(init) {
      const { rawPayload, statusCode: status, headers } = await app.inject({ url: '/', ...init });
      return new Response(rawPayload, { status, headers });
    }
    const init = await kit.post(RECORD);
    for (const sent of [init, gzipped(init), { ...init, body: Readable.from([init.body]) }])
      expect(JSON.parse(await expectBound(kit, await inject(sent)))).toEqual(RECORD);
    await expectProblem(await inject({ ...init, body: '{}' }), 403, 'data_integrity_failure');
  });

  test.each(['app', 'route'])(
    'works with @fastify/compress both ways, as a hook of the %s',
    async (place) => {
      const kit = await setUp();
      const app = fastify();
      await app.register(compress, { threshold: 0 });
      const hooks = [
        requirePct({ ...kit.route, ...REDACTING, maxBodySize: 1000 }),
        issuePct({ issuer: kit.issuer }),
      ];
      if (place === 'app') for (const hook of hooks) app.addHook('preParsing', hook);
      app.post('/', place === 'route' ? { preParsing: hooks } : {}, async ({ pct, body }) => {
        pct.issue();
        return body;
      });
      const url = await start(app);
      const init = await kit.post(RECORD);
      for (const [sent, seen] of [
        [init, RECORD],
        [gzipped(init), RECORD],
        [chunked(gzipped(init)), RECORD],
        [gzipped(await kit.post(RECORD, HEALTH)), REDACTED],
      ]) {
        const response = await fetch(url, sent);
        expect(response.headers.get('content-encoding')).toMatch(/gzip|deflate/);
        expect(JSON.parse(await expectBound(kit, response))).toEqual(seen);
      }
      const send = (body) => fetch(url, { ...gzipped(init), body });
      await expectProblem(await send(gzipSync('{}')), 403, 'data_integrity_failure');
      await expectProblem(await send(gzipSync(Buffer.alloc(5_000_000))), 413, 'body_too_large');
      await expectProblem(await send('not gzip'), 400, 'body_invalid');
    },
  );

  test('answers a corrupt body that @fastify/compress met, where a guard lets the request go on', async () => {
    const kit = await setUp();
    const app = fastify();
    await app.register(compress);
    app.post('/', { preParsing: requirePct({ ...kit.route, mode: 'report' }) }, echo);
    const corrupt = { ...gzipped(await kit.post(RECORD)), body: 'not gzip' };
    expect((await fetch(await start(app), corrupt)).status).toBe(400);
  });

  test('never goes on with a compressed body that a plugin took between two guards', async () => {
    const kit = await setUp();
    const app = fastify().addHook('preParsing', issuePct({ issuer: kit.issuer }));
    await app.register(compress);
    app.post('/', { preParsing: requirePct(kit.route) }, echo);
    const response = await fetch(await start(app), gzipped(await kit.post(RECORD)));
    await expectProblem(response, 500, 'body_unavailable');
  });

  test('checks the stream that an earlier hook gives the parser, and not the one on the wire', async () => {
    const kit = await setUp();
    const swapping = async () => Readable.from([Buffer.from('{"dose":500}')]);
    const url = await start(fastify().post('/', { preParsing: [swapping, requirePct(kit.route)] }, echo));
    await expectProblem(await fetch(url, chunked(await kit.post(RECORD))), 403, 'data_integrity_failure');
  });

  test('takes a request with no body behind a hook that wraps the payload', async () => {
    const kit = await setUp();
    const wrapping = async (_request, _reply, payload) => payload.pipe(new PassThrough());
    const preParsing = [wrapping, requirePct(kit.route)];
    const url = await start(fastify().all('/', { preParsing }, async ({ pct }) => [pct.data.length]));
    const headers = { 'pct-token': await kit.token(Buffer.alloc(0)) };
    for (const method of ['GET', 'POST', 'DELETE'])
      expect(await (await fetch(url, { method, headers })).json(), method).toEqual([0]);
  });

  test('works behind @fastify/cors', async () => {
    const kit = await setUp();
    const app = fastify().register(cors, { origin: ORIGIN, exposedHeaders: 'X-Total' });
    app.all('/', { preParsing: requirePct(kit.route) }, async ({ pct }) => {
      pct.issue();
      return {};
    });
    await expectCorsWorks(kit, await start(app));
  });

  test('leaves a form for @fastify/multipart', async () => {
    const kit = await setUp();
    const app = fastify().register(multipart);
    app.post('/', { preParsing: requirePct(kit.route) }, async (request) => {
      const file = await request.file();
      return [(await file.toBuffer()).length, file.fields.visit.value];
    });
    expect(await (await fetch(await start(app), await postForm(kit))).json()).toEqual([200_000, '17']);
  });

  test('verifies the bytes that a host such as Firebase kept, whose parsed body the app takes', async () => {
    const kit = await setUp();
    const app = fastify().post('/', { preParsing: requirePct(kit.route) }, echo);
    app.addContentTypeParser('application/json', (_request, payload, done) => done(null, payload.body));
    const url = await serve(keepingRawBody(listenerOf(app)));
    const init = await kit.post(RECORD);
    expect(await (await fetch(url, init)).json()).toEqual(RECORD);
    await expectProblem(await fetch(url, { ...init, body: '{}' }), 403, 'data_integrity_failure');
  });

  test.each(
    Object.entries({
      'a Node stream': (reply) => reply.send(Readable.from([REPORT.slice(0, 9), REPORT.slice(9)])),
      'a web stream': (reply) => reply.send(new Blob([REPORT]).stream()),
      'a Response': (reply) => reply.send(new Response(REPORT)),
      'reply.raw': (reply) => void reply.raw.writeHead(200).end(REPORT),
      'a hijacked reply': (reply) => void Readable.from([REPORT]).pipe(reply.hijack().raw),
    }),
  )('binds %s, as an onSend hook leaves it', async (_how, send) => {
    const kit = await setUp();
    const app = fastify().get(
      '/',
      { preParsing: issuePct({ issuer: kit.issuer }) },
      async (request, reply) => {
        request.pct.issue();
        await send(reply);
      },
    );
    app.addHook('onSend', (_request, _reply, payload) => setTimeout(1, payload));
    expect(await expectBound(kit, await fetch(await start(app)))).toBe(REPORT);
  });

  test('runs no handler while a slow onSend hook holds a refusal', async () => {
    const kit = await setUp();
    const handler = vi.fn();
    const onSend = (_request, _reply, payload) => setTimeout(20, payload);
    const url = await start(fastify().get('/', { preParsing: requirePct(kit.route), onSend }, handler));
    await expectProblem(await fetch(url), 401, 'token_missing');
    expect(handler).not.toHaveBeenCalled();
  });

  test.each(['onRequest', 'preValidation', 'preHandler', 'preSerialization', 'onSend'])(
    'answers a guard in %s with an error that names the right phase, and decides nothing',
    async (phase) => {
      const kit = await setUp();
      const handler = vi.fn(async () => (phase === 'onSend' ? Readable.from([REPORT]) : RECORD));
      const url = await start(fastify().post('/', { [phase]: requirePct(kit.route) }, handler));
      const response = await fetch(url, await kit.post(RECORD));
      expect([response.status, await response.text()]).toEqual([
        500,
        expect.stringContaining('preParsing hook'),
      ]);
      expect((await kit.records()).filter(({ decision }) => decision)).toEqual([]);
      expect(handler).toHaveBeenCalledTimes(Number(phase === 'onSend' || phase === 'preSerialization'));
    },
  );
});
