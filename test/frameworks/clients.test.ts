import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { decodeUnverified, memoryStore, pctFetch } from '@pctkit/core';
import { drsFetch, drsGuard } from '@pctkit/drs';
import { guard, requirePct } from '@pctkit/express';
import { grant, pcapFetch, pcapGuard } from '@pctkit/pcap';
import express from 'express';
import * as fc from 'fast-check';
import * as undici from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { alice, carol, chainOf, server } from '../conformance/cases/drs/chains.ts';
import { NOW } from '../conformance/harness/index.ts';
import { JSON_TYPE, RECORD, serve, setUp, TEXT, USE } from './setup.ts';

const clock = () => NOW * 1000;
const post = (body, headers?) => ({ method: 'POST', headers: { ...JSON_TYPE, ...headers }, body });
const CALL = '{"estimated_cost_usd":1,"tool":"search"}';

/** Answers with the body and token that came past the guard. */
const echoing = (middleware) =>
  serve(
    express().use(middleware, async (req, res) =>
      res.json({ text: String(await buffer(req)), token: req.headers['pct-token'] }),
    ),
  );

async function received(sending) {
  const response = await sending;
  const answer = await response.json();
  expect(response.status, JSON.stringify(answer)).toBe(200);
  return answer;
}

async function pct(options?) {
  const kit = await setUp();
  return {
    kit,
    url: await echoing(requirePct(kit.route)),
    send: pctFetch({ issuer: kit.issuer, ...options }),
  };
}

async function drs({ transport, ...options } = {}) {
  const both = { toolServer: server.did, clock, transport };
  return {
    url: await echoing(guard(drsGuard({ roots: [alice.did], store: memoryStore(), ...both }))),
    send: drsFetch({ issuer: carol, chain: await chainOf(), ...both, ...options }),
  };
}

async function pcap(options?) {
  const store = memoryStore();
  const use = { action: 'deploy:to_env', resource: 'https://api.example/envs/staging' };
  const { ref } = await grant({ store, issuer: alice, subject: carol.did, ...use, expiresIn: 3600 });
  const verbs = { [use.action]: {} };
  return {
    url: await echoing(guard(pcapGuard({ enforcer: server, owners: [alice.did], verbs, ...use, store }))),
    send: pcapFetch({ holder: carol, grant: ref, enforcer: server.did, ...use, ...options }),
  };
}

describe('numbers reach the receiver as they were written', () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,3})(\.\d{1,18})?([eE][+-]?\d)?$/);
  const examples = ['5.40', '1234567890123456.78', '-0', '1E2'].map((literal) => [[literal], '\\" 1.0']);

  test.each([
    ['pctFetch', () => pct(), (args) => args],
    ['drsFetch', () => drs(), (args) => args],
    ['drsFetch around pctFetch', async () => drs({ fetch: (await pct()).send }), (args) => args],
    [
      'drsFetch for MCP',
      () => drs({ transport: 'mcp' }),
      (args) =>
        `{"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"search","arguments":${args}}}`,
    ],
  ])('through %s', async (_name, start, wrap) => {
    const { url, send } = await start();
    const property = fc.asyncProperty(fc.array(number), fc.string(), async (literals, text) => {
      const written = `[${JSON.stringify(text)},${[...literals, 0]}]`;
      const body = wrap(`{"values":${written}, "tool":"search","estimated_cost_usd":1}`);
      expect((await received(send(url, post(body)))).text).toContain(written);
    });
    await fc.assert(property, { seed: 13, numRuns: 20, examples });
  });

  test('under a token for the canonical form, and with no byte-order mark', async () => {
    const { kit, url, send } = await pct();
    const { text, token } = await received(send(url, post('\ufeff{"value":5.40}')));
    const { decision } = await kit.verifier.verify({ token, json: { value: 5.4 }, ...USE });
    expect([text, decision]).toEqual(['{"value":5.40}', 'ALLOW']);
  });

  test('while digits in a string do not keep JSON from its canonical form', async () => {
    const { url, send } = await pct();
    expect((await received(send(url, post('{ "a": "\\" 5.40" }')))).text).toBe('{"a":"\\" 5.40"}');
  });
});

describe.each([
  ['pctFetch', pct],
  ['drsFetch', drs],
  ['pcapFetch', pcap],
])("%s with undici's fetch", (_name, start) => {
  test("sends, also undici's own Request, and through the caller's dispatcher", async () => {
    const { url, send } = await start({ fetch: undici.fetch });
    const dispatcher = new undici.Agent();
    onTestFinished(() => dispatcher.destroy());
    let connections = 0;
    dispatcher.on('connect', () => connections++);
    expect((await received(send(url, { ...post(CALL), dispatcher }))).text).toBe(CALL);
    expect(connections).toBe(1);
    expect((await received(send(new undici.Request(url, post(CALL))))).text).toBe(CALL);
  });

  test('follows no redirect, and heeds an abort', async () => {
    const { url, send } = await start({ fetch: (input, init) => undici.fetch(input, init) });
    const moved = await serve((_req, res) => res.writeHead(307, { location: url }).end());
    expect((await send(moved, post(CALL))).status).toBe(307);
    await expect(send(url, { ...post(CALL), signal: AbortSignal.abort() })).rejects.toThrow(/aborted/);
  });

  test('says so if a wrapper drops the init', async () => {
    const { url, send } = await start({ fetch: (input) => undici.fetch(input) });
    await expect(send(url, post(CALL))).rejects.toThrow(/both its URL and its init/);
  });

  test('tries no other failure again', async () => {
    let calls = 0;
    const { url, send } = await start({ fetch: () => Promise.reject(new TypeError(`failure ${++calls}`)) });
    await expect(send(url, post(CALL))).rejects.toThrow('failure 1');
  });
});

