import { gunzipSync, gzipSync } from 'node:zlib';
import { memoryStore } from '@pctkit/core';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { decodeReceipts, publishStatusList, revoke } from '../src/index.ts';
import { alice, bob, callOf, clock, NOW, outcome, rootOf, subOf } from './parties.ts';

const at = async (statusIndex) => callOf(await rootOf({ statusIndex }));
const ninth = await at(9);
const bits = Uint8Array.of(0x80, 0x40);
const encoded = (bytes) => `u${gzipSync(bytes).toString('base64url')}`;
const credential = (subject = {}, more = {}) =>
  JSON.stringify({
    credentialSubject: { statusPurpose: 'revocation', encodedList: encoded(bits), ...subject },
    ...more,
  });
const under = (source, bundle = ninth, options = {}) =>
  outcome(bundle, { statusLists: { [alice.did]: source }, ...options });
const saved = (text, format?) => ({ document: Buffer.from(text), format });

test.each([
  [0, 'receipt_revoked'],
  [7, 'ALLOW'],
  [9, 'receipt_revoked'],
  [15, 'ALLOW'],
  [16, 'receipt_revoked'],
])('index %i of the bits 80 40 gives %s, in both formats', async (index, expected) => {
  expect(await under(saved(credential()), await at(index))).toBe(expected);
  expect(await under(saved(bits, 'bytes'), await at(index))).toBe(expected);
});

test.each([
  ['no list for the issuer', () => outcome(ninth, { statusLists: { [bob.did]: saved(credential()) } })],
  ['no store to ask', () => under('store')],
  [
    'a function that gives plain http',
    () =>
      outcome(ninth, {
        statusLists: () => ({ url: 'http://status.example/', fetch: async () => new Response(credential()) }),
      }),
  ],
  ['an error page', () => under(saved('<html>Down for repairs</html>'))],
  ['an error page, read as bytes', () => under(saved('<html>Down for repairs</html>', 'bytes'))],
  ['a credential, read as bytes', () => under(saved(credential(), 'bytes'))],
  ['gzip, read as bytes', () => under(saved(gzipSync(bits), 'bytes'))],
  ['another purpose', () => under(saved(credential({ statusPurpose: 'message' })))],
  ['a list for refreshing alone', () => under(saved(credential({ statusPurpose: ['refresh'] })))],
  ['an expired 1.1 list', () => under(saved(credential({}, { expirationDate: '2026-03-01T11:59:59Z' })))],
  ['entries of two bits', () => under(saved(credential({ statusSize: 2 })))],
  ['a list that has ended', () => under(saved(credential({}, { validUntil: '2026-03-01T11:59:59Z' })))],
  ['a list that has not begun', () => under(saved(credential({}, { validFrom: '2026-03-01T12:00:01Z' })))],
  ['a gzip bomb', () => under(saved(credential({ encodedList: encoded(new Uint8Array(5 * 2 ** 20)) })))],
  [
    'a host that hangs',
    () =>
      under({ url: 'https://status.example/', fetch: () => new Promise(() => {}) }, ninth, { timeoutMs: 20 }),
  ],
])(
  '%s leaves the status unknown',
  async (_name, verify) => {
    expect(await verify()).toBe('status_list_unavailable');
  },
  60_000,
);

test("an index is its own issuer's", async () => {
  const store = memoryStore();
  const options = { store, statusLists: () => 'store' };
  const bundle = await callOf(await subOf(await rootOf({ statusIndex: 1 }), { statusIndex: 2 }));
  await revoke({ store, issuer: bob.did, statusIndex: 1 });
  await revoke({ store, issuer: alice.did, statusIndex: 2 });
  expect(await outcome(bundle, options)).toBe('ALLOW');
  await revoke({ store, issuer: bob.did, statusIndex: 2 });
  expect(await outcome(bundle, options)).toBe('receipt_revoked');
});

test('a copy is used only if asked for, and within both its age and its own end', async () => {
  const clear = credential(
    { encodedList: encoded(new Uint8Array(2)) },
    { validUntil: '2026-03-01T12:00:30Z' },
  );
  const after = async (seconds, maxAgeMs) => {
    const fetch = vi.fn(async () => new Response(credential())).mockResolvedValueOnce(new Response(clear));
    const source = { url: `https://status.example/${seconds}`, fetch, maxAgeMs };
    expect(await under(source)).toBe('ALLOW');
    return under(source, ninth, { clock: () => (NOW + seconds) * 1000 });
  };
  expect(await after(0, undefined)).toBe('receipt_revoked');
  expect(await after(9, 10_000)).toBe('ALLOW');
  expect(await after(10, 10_000)).toBe('receipt_revoked');
  expect(await after(31, 60_000)).toBe('receipt_revoked');
});

