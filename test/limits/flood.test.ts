import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { createIssuer, generateKey } from '@pctkit/core';
import { createIdentity } from '@pctkit/did';
import { delegate, invoke } from '@pctkit/drs';
import { afterAll, expect, test, vi } from 'vitest';
import { CLAIMS, USE } from '../bench/workload.ts';
import { startServer } from '../runtimes/process.ts';

const MIB = 1024 * 1024;
const STRANGERS = 200;
/** The flood comes to 2,000 MiB, decoded. This is the process at rest, the budget, one scan, and garbage not yet collected. */
const MOST_RESIDENT = 700 * MIB;

const issuer = createIssuer({ id: 'https://clinic.example', key: await generateKey(), defaults: CLAIMS });
const DATA = { visit: 17 };
const { token } = await issuer.issue({ json: DATA });
const [alice, agent] = [await createIdentity(), await createIdentity()];
const toolServer = 'did:web:tools.example';
const chain = await delegate({
  issuer: alice,
  audience: agent.did,
  policy: {},
  ttl: 3600,
  rootType: 'organisation',
});

const given = { id: issuer.id, jwks: await issuer.jwks(), use: USE, token, root: alice.did, toolServer };
const script = join(import.meta.dirname, 'flood-server.ts');
const { port: ports, stop } = await startServer(['--max-old-space-size=256', script, JSON.stringify(given)]);
afterAll(stop);

const envelope = (data, pct) => `{"pct":"${pct}","data":${data}}`;
const toolCall = (data, bundle) =>
  `{"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"t","_meta":{"X-DRS-Bundle":${JSON.stringify(bundle)}},"arguments":${data}}}`;
const ASKED = JSON.stringify({
  requested_action: USE.action,
  requested_purpose: USE.purpose,
  processing_region: 'GB',
  requestor_id: 'lab',
  request_timestamp: 1,
  request_id: '1',
}).slice(1, -1);

const ENVELOPE = { wrap: envelope, refusal: 'token_malformed', limit: 10 * MIB, proof: () => token };
const LIST = { ...ENVELOPE, wrap: (data, pct) => `[${envelope(data, pct)}]` };
const ROUTES = {
  envelope: ENVELOPE,
  'envelope on Hono': ENVELOPE,
  list: LIST,
  'list on tRPC': LIST,
  'look-up': { ...ENVELOPE, wrap: (data) => data, refusal: 'data_integrity_failure' },
  MCP: {
    wrap: toolCall,
    refusal: 'bundle_incomplete',
    limit: 4 * MIB,
    proof: () => invoke({ issuer: agent, chain, toolServer, args: { tool: 't', ...DATA } }),
  },
  'tRPC on Node': ENVELOPE,
  'tRPC on fetch': ENVELOPE,
  'enforcement API': { ...ENVELOPE, wrap: (data, pct) => `{${ASKED},"pct":"${pct}","data_json":${data}}` },
};

