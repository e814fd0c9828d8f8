import { once } from 'node:events';
import { request } from 'node:http';
import { connect, constants, createServer as createHttp2Server } from 'node:http2';
import type { Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { createIssuer } from '@pctkit/core';
import { requirePct } from '@pctkit/express';
import compression from 'compression';
import express from 'express';
import serverless from 'serverless-http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { APPS, outcomeOf } from './apps.ts';
import {
  expectBound,
  gzipped,
  HEALTH,
  JSON_TYPE,
  keepingRawBody,
  RECORD,
  REDACTED,
  REDACTING,
  serve,
  setUp,
} from './setup.ts';

const except = (pattern) => Object.entries(APPS).filter(([name]) => !pattern.test(name));
const echo = (_pct, input) => input;
function echoWithToken(pct, input) {
  pct.issue();
  return input;
}

describe.each(Object.entries(APPS))('%s under serverless-http', (_name, appOf) => {
  async function invoke(listener, { method, headers, body }) {
    const event = {
      httpMethod: method,
      path: '/run',
      headers: { ...headers, host: 'localhost' },
      body: Buffer.from(body).toString('base64'),
      isBase64Encoded: true,
    };
    // @hono/node-server reads `rawHeaders`, which serverless-http leaves empty.
    const fillRawHeaders = (req) => req.rawHeaders.push(...Object.entries(req.headers).flat().map(String));
    const answer = await serverless(listener, { request: fillRawHeaders })(event, {});
    return new Response(answer.body, { status: answer.statusCode, headers: answer.headers });
  }

  test('verifies a request that looks finished, leaves it for the parser, and binds the response', async () => {
    const kit = await setUp();
    const app = appOf(kit.route, echoWithToken);
    const init = await kit.post(RECORD);
    for (const sent of [init, gzipped(init)])
      expect(outcomeOf(await expectBound(kit, await invoke(app, sent)))).toEqual(RECORD);
    for (const body of ['{}', '']) {
      expect(outcomeOf(await (await invoke(app, { ...init, body })).text())).toBe('data_integrity_failure');
    }
  });

  test('shows the handler only transformed data', async () => {
    const kit = await setUp();
    const response = await invoke(
      appOf({ ...kit.route, ...REDACTING }, echo),
      await kit.post(RECORD, HEALTH),
    );
    expect(outcomeOf(await response.text())).toEqual(REDACTED);
  });
});

// The parsers of Koa and Fastify cannot follow another, so their own files have this case without them.
test.each(except(/Koa|Fastify/))(
  '%s verifies the bytes that a host such as Firebase kept in req.rawBody',
  async (_name, appOf) => {
    const kit = await setUp();
    const url = `${await serve(keepingRawBody(appOf(kit.route, echo)))}/run`;
    const init = await kit.post(RECORD);
    const send = async (sent) => outcomeOf(await (await fetch(url, sent)).text());
    expect([await send(init), await send({ ...init, body: '{}' })]).toEqual([
      RECORD,
      'data_integrity_failure',
    ]);
  },
);

// Express itself does not run on HTTP/2.
describe.each(except(/Express/))('%s over HTTP/2', (_name, appOf) => {
  async function start(options, handler) {
    const kit = await setUp();
    const session = connect(await serve(appOf({ ...kit.route, ...options }, handler), createHttp2Server));
    onTestFinished(() => session.destroy());
    function open(headers) {
      const stream = session.request({ ':method': 'POST', ':path': '/run', ...headers });
      const head = once(stream, 'response');
      head.catch(() => {});
      async function response() {
        const [{ ':status': status, ...rest }] = await head;
        return new Response(await text(stream), { status, headers: Object.entries(rest) });
      }
      return { stream, response };
    }
    function send({ headers, body }) {
      const { stream, response } = open(headers);
      stream.end(body);
      return response();
    }
    return { kit, open, send };
  }

  test('verifies a small, a large and a compressed body, and binds the response', async () => {
    const { kit, send } = await start({}, echoWithToken);
    for (const json of [RECORD, { scan: 'é'.repeat(200_000) }]) {
      const init = await kit.post(json);
      for (const sent of [init, gzipped(init)])
        expect(outcomeOf(await expectBound(kit, await send(sent)))).toEqual(json);
    }
  });

  test('refuses an empty, an oversize and a stalled upload, and withholds an oversize response', async () => {
    const { kit, send } = await start({ maxBodySize: 100, maxResponseSize: 10 }, echoWithToken);
    const init = await kit.post(RECORD);
    const codeOf = async (response) => outcomeOf(await (await response).text());
    expect(await codeOf(send({ ...init, body: '' }))).toBe('data_integrity_failure');
    expect(await codeOf(send({ ...init, body: ' '.repeat(101) }))).toBe('body_too_large');
    expect(await codeOf(send(init))).toBe('response_not_bound');
    const impatient = await start({ bodyTimeoutMs: 50 }, echo);
    expect(await codeOf(impatient.open(init.headers).response())).toBe('body_timeout');
  });

  test('runs no handler for a stream that is reset, though the part that came is bound', async () => {
    for (const code of [constants.NGHTTP2_CANCEL, constants.NGHTTP2_INTERNAL_ERROR]) {
      const [handler, requestor] = [vi.fn(echo), vi.fn()];
      const { kit, open } = await start({ requestor }, handler);
      const { headers, body } = await kit.post(RECORD);
      const { stream } = open(headers);
      await new Promise((resolve) => stream.on('error', () => {}).write(body, resolve));
      await vi.waitFor(() => expect(requestor).toHaveBeenCalled(), 60_000);
      // `close` would end the upload in good order first.
      stream.destroy(
        Object.assign(
          new Error('Gone.'),
          code === constants.NGHTTP2_CANCEL && { name: 'AbortError', code: 'ABORT_ERR' },
        ),
      );
      await vi.waitFor(async () => expect((await kit.records()).at(-1).decision).toBeTruthy(), 60_000);
      expect([(await kit.records()).at(-1).code, handler.mock.calls]).toEqual(['body_invalid', []]);
    }
  });
});

describe.each(Object.entries(APPS))('%s', (_name, appOf) => {
  test('binds the uncompressed body, behind a host that compresses it', async () => {
    const kit = await setUp();
    const app = appOf(kit.route, echoWithToken);
    const url = await serve(express().use(compression({ threshold: 0 }), (req, res) => app(req, res)));
    const response = await fetch(`${url}/run`, await kit.post(RECORD));
    expect(response.headers.get('content-encoding')).toBe('gzip');
    expect(outcomeOf(await expectBound(kit, response))).toEqual(RECORD);
  });

  test('binds the response under a host that drops headers set after headersSent, as Next.js does', async () => {
    const kit = await setUp();
    const app = appOf(kit.route, echoWithToken);
    const url = await serve((req, res) => {
      const setHeader = res.setHeader.bind(res);
      res.setHeader = (name, value) => (res.headersSent ? res : setHeader(name, value));
      app(req, res);
    });
    expect(outcomeOf(await expectBound(kit, await fetch(`${url}/run`, await kit.post(RECORD))))).toEqual(
      RECORD,
    );
  });

  test('leaves the body on the wire for as long as the signature is unchecked', async () => {
    const kit = await setUp();
    let socket: Socket;
    let bytesRead = 0;
    async function requestor() {
      await setTimeout(300);
      ({ bytesRead } = socket);
      return 'lab';
    }
    const app = appOf({ ...kit.route, requestor }, echo);
    const url = await serve((req, res) => {
      ({ socket } = req);
      app(req, res);
    });
    const headers = { ...JSON_TYPE, connection: 'keep-alive', 'pct-token': 'a.b.c' };
    const upload = request(`${url}/run`, { method: 'POST', headers, agent: false });
    const [response] = await once(upload.end(Buffer.alloc(2_000_000, ' ')), 'response');
    upload.on('error', () => {}).destroy();
    expect(response.statusCode).toBe(401);
    expect(bytesRead).toBeLessThan(500_000);
  });

  test('withholds the data when signing fails, and logs the cause without sending it', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const kit = await setUp();
    const failure = new Error('The key service at 10.0.0.7 is down.');
    const [publicKey] = (await kit.issuer.jwks()).keys;
    const issuer = createIssuer({ id: kit.issuer.id, publicKey, key: () => Promise.reject(failure) });
    const derive = (pct, input) => pct.derive({ transformation: 'aggregation' }) ?? input;
    const response = await fetch(
      `${await serve(appOf({ ...kit.route, issuer }, derive))}/run`,
      await kit.post(RECORD),
    );
    const body = await response.text();
    expect([response.status, outcomeOf(body)]).toEqual([500, 'response_not_bound']);
    expect(body).not.toMatch(/Okafor|10\.0\.0\.7/);
    expect(log).toHaveBeenCalledOnce();
  });
});

test('warns once, whatever the framework, when a response token passes 4 KB', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const kit = await setUp();
  for (const [purposes, warnings] of [
    [1, 0],
    [150, 1],
  ]) {
    const allowed_purposes = [
      'service_delivery',
      ...Array.from({ length: purposes }, (_, at) => `clinical_trial_protocol_${at}`),
    ];
    for (const appOf of Object.values(APPS)) {
      const url = await serve(appOf(kit.route, (pct, input) => pct.issue({ allowed_purposes }) ?? input));
      await expectBound(kit, await fetch(`${url}/run`, await kit.post(RECORD)));
    }
    expect(warn.mock.calls).toEqual(Array(warnings).fill([expect.stringMatching(/4 KB.*proxy_buffer_size/)]));
  }
});

test.each(['Hono 5', 'tRPC on Node', 'Koa 3'])(
  '%s reads the body when it is mounted behind an Express guard',
  async (name) => {
    const kit = await setUp();
    const url = await serve(express().use(requirePct(kit.route), APPS[name](kit.route, echo)));
    expect(outcomeOf(await (await fetch(`${url}/run`, await kit.post(RECORD))).text())).toEqual(RECORD);
  },
);
