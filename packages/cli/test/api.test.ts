import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { json as readJson } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { createVerifier, memoryStore } from '@pctkit/core';
import express from 'express';
import { Hono } from 'hono';
import { CompactSign, importJWK } from 'jose';
import Koa from 'koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { enforcementHandler } from '../src/index.ts';
import { enforcementHandler as nodeHandler } from '../src/node.ts';
import { clinic, question, registry, START, VISIT } from './clinic.ts';

const SECRET = 'a-long-enough-bearer-token';
const JSON_TYPE = { 'content-type': 'application/json' };
const { token } = await clinic(undefined, () => START).issuer.issue({ json: VISIT });
const GOOD = question(token, { data_json: VISIT });
const base64 = (text) => Buffer.from(text).toString('base64');
// The address is only stated to the handler, as Deno states it.
const from = (hostname) => ({ remoteAddr: { hostname } });

function service(options = {}, store = memoryStore()) {
  const parts = clinic(store, () => START);
  const handler = enforcementHandler({ verifier: parts.verifier, store, clock: () => START, ...options });
  const send = async (path, init, env) => {
    const response = await handler(new Request(new URL(path, 'http://localhost'), init), env);
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
  const post = (value, headers = {}, env = from('127.0.0.1')) => {
    const body = typeof value === 'string' || ArrayBuffer.isView(value) ? value : JSON.stringify(value);
    return send('/v1/verify', { method: 'POST', headers: { ...JSON_TYPE, ...headers }, body }, env);
  };
  return { ...parts, send, post, records: () => Array.fromAsync(store.records()) };
}

describe('POST /v1/verify', () => {
  test('blocks a transfer whose destination is null, but not one that names none', async () => {
    const api = service();
    const transfer = { ...GOOD, requested_action: 'transfer' };
    expect((await api.post(transfer)).body.decision).toBe('ALLOW');
    expect((await api.post({ ...transfer, destination: null })).body.decision).toBe('BLOCK');
  });

  test.each([
    ['data_json', { data_json: VISIT, data: null, destination: null }],
    ['data', { data: base64(JSON.stringify(VISIT, null, 2)), data_json: null }],
    ['data in base64url', { data: Buffer.from(`${JSON.stringify(VISIT)} `).toString('base64url') }],
  ])('allows with %s, and records what was asked', async (_name, data) => {
    const api = service();
    const { status, body, headers } = await api.post(question(token, data));
    const [record] = await api.records();
    expect([status, headers.get('pct-audit-id')]).toEqual([200, record.audit_id]);
    expect(body).toMatchObject({
      decision: 'ALLOW',
      audit_record_id: record.audit_id,
      response_timestamp: START / 1000,
    });
    expect(record).toMatchObject({
      request_id: 'job-1',
      requestor_id: 'ward',
      details: { request_timestamp: 1 },
    });
  });

  test.each([
    ['data_integrity_failure', { data_json: { ...VISIT, finding: '?' } }],
    ['data_integrity_failure', { data_json: undefined }],
    ['purpose_not_allowed', { requested_purpose: 'marketing_general' }],
    ['region_not_allowed', { processing_region: 'US' }],
    ['region_not_allowed', { destination: 'US' }],
    ['token_malformed', { pct: 'a.b' }],
  ])('answers 200 with BLOCK for %s: %j', async (code, change) => {
    const { status, body } = await service().post({ ...GOOD, ...change });
    expect([status, body]).toMatchObject([
      200,
      { decision: 'BLOCK', code, audit_record_id: expect.any(String) },
    ]);
  });

  test('never takes request_timestamp for the time', async () => {
    const { verifier } = clinic(memoryStore(), () => START + 86_400_000);
    const { body } = await service({ verifier }).post({ ...GOOD, request_timestamp: START / 1000 });
    expect(body.code).toBe('token_expired');
  });

  test.each([
    ['{"n":1,"n":9007199254740992}', 'duplicate key'],
    ['{"n":9007199254740993}', 'integer'],
  ])('data_json cannot pass %s for what JSON.parse makes of it', async (text, reason) => {
    const api = service();
    const issued = await api.issuer.issue({ json: JSON.parse(text) });
    const withData = (data) =>
      JSON.stringify(question(issued.token, { data_json: 0 })).replace(/0}$/, `${data}}`);
    expect((await api.post(withData('{"n":9007199254740992}'))).body.decision).toBe('ALLOW');
    const { status, body } = await api.post(withData(text));
    expect([status, body.decision, body.detail]).toEqual([400, 'BLOCK', expect.stringContaining(reason)]);
  });

  test.each([
    [{ ...GOOD, requested_purpose: undefined }, '"requested_purpose" is missing'],
    [{ ...GOOD, requested_action: 'sell' }, 'one of process'],
    [{ ...GOOD, processing_region: 'UK' }, /"processing_region" must .* Write GB/],
    [{ ...GOOD, destination: 'ZZ' }, '"destination" must'],
    [{ ...GOOD, destinaton: 'US' }, 'has no "destinaton"'],
    [{ ...GOOD, data: 'dGVzdA==' }, 'not both'],
    [question(token, { data: 'dGV zdA' }), 'must be base64'],
    [question(token, { data: 'dGVzd' }), 'its length is wrong'],
    ['[]', 'must be an object'],
    ['', 'syntax error'],
  ])('answers 400 and says why: %#', async (value, reason) => {
    const { status, body, headers } = await service().post(value);
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json']);
    expect(body.detail).toMatch(reason);
  });

  test('caps the body, also after decoding', async () => {
    const api = service({ maxBodySize: 4000 });
    const large = JSON.stringify(GOOD) + ' '.repeat(4000);
    expect((await api.post(large)).status).toBe(413);
    expect((await api.post(gzipSync(large), { 'content-encoding': 'gzip' })).status).toBe(413);
    expect((await api.post(gzipSync(JSON.stringify(GOOD)), { 'content-encoding': 'gzip' })).status).toBe(200);
  });

  test('looks data up by subject_id, only if none was sent and the signature holds', async () => {
    const findData = vi.fn(() => JSON.stringify(VISIT));
    const api = service({ findData });
    expect((await api.post(question(`${token.slice(0, -8)}AAAAAAAA`))).body.code).toBe('signature_invalid');
    expect((await api.post(question(token, { data: '' }))).body.code).toBe('data_integrity_failure');
    expect(findData).not.toHaveBeenCalled();
    expect((await api.post(question(token))).body.decision).toBe('ALLOW');
    expect(findData.mock.calls[0][0]).toBe('visit:17');
  });

  test('TRANSFORM gives its instructions, and changed data that verifies under its own token', async () => {
    const { issuer } = clinic(undefined, () => START);
    const transform = { cures: ['personal'], redact: ['/patient/name'] };
    const api = service({ issuer, refuseCategories: ['personal'], transform });
    const { body } = await api.post(GOOD);
    expect(body).toMatchObject({
      decision: 'TRANSFORM',
      transform_instructions: { redact: transform.redact },
    });
    expect(JSON.parse(atob(body.transformed_data))).toEqual({ ...VISIT, patient: { age: 52 } });
    const again = await api.post(question(body.transformed_pct, { data: body.transformed_data }));
    expect(again.body.decision).toBe('ALLOW');
  });

  test('answers 503 when the store is down, as does the health route', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const down = () => Promise.reject(new Error('down'));
    const api = service({}, { ...memoryStore(), append: down, flagged: down });
    expect(await api.post(GOOD)).toMatchObject({
      status: 503,
      body: { decision: 'BLOCK', code: 'store_unavailable' },
    });
    expect((await api.send('/health')).status).toBe(503);
    expect(await service().send('/health')).toMatchObject({ status: 200, body: { status: 'ok' } });
  });
});