test('revocations made at once are all published and recorded', async () => {
  const store = memoryStore();
  const indexes = [0, 1, 9, 9, 131_072];
  await Promise.all(indexes.map((statusIndex) => revoke({ store, issuer: alice.did, statusIndex })));
  const bitsOf = async ({ did }) => {
    const { credentialSubject } = await publishStatusList({ store, issuer: did, clock });
    return gunzipSync(Buffer.from(credentialSubject.encodedList.slice(1), 'base64url'));
  };
  const own = await bitsOf(alice);
  expect([own.length, own[0], own[1], own[16_384]]).toEqual([32_768, 0xc0, 0x40, 0x80]);
  expect((await bitsOf(bob)).equals(Buffer.alloc(16_384))).toBe(true);
  const records = [];
  for await (const record of store.records()) records.push(record);
  expect(records).toMatchObject(
    indexes.map(() => ({ scheme: 'drs', record_type: 'revocation', issuer: alice.did })),
  );
});

test('revoking nothing is an error', async () => {
  await expect(revoke({ store: memoryStore(), issuer: alice.did })).rejects.toThrow('pass the "jti"');
});

test('no damage to a list brings a revoked receipt back', async () => {
  const text = credential();
  const property = fc.asyncProperty(
    fc.nat(text.length),
    fc.nat(6),
    fc.string({ maxLength: 3 }),
    async (place, cut, insert) => {
      const result = await under(saved(text.slice(0, place) + insert + text.slice(place + cut)));
      expect(['receipt_revoked', 'status_list_unavailable']).toContain(result);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
}, 120_000);

test("a list's own dates are judged by the clock, whatever time the bundle is judged at", async () => {
  const [bundle, later] = [await at(7), { at: 'invocation', clock: () => (NOW + 120) * 1000 }];
  const dated = (name) => saved(credential({}, { [name]: '2026-03-01T12:01:00Z' }));
  expect(await under(dated('validFrom'), bundle, later)).toBe('ALLOW');
  expect(await under(dated('validUntil'), bundle, later)).toBe('status_list_unavailable');
});

test('what ends while a list is awaited is refused', async () => {
  const [store, bundle] = [memoryStore(), await callOf(await rootOf({ statusIndex: 7, ttl: 10 }))];
  const during = (event) => {
    const time = { now: NOW };
    const statusLists = async () => {
      await event(time);
      return saved(credential());
    };
    return outcome(bundle, { store, statusLists, clock: () => time.now * 1000 });
  };
  expect(await during(() => {})).toBe('ALLOW');
  expect(await during((time) => Object.assign(time, { now: NOW + 11 }))).toBe('receipt_expired');
  expect(await during(() => revoke({ store, issuer: alice.did, statusIndex: 7 }))).toBe('receipt_revoked');
});

test('a list with further purposes is read', async () => {
  const list = saved(credential({ statusPurpose: ['revocation', 'refresh'] }));
  expect([await under(list), await under(list, await at(7))]).toEqual(['receipt_revoked', 'ALLOW']);
});

test.each([
  ['10', undefined, 'ALLOW'],
  ['11', undefined, 'status_list_unavailable'],
  ['60', 60_000, 'ALLOW'],
  ['80000', 60_000, 'status_list_unavailable'],
])('a copy of Age %s under a maxAgeMs of %s gives %s', async (age, maxAgeMs, expected) => {
  const fetch = async () => new Response(credential(), { headers: { age } });
  expect(await under({ url: 'https://status.example/aged', fetch, maxAgeMs }, await at(7))).toBe(expected);
});

test.each([
  ["a cache's Age", { age: '50' }, {}],
  ["the list's ttl", {}, { ttl: 10_000 }],
])('%s shortens the life of a copy', async (_name, headers, subject) => {
  const clear = new Response(credential({ encodedList: encoded(new Uint8Array(2)), ...subject }), {
    headers,
  });
  const fetch = vi.fn(async () => new Response(credential())).mockResolvedValueOnce(clear);
  const source = { url: 'https://status.example/short', fetch, maxAgeMs: 60_000 };
  const after = (seconds) => under(source, ninth, { clock: () => (NOW + seconds) * 1000 });
  expect([await after(0), await after(9), await after(10)]).toEqual(['ALLOW', 'ALLOW', 'receipt_revoked']);
});

test('a pasted id revokes its receipt, or is refused by name', async () => {
  const bundle = await callOf(await rootOf());
  const { jti } = decodeReceipts(bundle).receipts[0].claims;
  for (const pasted of [`${jti}.`, `${jti}",`, `dr:other,${jti}`, `dr:${jti.slice(3).toUpperCase()}`]) {
    const store = memoryStore();
    await revoke({ store, issuer: alice.did, jti: pasted });
    expect(await outcome(bundle, { store })).toBe('receipt_revoked');
  }
  const revoking = (given) => revoke({ store: memoryStore(), issuer: alice.did, jti, ...given });
  for (const pasted of [`${jti} `, `“${jti}”`, `${jti}\u200B`])
    await expect(revoking({ jti: pasted })).rejects.toThrow('"jti"');
  await expect(revoking({ issuer: `${alice.did}.` })).rejects.toThrow('"issuer"');
});
