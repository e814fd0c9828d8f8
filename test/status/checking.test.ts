import { readFileSync } from 'node:fs';
import { createIssuer, createVerifier, memoryStore, withdraw } from '@pctkit/core';
import { createEgress } from '@pctkit/core/egress';
import { requirePct } from '@pctkit/hono';
import { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import {
  CLAIMS,
  CLINIC,
  entryOf,
  json,
  KEY,
  LAB,
  OTHER_KEY,
  packed,
  partner,
  publicSet,
  publisher,
  reader,
  USE,
} from './parties.ts';

const withdrawAt = ({ store, id, clock }, { claims }) =>
  withdraw({ store, issuer: id, pctId: claims.pct_id, clock });
const unavailable = (cause) => ({
  decision: 'BLOCK',
  code: 'status_unavailable',
  reasons: [expect.stringContaining(cause)],
});
const expiryReason = async (store) =>
  (await Array.fromAsync(store.records())).at(-1).checks_performed[1].reason;

describe('a verifier', () => {
  test('hears of a withdrawal and a deprecation once its copy is 60 s old, and lets the data be deleted', async () => {
    const clinic = publisher();
    const lab = reader(clinic);
    const [gone, old, kept] = [await clinic.issue(), await clinic.issue(), await clinic.issue()];
    expect(await lab.codeOf(gone)).toBeUndefined();
    await withdrawAt(clinic, gone);
    await clinic.issuer.deprecate(old.claims);
    clinic.clock.advance(59);
    expect(await lab.codeOf(gone)).toBeUndefined();
    clinic.clock.advance(1);
    expect(await lab.codeOf(gone)).toBe('token_withdrawn');
    expect(await lab.codeOf(gone, { action: 'delete' })).toBeUndefined();
    expect(await lab.codeOf(old)).toBe('token_deprecated');
    expect(await lab.codeOf(kept)).toBeUndefined();
    expect(clinic.fetch).toHaveBeenCalledTimes(2);
  });

  test("takes a partner's list until its exp, however long ago it was signed, and asks again each minute", async () => {
    const clinic = partner();
    const [lab, issued, now] = [reader(clinic), await clinic.issue(), clinic.clock() / 1000];
    const times = { iat: now - 600, exp: now + 600, ttl: 43_200 };
    clinic.serves(clinic.list(times));
    expect([await lab.codeOf(issued), await lab.codeOf(issued)]).toEqual([undefined, undefined]);
    expect(clinic.fetch).toHaveBeenCalledOnce();
    clinic.serves(clinic.list({ ...times, iat: now - 300, status_list: packed([1]) }));
    clinic.clock.advance(60);
    expect(await lab.codeOf(issued)).toBe('token_withdrawn');
  });

  test('lets what it has heard to be withdrawn be deleted while the list is down, and nothing else', async () => {
    const clinic = publisher();
    const lab = reader(clinic);
    const [gone, kept] = [await clinic.issue(), await clinic.issue()];
    await withdrawAt(clinic, gone);
    await lab.verify(gone);
    clinic.fetch.mockImplementation(async () => new Response('', { status: 500 }));
    clinic.clock.advance(600);
    expect(await lab.codeOf(gone, { action: 'delete' })).toBeUndefined();
    expect(await lab.codeOf(kept, { action: 'delete' })).toBe('status_unavailable');
    expect(await lab.codeOf(gone)).toBe('status_unavailable');
  });

  test('shares one fetch among verifiers made for each request', async () => {
    const clinic = publisher();
    const issued = await clinic.issue();
    const codes = await Promise.all(Array.from({ length: 20 }, () => reader(clinic).codeOf(issued)));
    expect(codes).toEqual(Array(20).fill(undefined));
    expect(clinic.fetch).toHaveBeenCalledOnce();
  });

  test('takes no copy that only another verifier had reason to trust', async () => {
    const clinic = partner();
    const issued = await clinic.issue();
    clinic.serves(clinic.list({}, {}, OTHER_KEY));
    const jwks = publicSet(KEY, OTHER_KEY);
    expect(await reader(clinic, { jwks }).codeOf(issued)).toBeUndefined();
    expect(await reader(clinic, { jwks, revokedKids: [OTHER_KEY.kid] }).verify(issued)).toMatchObject(
      unavailable('signature'),
    );
  });

  test('is not held back by a list whose key has since been revoked', async () => {
    const clinic = partner();
    const issued = await clinic.issue();
    const jwks = publicSet(KEY, OTHER_KEY);
    clinic.serves(clinic.list({ pctkit_revision: 1e9 }, {}, OTHER_KEY));
    await reader(clinic, { jwks }).verify(issued);
    clinic.serves(clinic.list({ pctkit_revision: 1, status_list: packed([1]) }));
    expect(await reader(clinic, { jwks, revokedKids: [OTHER_KEY.kid] }).codeOf(issued)).toBe(
      'token_withdrawn',
    );
  });

  test('records that a status was not checked, with no statusUrl or no entry', async () => {
    const clinic = publisher();
    const { jwks } = clinic.trust;
    const unconfigured = reader({ ...clinic, trust: { jwks } });
    expect(await unconfigured.codeOf(await clinic.issue())).toBeUndefined();
    expect(await expiryReason(unconfigured.store)).toMatch(/status was not checked.*statusUrl/);

    const lab = reader(clinic);
    const before = createIssuer({ id: CLINIC, key: KEY, defaults: CLAIMS, clock: clinic.clock });
    expect(await lab.codeOf(await before.issue({ json }))).toBeUndefined();
    expect(await expiryReason(lab.store)).toMatch(/status was not checked.*no status entry/);
    expect(clinic.fetch).not.toHaveBeenCalled();
  });

  test.each([
    [{ statusUrl: undefined }, 'lift a limit'],
    [{ statusUrl: 'http://clinic.example/status/' }, 'https'],
    [{ statusUrl: `${CLINIC}/status?list=` }, 'no query'],
    [{ statusMaxAgeMs: 1000 }, 'statusMaxAgeMs'],
  ])('refuses the options %o', (trust, advice) => {
    const issuers = { [CLINIC]: { jwks: publicSet(KEY), ...trust } };
    expect(() => createVerifier({ issuers, region: 'GB', store: memoryStore() })).toThrow(advice);
  });

  test.each([
    ...[
      'https://elsewhere.example/status/1',
      'https://clinic.example.elsewhere.example/status/1',
      'https://clinic.example@elsewhere.example/status/1',
      'https://user@clinic.example/status/1',
      'http://clinic.example/status/1',
      'https://clinic.example:8443/status/1',
      ...[
        '-admin/1',
        '/../admin',
        '/a/../../admin',
        '/%2e%2e/admin',
        '/a%2f..%2f..%2fadmin',
        '/a\\..\\..\\admin',
        '/..;/admin',
        '/.\t./admin',
        '//1',
        '/1?to=admin',
        '/1#a',
        '/1\n',
      ].map((rest) => `${CLINIC}/status${rest}`),
      7,
    ].map((uri) => ({ uri })),
    ...[-1, 0.5, '0', null, 2 ** 53].map((idx) => ({ idx })),
  ])('blocks the entry %j, and fetches nothing', async (entry) => {
    const clinic = partner();
    expect(await reader(clinic).codeOf(await clinic.issue(entry))).toBe('claims_invalid');
    expect(clinic.fetch).not.toHaveBeenCalled();
  });

  test.each([1, 2, 4, 8])('reads %i bits an entry, and blocks on every value but 0', async (bits) => {
    const clinic = partner();
    const lab = reader(clinic, { statusMaxAgeMs: 0 });
    const idx = 16 / bits - 1;
    const [issued, neighbour] = [await clinic.issue({ idx }), await clinic.issue({ idx: idx - 1 })];
    for (const status of [0, 1, 2, 3, 8, 128].filter((value) => value < 2 ** bits)) {
      clinic.clock.advance(1);
      clinic.serves(clinic.list({ status_list: packed([0, status << (8 - bits)], bits) }));
      const code =
        status === 0
          ? undefined
          : ({ 1: 'token_withdrawn', 3: 'token_deprecated' }[status] ?? 'token_suspended');
      expect([await lab.codeOf(issued), await lab.codeOf(neighbour)]).toEqual([code, undefined]);
    }
  });
});

describe('a list that cannot be used', () => {
  const NOW = partner().clock() / 1000;
  test.each([
    ['down', '500', (clinic) => clinic.serves('', { status: 500 })],
    [
      'a redirect',
      '302',
      (clinic) => clinic.serves(null, { status: 302, headers: { location: `${CLINIC}/status/2` } }),
    ],
    ['held by a cache', 'cache', (clinic) => clinic.serves(clinic.list(), { headers: { age: '61' } })],
    ['no JWT', 'base64url', (clinic) => clinic.serves('<html>')],
    ["another key's", 'signature', (clinic) => clinic.serves(clinic.list({}, { kid: KEY.kid }, OTHER_KEY))],
    ['under another algorithm', 'signature', (clinic) => clinic.serves(clinic.list({}, { alg: 'none' }))],
    ['with a "crit" header', 'signature', (clinic) => clinic.serves(clinic.list({}, { crit: ['b64'] }))],
    ['of another type', '"typ"', (clinic) => clinic.serves(clinic.list({}, { typ: 'PCT' }))],
    ...[
      ["another URI's", '"sub"', { sub: `${CLINIC}/status/2` }],
      ['expired', 'expired', { exp: NOW }],
      [
        "pctkit's, and replayed to a new process",
        'stale',
        { iat: NOW - 71, exp: NOW + 60, pctkit_revision: 0 },
      ],
      ['old, with no "exp"', 'stale', { iat: NOW - 71 }],
      ['from the future', 'future', { iat: NOW + 6 }],
      ['undated', '"iat"', { iat: undefined }],
      ['too short', 'too short', { status_list: packed([]) }],
      ['of another width', 'malformed', { status_list: packed([0], 3) }],
      ['not compressed', 'zlib', { status_list: { bits: 2, lst: 'AAAA' } }],
      ['a compression bomb', '8 MiB', { status_list: packed(new Uint8Array(8 * 2 ** 20 + 1)) }],
    ].map(([name, cause, payload]) => [name, cause, (clinic) => clinic.serves(clinic.list(payload))]),
  ])('blocks when it is %s, until it is mended', async (_name, cause, spoil) => {
    const clinic = partner();
    const [lab, issued] = [reader(clinic, { statusMaxAgeMs: 60_000 }), await clinic.issue()];
    spoil(clinic);
    expect(await lab.verify(issued)).toMatchObject(unavailable(cause));
    expect(await lab.verify(issued)).toMatchObject(unavailable(cause));
    expect(clinic.fetch.mock.calls).toMatchObject([[clinic.uri, { redirect: 'manual' }]]);
    clinic.clock.advance(60);
    clinic.serves(clinic.list());
    expect(await lab.codeOf(issued)).toBeUndefined();
  });

  test('blocks when it does not come', async () => {
    const clinic = partner();
    clinic.fetch.mockReturnValue(new Promise(() => {}));
    expect(await reader(clinic, {}, { timeoutMs: 20 }).verify(await clinic.issue())).toMatchObject(
      unavailable('No answer'),
    );
  });

  test.each([
    ['its age', {}, 60],
    ['its exp', { exp: NOW + 10 }, 10],
    ['its ttl', { ttl: 10 }, 10],
    ['its iat', { iat: NOW - 65 }, 6],
  ])('leaves no copy to serve past %s', async (_name, payload, seconds) => {
    const clinic = partner();
    const [lab, issued] = [reader(clinic), await clinic.issue()];
    clinic.serves(clinic.list(payload));
    await lab.verify(issued);
    clinic.serves('', { status: 500 });
    clinic.clock.advance(seconds - 1);
    expect(await lab.codeOf(issued)).toBeUndefined();
    clinic.clock.advance(1);
    expect(await lab.codeOf(issued)).toBe('status_unavailable');
  });

  test.each([
    ['the time that it spent in a cache', { age: '50' }, 10],
    ['a clock that is set back', {}, -60],
  ])('leaves no copy fresh despite %s', async (_name, headers, seconds) => {
    const clinic = partner();
    const lab = reader(clinic, {}, { clockTolerance: 120 });
    const issued = await clinic.issue();
    clinic.serves(clinic.list({ exp: NOW + 600 }), { headers });
    expect(await lab.codeOf(issued)).toBeUndefined();
    clinic.serves('', { status: 500 });
    clinic.clock.advance(seconds);
    expect(await lab.codeOf(issued)).toBe('status_unavailable');
  });

  test.each([0, 1])("never replaces a partner's list that is %i s newer", async (seconds) => {
    const clinic = partner();
    const [lab, issued, earlier] = [
      reader(clinic, { statusMaxAgeMs: 0 }),
      await clinic.issue(),
      clinic.list(),
    ];
    clinic.clock.advance(seconds);
    clinic.serves(clinic.list({ status_list: packed([1]) }));
    expect(await lab.codeOf(issued)).toBe('token_withdrawn');
    clinic.serves(earlier);
    expect(await lab.verify(issued)).toMatchObject(unavailable('older'));
  });

  test("is told from a newer one of pctkit's, whatever the servers' clocks say", async () => {
    const clinic = publisher();
    const ahead = publisher({ store: clinic.store, clock: () => clinic.clock() + 3000 });
    const [lab, issued] = [reader(clinic, { statusMaxAgeMs: 0 }), await clinic.issue()];
    const earlier = await ahead.fetch(entryOf(issued).uri);
    clinic.fetch.mockResolvedValueOnce(earlier.clone());
    expect(await lab.codeOf(issued)).toBeUndefined();
    await withdrawAt(clinic, issued);
    expect(await lab.codeOf(issued)).toBe('token_withdrawn');
    clinic.fetch.mockResolvedValueOnce(earlier);
    expect(await lab.verify(issued)).toMatchObject(unavailable('older'));
  });
});

describe('a withdrawal that comes after the request did', () => {
  async function setUp() {
    const clinic = publisher();
    const issued = await clinic.issue();
    return {
      clinic,
      issued,
      lab: reader(clinic, { statusMaxAgeMs: 0 }),
      meanwhile: () => withdrawAt(clinic, issued),
    };
  }

  test('is heeded once the data has come', async () => {
    const { lab, issued, meanwhile } = await setUp();
    const data = () => meanwhile().then(() => JSON.stringify(json));
    expect(await lab.codeOf(issued, { json: undefined, data })).toBe('token_withdrawn');
  });

  test('blocks its row alone in verifyMany', async () => {
    const { clinic, lab, issued, meanwhile } = await setUp();
    const rows = [issued, await clinic.issue()].map(({ token }) => ({ data: json, pct: token }));
    await meanwhile();
    expect((await lab.verifier.verifyMany(rows, USE)).map(({ code }) => code)).toEqual([
      'token_withdrawn',
      undefined,
    ]);
  });

  test('stops egress', async () => {
    const { lab, issued, meanwhile } = await setUp();
    const fetch = vi.fn();
    const egress = createEgress({
      verifier: lab.verifier,
      fetch,
      destinations: { [LAB]: { region: 'GB', action: 'transfer' } },
    });
    const send = egress.fetchFor([await lab.verify(issued)]);
    await meanwhile();
    expect(await (await send(LAB)).json()).toMatchObject({ code: 'token_withdrawn' });
    expect(fetch).not.toHaveBeenCalled();
  });

  test('stops egress, check() and derive after a TRANSFORM', async () => {
    const { clinic, lab } = await setUp();
    const issued = await clinic.issue({ data_categories: ['personal', 'financial'] });
    const fetch = vi.fn(async () => new Response('{}'));
    const destinations = { [LAB]: { region: 'GB', action: 'process' } };
    const egress = createEgress({ verifier: lab.verifier, fetch, destinations });
    const guard = requirePct({
      verifier: lab.verifier,
      issuer: createIssuer({ id: LAB, key: KEY, clock: clinic.clock }),
      refuseCategories: ['financial'],
      transform: { cures: ['financial'], redact: ['/visit'] },
      ...USE,
    });
    const app = new Hono().post('/', guard, async (c) => {
      const { pct } = c.var;
      const codes = async () => [
        (await (await egress.fetchFor([pct])(LAB)).json()).code,
        (await pct.check(USE)).code,
        (await pct.seal(json).catch((error) => error.cause ?? error)).code,
      ];
      const before = await codes();
      await withdrawAt(clinic, issued);
      return c.json([pct.decision, before, await codes()]);
    });
    const headers = { 'PCT-Token': issued.token, 'Content-Type': 'application/json' };
    const response = await app.request('/', { method: 'POST', headers, body: JSON.stringify(json) });
    expect(await response.json()).toEqual([
      'TRANSFORM',
      Array(3).fill(null),
      Array(3).fill('token_withdrawn'),
    ]);
  });

  test.each(['shares', 'lacks'])(
    "stops check() and derive, where the issuer %s the verifier's store",
    async (how) => {
      const { clinic, lab, issued, meanwhile } = await setUp();
      const issuer = createIssuer({
        id: LAB,
        key: KEY,
        clock: clinic.clock,
        ...(how === 'shares' && { store: lab.store }),
      });
      const app = new Hono().post('/', requirePct({ verifier: lab.verifier, issuer, ...USE }), async (c) => {
        await c.var.pct.seal(json);
        await meanwhile();
        const sealed = await c.var.pct.seal(json).catch((error) => error.cause ?? error);
        return c.json([(await c.var.pct.check(USE)).code, sealed.code]);
      });
      const headers = { 'PCT-Token': issued.token, 'Content-Type': 'application/json' };
      const response = await app.request('/', { method: 'POST', headers, body: JSON.stringify(json) });
      expect(await response.json()).toEqual(['token_withdrawn', 'token_withdrawn']);
    },
  );
});

test.skipIf(!process.env.PCTKIT_VECTORS)("the draft's own lists read correctly", async () => {
  const vectors = JSON.parse(readFileSync(`${process.env.PCTKIT_VECTORS}/status-list/lists.json`, 'utf8'));
  expect(vectors.map(({ status_list }) => status_list.bits)).toEqual(expect.arrayContaining([1, 2, 4, 8]));
  const codes = [undefined, 'token_withdrawn', 'token_suspended', 'token_deprecated'];
  for (const { status_list, statuses } of vectors) {
    const clinic = partner();
    const lab = reader(clinic);
    clinic.serves(clinic.list({ status_list }));
    const listed = Object.keys(statuses).map(Number);
    for (const idx of [...listed, ...listed.slice(0, 10).map((at) => at + 1)]) {
      const status = statuses[idx] ?? 0;
      expect(await lab.codeOf(await clinic.issue({ idx })), `${idx}`).toBe(
        status < 4 ? codes[status] : 'token_suspended',
      );
    }
  }
});