describe('who may ask', () => {
  test.each([
    [403, { host: 'rebound.example:8470' }],
    [403, { host: 'localhost.rebound.example' }],
    [403, { host: '127.0.0.1.rebound.example' }],
    [403, { origin: 'http://localhost:3000' }],
    [403, {}, from('192.0.2.7')],
    [403, { host: 'localhost' }, from(undefined)],
    [415, { 'content-type': 'text/plain' }],
    [415, { 'content-type': 'text/plain; application/json' }],
    [415, { 'content-type': 'application/x-www-form-urlencoded' }],
    [415, { 'content-type': 'application/json; charset=latin1' }],
    [
      200,
      { host: '[::1]:8470', 'content-type': 'Application/JSON; charset=UTF-8' },
      from('::ffff:127.0.0.1'),
    ],
  ])('with no bearer token, %i for %j', async (status, headers, env = undefined) => {
    const api = service();
    expect((await api.post(GOOD, headers, env)).status).toBe(status);
    expect(await api.records()).toHaveLength(status === 200 ? 1 : 0);
  });

  test('a CORS preflight is not granted', async () => {
    const { status, headers } = await service().send('/v1/verify', { method: 'OPTIONS' });
    expect([status, headers.get('allow'), headers.get('access-control-allow-origin')]).toEqual([
      405,
      'POST',
      null,
    ]);
  });

  test.each(['', 'Bearer', `Bearer ${SECRET}x`, `Bearer ${SECRET.slice(0, -1)}`, `Basic ${SECRET}`, SECRET])(
    'with one, %j is refused, even from this machine',
    async (authorization) => {
      const api = service({ bearerToken: SECRET });
      const { status, headers } = await api.post(GOOD, { authorization });
      expect([status, headers.get('www-authenticate'), await api.records()]).toEqual([401, 'Bearer', []]);
    },
  );

  test.each([{ bearerToken: SECRET }, { callerIsAuthenticated: true }])(
    '%j admits any host',
    async (options) => {
      const headers = { authorization: `bearer ${SECRET}`, host: 'pct.example' };
      expect((await service(options).post(GOOD, headers, from('192.0.2.7'))).body.decision).toBe('ALLOW');
    },
  );

  test.each([
    [{ bearerToken: undefined }, 'is undefined'],
    [{ bearerToken: 'short' }, '16 or more'],
    [{ bearer: SECRET }, 'has no "bearer"'],
    [{ verifier: {} }, /^enforcementHandler: "verifier"/],
    [{ transform: { cures: ['health'], redact: ['/a'] } }, /^enforcementHandler: "transform"/],
  ])('a wrong option fails when the handler is made: %j', (options, message) => {
    expect(() => service(options)).toThrow(message);
  });
});