describe('pctFetch', () => {
  test("sends undici's FormData as a form", async () => {
    const { url, send } = await pct({ fetch: undici.fetch });
    const body = new undici.FormData();
    body.set('scan', new Blob(['Zoë']), 'scan.txt');
    expect((await received(send(url, { method: 'POST', body }))).text).toMatch(/"scan.txt".*Zoë/s);
  });

  test('names a body that has no type by the format that its claims state', async () => {
    const { url, send } = await pct({ claims: { data_format: 'text/csv; canon=rfc4180' } });
    for (const body of ['a,b\n', Buffer.from('a,b\n')])
      expect((await received(send(url, { method: 'POST', body }))).text).toBe('a,b\n');
  });

  test('signs each kind of body as its receiver will read it, and verifies its echo', async () => {
    const kit = await setUp();
    const form = new FormData();
    form.set('note', 'Zoë\r\n--X\r\n');
    form.set('scan', new Blob([Buffer.alloc(9, 0xfe)]), 'scan.dcm');
    const latin1 = new Blob([Buffer.from('José\r\n', 'latin1')], { type: 'text/csv; charset=iso-8859-1' });
    for (const [body, claims] of [
      [form],
      [form, { data_format: 'multipart/form-data' }],
      [latin1],
      [latin1, { data_format: 'text/csv' }],
      [new URLSearchParams({ name: 'Zoë' })],
      [new Blob([Buffer.alloc(9, 0xfe)])],
      ['Zoë'],
    ]) {
      const url = await serve(
        express().use(requirePct(kit.route), (req, res) => {
          req.pct.issue(claims);
          res.writeHead(200, { 'content-type': req.headers['content-type'] }).end(req.pct.data);
        }),
      );
      const send = pctFetch({ issuer: kit.issuer, claims, verify: { verifier: kit.verifier, ...USE } });
      const response = await send(url, { method: 'POST', body });
      expect(response.pct?.decision, await response.text()).toBe('ALLOW');
    }
  });

  test("keeps a token that is for the request's body, and those very bytes", async () => {
    const { kit, url, send } = await pct();
    const spaced = '{ "b": 1, "a": 2 }';
    const merkle = await kit.issuer.issue({ json: RECORD, merkle: { chunkSize: 8 } });
    for (const [token, body, text, headers] of [
      [await kit.token(RECORD), TEXT, TEXT],
      [await kit.token(RECORD, { hash_algorithm: 'sha-512' }), TEXT, TEXT],
      [await kit.token(RECORD), gzipSync(TEXT), TEXT, { 'content-encoding': 'gzip' }],
      [await kit.token(Buffer.from(spaced)), spaced, spaced],
      [merkle.token, TEXT, TEXT],
    ]) {
      const sending = send(url, post(body, { ...headers, 'pct-token': token }));
      expect(await received(sending)).toEqual({ token, text });
    }
  });

  test('does not renew a token for this body that has expired', async () => {
    const { kit, url, send } = await pct();
    const init = await kit.post(RECORD);
    kit.clock.advance(7200);
    expect(await (await send(url, init)).json()).toMatchObject({ code: 'token_expired' });
  });

  test('replaces a token that is not for this body', async () => {
    const { kit, url, send } = await pct({ claims: { subject_id: 'new' } });
    for (const stale of [await kit.token({ other: 1 }), 'no token']) {
      const { token } = await received(send(url, post(TEXT, { 'pct-token': stale })));
      expect(decodeUnverified(token).payload.subject_id).toBe('new');
    }
  });

  const verifying = ({ verifier }, fetch?) => pctFetch({ verify: { verifier, ...USE }, fetch });

  test.each([200, 202, 204, 205])('resolves on an empty %i with no token', async (status) => {
    const url = await serve((_req, res) => Object.assign(res, { statusCode: status }).end());
    const response = await verifying(await setUp())(url);
    expect([response.status, response.pct, await response.text()]).toEqual([status, undefined, '']);
  });

  test('refuses data with no token that only says it is empty', async () => {
    const lying = async () => new Response(TEXT, { headers: { 'content-length': '0' } });
    await expect(verifying(await setUp(), lying)('http://localhost')).rejects.toMatchObject({
      code: 'token_missing',
    });
  });

  test('verifies, and gives readable, a response that its fetch left compressed', async () => {
    const kit = await setUp();
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip', 'pct-token': await kit.token(RECORD) };
    const send = verifying(kit, async () => new Response(gzipSync(TEXT), { headers }));
    expect(await (await send('http://localhost')).json()).toEqual(RECORD);
  });

  test("verifies a response from undici's fetch", async () => {
    const kit = await setUp();
    const { headers } = await kit.post(RECORD);
    const response = await verifying(
      kit,
      undici.fetch,
    )(await serve((_req, res) => res.writeHead(200, headers).end(TEXT)));
    expect([response.pct.decision, await response.json()]).toEqual(['ALLOW', RECORD]);
  });
});

test('drsFetch sends compressed JSON of any type as application/json', async () => {
  const { url, send } = await drs();
  const headers = { 'content-encoding': 'gzip', 'content-type': 'application/fhir+json' };
  expect((await received(send(url, post(gzipSync(CALL), headers)))).text).toBe(CALL);
});

test('drsFetch leaves the bytes alone that travel under a token', async () => {
  const { url, send } = await drs();
  expect((await received(send(url, post(` ${CALL}`, { 'pct-token': 'a.b.c' })))).text).toBe(` ${CALL}`);
});