function open(name, headers = {}) {
  const path = name === 'enforcement API' ? '/v1/verify' : '/run';
  const outgoing = request(`http://127.0.0.1:${ports[name]}${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', connection: 'keep-alive', ...headers },
    agent: false,
  });
  const outcome = once(outgoing, 'response').then(async ([response]) => {
    const body = JSON.parse(await text(response));
    outgoing.on('error', () => {}).destroy();
    if (body.decision === 'ALLOW') return 'served';
    const code = body.result?.data ?? body.error?.message.split(':')[0] ?? body.code ?? body;
    if (code === 'server_busy') expect(response.statusCode).toBe(503);
    return code;
  });
  return { outgoing, outcome };
}

function send(name, body, headers?) {
  const { outgoing, outcome } = open(name, headers);
  outgoing.end(body);
  return outcome;
}

async function validCall(name, padding = 0) {
  const { wrap, proof } = ROUTES[name];
  return send(name, wrap(JSON.stringify(DATA), await proof()) + ' '.repeat(padding));
}

async function expectServed(name) {
  const onHeader = send('header', JSON.stringify(DATA), { 'pct-token': token });
  expect(await Promise.all([validCall(name), onHeader])).toEqual(['served', 'served']);
}

const memory = async () => (await fetch(`http://127.0.0.1:${ports.memory}`)).json();

async function expectRecovered() {
  await vi.waitFor(async () => expect((await memory()).held).toBe(0), 30_000);
  expect((await memory()).peak).toBeLessThan(MOST_RESIDENT);
}

/** The costliest bodies that fit a route's limit: to parse, to sort, to receive and to decode. */
function worstBodies({ wrap, limit }) {
  const room = limit - 1000;
  const keys = Array.from({ length: room / 10 }, (_, at) => `"${((at * 7919) % 1_048_573).toString(36)}":0`);
  const objects = Buffer.from(wrap(`{"a":[${'{},'.repeat(room / 3)}{}]}`, 'a.b.c'));
  const wide = Buffer.from(wrap(`{${keys.join()}}`, 'a.b.c'));
  const params = { [constants.BROTLI_PARAM_QUALITY]: 2, [constants.BROTLI_PARAM_LGWIN]: 24 };
  const gzip = [gzipSync(objects, { level: 1 }), { 'content-encoding': 'gzip' }];
  const brotli = [brotliCompressSync(objects, { params }), { 'content-encoding': 'br' }];
  return [gzip, [wide], gzip, brotli, gzip, [objects], gzip, brotli];
}

test.each(Object.keys(ROUTES))('%s: refuses each of a flood, and serves others meanwhile', async (name) => {
  const bodies = worstBodies(ROUTES[name]);
  let isOver = false;
  const flood = Promise.all(
    Array.from({ length: STRANGERS }, (_, at) => send(name, ...bodies[at % bodies.length])),
  ).finally(() => {
    isOver = true;
  });
  const meanwhile = (async () => {
    while (!isOver) await Promise.all([expectServed(name), pause(100)]);
  })();
  const [outcomes] = await Promise.all([flood, meanwhile]);
  expect(new Set(outcomes)).toEqual(new Set([ROUTES[name].refusal, 'server_busy']));
  await expectRecovered();
  expect(await validCall(name, ROUTES[name].limit - 10_000)).toBe('served');
});

test.each(['envelope', 'tRPC on fetch'])(
  '%s: stalled uploads give way, and aborted ones let go',
  async (name) => {
    // Each size fills the room that the one before must leave.
    const sizes = [...Array(10).fill(9 * MIB), ...Array(40).fill(1_000_000), ...Array(350).fill(60_000)];
    const spaces = Buffer.alloc(9 * MIB, ' ');
    const uploads = [];
    for (const size of sizes) {
      const { outgoing, outcome } = open(name, { 'content-length': size + 1 });
      uploads.push({ outgoing, outcome: outcome.catch(() => 'aborted') });
      await Promise.race([
        new Promise((resolve) => outgoing.write(spaces.subarray(0, size), resolve)),
        outcome,
      ]);
    }
    await expectServed(name);
    expect(await validCall(name, 200_000)).toBe('served');
    await vi.waitFor(async () => expect(await validCall(name, 9 * MIB)).toBe('served'), {
      timeout: 20_000,
      interval: 500,
    });
    for (const { outgoing } of uploads) outgoing.destroy();
    const outcomes = await Promise.all(uploads.map(({ outcome }) => outcome));
    expect(new Set(outcomes)).toEqual(new Set(['server_busy', 'aborted']));
    await expectRecovered();
  },
);

test('keepRawBody keeps no more of strangers than the budget has room for', async () => {
  const body = Buffer.alloc(9 * MIB, ' ');
  const uploads = Array.from({ length: 80 }, () =>
    open('keepRawBody', { 'content-length': body.length + 1 }),
  );
  await Promise.all(uploads.map(({ outgoing }) => new Promise((resolve) => outgoing.write(body, resolve))));
  expect(await send('keepRawBody', JSON.stringify(DATA), { 'pct-token': token })).toBe('served');
  for (const { outgoing } of uploads) outgoing.end(' ');
  expect(new Set(await Promise.all(uploads.map(({ outcome }) => outcome)))).toEqual(
    new Set(['token_missing']),
  );
  await expectRecovered();
});