test('the OpenAPI document describes real requests and answers', async () => {
  const api = service();
  const { paths, components } = (await api.send('/openapi.json')).body;
  const fits = ({ content }, value) => {
    const name = Object.values(content)[0].schema.$ref.split('/').at(-1);
    return z.fromJSONSchema(components.schemas[name]).safeParse(value).success;
  };
  const { requestBody, responses } = paths['/v1/verify'].post;
  const wrong = [
    { ...GOOD, pct: undefined },
    { ...GOOD, requested_action: 'sell' },
    { ...GOOD, extra: 1 },
  ];
  expect([GOOD, ...wrong].map((value) => fits(requestBody, value))).toEqual([true, false, false, false]);
  for (const value of [GOOD, question(token), ...wrong]) {
    const { status, body } = await api.post(value);
    expect([fits(responses[status], body), fits(responses[status], {})]).toEqual([true, false]);
  }
  expect(components.schemas.VerifyRequest.properties.data_json.description).toContain('JSON value');
});

describe('mounted in an app', () => {
  const options = () => ({ verifier: clinic(memoryStore(), () => START).verifier });

  async function serving(listener) {
    const server = createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    return async (path, headers = {}) => {
      const target = { host: '127.0.0.1', port: server.address().port, path, method: 'POST', agent: false };
      const sent = request({ ...target, headers: { ...JSON_TYPE, ...headers } }).end(JSON.stringify(GOOD));
      const [response] = await once(sent, 'response');
      return readJson(response);
    };
  }

  function koa() {
    const handler = nodeHandler({ ...options(), basePath: '/pct' });
    const app = new Koa().use((ctx, next) => handler(ctx.req, ctx.res, next));
    return app.use((ctx) => Object.assign(ctx, { body: { own: true } })).callback();
  }
  const inExpress = (...before) =>
    express()
      .use('/pct', ...before, nodeHandler(options()))
      .use((_req, res) => res.json({ own: true }));

  test.each([
    ['Express', inExpress],
    ['Koa', koa],
  ])('%s: decides, checks Host, and leaves other paths to the app', async (_name, app) => {
    const post = await serving(app());
    expect((await post('/pct/v1/verify?x=1')).decision).toBe('ALLOW');
    expect((await post('/pct/v1/verify', { host: 'rebound.example' })).code).toBe('caller_not_local');
    expect(await post('/pct/other/v1/verify')).toEqual({ own: true });
  });

  test('Express: a body that a parser has eaten is refused, and not trusted', async () => {
    const post = await serving(inExpress(express.json()));
    expect((await post('/pct/v1/verify')).code).toBe('body_unavailable');
  });

  test('Hono', async () => {
    const handler = enforcementHandler({ ...options(), basePath: '/pct' });
    const app = new Hono().all('/pct/*', (c) => handler(c.req.raw, c.env));
    const init = { method: 'POST', headers: JSON_TYPE, body: JSON.stringify(GOOD) };
    const response = await app.request('/pct/v1/verify', init, from('127.0.0.1'));
    expect((await response.json()).decision).toBe('ALLOW');
  });

  test('importing it loads neither the command line nor a database driver', () => {
    const program = `
      require('node:module').registerHooks({ resolve: (name, context, next) => (console.log(name), next(name, context)) });
      for (const name of ['@pctkit/cli', '@pctkit/cli/node']) require(name), import(name);`;
    const loaded = execFileSync(process.execPath, ['-e', program], { cwd: join(import.meta.dirname, '..') });
    expect(String(loaded)).toContain('@pctkit/core/node');
    expect(String(loaded)).not.toMatch(/commander|sql|^pg|^yaml|bin\.js/m);
  });
});

