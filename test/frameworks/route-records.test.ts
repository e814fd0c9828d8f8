import { createIssuer, decodeUnverified, generateKey, memoryStore } from '@pctkit/core';
import { issuePct, requirePct } from '@pctkit/hono';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import { expectProblem, HEALTH, RECORD, REDACTING, setUp, USE } from './setup.ts';

const key = await generateKey();
const AGGREGATE = { transformation: 'aggregation' };
const issuerWith = ({ clock }, store?) => createIssuer({ id: 'https://lab.example', key, clock, store });
const recordsOf = (kit, token) =>
  Array.fromAsync(kit.store.records({ pctId: decodeUnverified(token).payload.pct_id }));

function deriving(c) {
  c.var.pct.derive(AGGREGATE);
  return c.json(RECORD);
}

/** Each gives a route's steps, and puts the new token in the response's header. */
const WAYS = {
  derive: (route) => [requirePct(route), deriving],
  'derive behind issuePct': ({ issuer, ...route }) => [requirePct(route), issuePct({ issuer }), deriving],
  'derive with an earlier issuer': ({ issuer, ...route }) => [
    issuePct({ issuer }),
    requirePct(route),
    deriving,
  ],
  seal: (route) => [
    requirePct(route),
    async (c) => c.json({}, 200, { 'PCT-Token': (await c.var.pct.seal(RECORD, AGGREGATE)).pct }),
  ],
  transform: (route) => [
    requirePct({ ...route, ...REDACTING }),
    (c) => c.json({}, 200, { 'PCT-Token': c.var.pct.token }),
  ],
};

describe.each([
  ['no store', (kit) => issuerWith(kit)],
  ['another store', (kit) => issuerWith(kit, memoryStore())],
  ["the verifier's store", (kit) => issuerWith(kit, kit.store)],
  ["another handle on the verifier's store", (kit) => issuerWith(kit, { ...kit.store })],
  ['a wrapper around it', (kit) => ({ ...issuerWith(kit, kit.store) })],
])('an issuer with %s', (_name, issuerOf) => {
  test.each(Object.entries(WAYS))("has %s recorded once in the verifier's store", async (_way, stepsOf) => {
    const kit = await setUp({ claims: HEALTH });
    const app = new Hono().post('/', ...stepsOf({ ...kit.route, issuer: issuerOf(kit) }));
    const response = await app.request('/', await kit.post(RECORD));
    const verification = (await kit.records()).find(({ decision }) => decision);
    expect(await recordsOf(kit, response.headers.get('pct-token'))).toMatchObject([
      {
        record_type: 'derivation',
        derived_from: verification.pct_id,
        request_id: verification.request_id,
        issuer: 'https://lab.example',
        kid: key.kid,
        details: {
          transformation: expect.any(String),
          parent_issuer: kit.issuer.id,
          subject_id: 'test:subject',
        },
      },
    ]);
  });
});

test("records a transform that verify() makes in the verifier's store", async () => {
  const kit = await setUp({ claims: HEALTH });
  const input = {
    token: await kit.token(RECORD),
    json: RECORD,
    ...USE,
    ...REDACTING,
    issuer: issuerWith(kit),
  };
  const { transformed } = await kit.verifier.verify(input);
  expect(await recordsOf(kit, transformed.token)).toMatchObject([{ record_type: 'derivation' }]);
});

test("withholds the data if the verifier's store cannot take the derivation", async () => {
  const kept = memoryStore();
  const append = (entry) => (entry.derived_from ? Promise.reject(new Error('full')) : kept.append(entry));
  const kit = await setUp({ store: { ...kept, append } });
  const app = new Hono().post('/', requirePct({ ...kit.route, issuer: issuerWith(kit) }), deriving);
  await expectProblem(await app.request('/', await kit.post(RECORD)), 503, 'store_unavailable');
});

test('derives nothing from a token that was deprecated while the handler ran', async () => {
  const kit = await setUp();
  const deprecating = async (c, next) => next(await kit.issuer.deprecate(c.var.pct.claims));
  const app = new Hono().post(
    '/',
    requirePct({ ...kit.route, issuer: issuerWith(kit) }),
    deprecating,
    deriving,
  );
  await expectProblem(
    await app.request('/', await kit.post(RECORD)),
    500,
    'response_not_bound',
    /deprecated/,
  );
});