describe.skipIf(!process.env.PCTKIT_VECTORS)("the specification's examples", () => {
  const load = (name) =>
    JSON.parse(readFileSync(join(process.env.PCTKIT_VECTORS, `pct/examples/scenario-${name}.json`)));
  const failed = ({ checks }) =>
    checks.filter(({ result }) => result === 'fail').map(({ check_name }) => check_name);

  async function ask({ pct, verification_request: asked }, mended = {}) {
    const { jwk } = JSON.parse(registry.save()).keys[0];
    const signed = await new CompactSign(Buffer.from(JSON.stringify({ ...pct.payload, ...mended })))
      .setProtectedHeader(pct.header)
      .sign(await importJWK(jwk, 'RS256'));
    const clock = () => asked.request_timestamp * 1000;
    const issuers = { [pct.payload.issuer]: { key: jwk } };
    const verifier = createVerifier({ issuers, region: 'GB', store: memoryStore(), clock });
    return (await service({ verifier }).post({ ...asked, pct: signed, data: base64('test') })).body;
  }

  test.each(['1-allow-uk-clinical', '2-block-jurisdiction', '3-block-purpose'])('%s', async (name) => {
    const example = load(name);
    const answer = await ask(example);
    expect(answer.decision).toBe(example.expected_response.decision);
    expect(failed(answer)).toEqual(expect.arrayContaining(failed(example.expected_response)));
  });

  test('4-block-multiple, as published and with its hash and ai_context mended', async () => {
    const example = load('4-block-multiple');
    expect(await ask(example)).toMatchObject({ decision: 'BLOCK', code: 'claims_invalid' });
    const { data_hash, ai_context } = load('1-allow-uk-clinical').pct.payload;
    const answer = await ask(example, { data_hash, ai_context: { ...ai_context, model_region: 'DE' } });
    expect(failed(answer)).toEqual(failed(example.expected_response));
  });
});
