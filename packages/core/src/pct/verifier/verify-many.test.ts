import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memoryStore } from '../../audit/store/memory.ts';
import { createIssuer } from '../issuer/issuer.ts';
import { createVerifier } from './verifier.ts';

const USE = { action: 'process', purpose: 'service_delivery' };
const shared = { secret: 'k'.repeat(32), singleOrganisation: true };
const defaults = {
  subject_id: 'visit:17',
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['personal'],
  lawful_basis: { bases: ['contract'] },
  allowed_purposes: [USE.purpose],
  jurisdiction_rules: { permitted_regions: ['GB'] },
};
const CONSENTED = {
  lawful_basis: { bases: ['consent'] },
  consent_status: true,
  consent_scope: [USE.purpose],
  consent_record_ref: 'https://clinic.example/consent/17',
};
const issuerWith = (store?) => createIssuer({ id: 'urn:clinic', defaults, store, ...shared });
const issuer = issuerWith();

const rowFor = async (data, claims?) => ({ data, pct: (await issuer.issue({ json: data, claims })).token });
const rowsFor = (length, claims?) => Promise.all(Array.from({ length }, (_, n) => rowFor({ n }, claims)));
const outcomes = (results) => results.map(({ decision, code }) => code ?? decision);
const never = () => new Promise(() => {});

/** `faults` gets the sound store, and gives the methods to use in place of its own. */
function setUp(options = {}, faults = (_sound) => ({})) {
  const sound = memoryStore();
  const calls = [];
  const methods = Object.entries({ ...sound, ...faults(sound) }).filter(([, method]) => method);
  const counted = methods.map(([name, method]) => [name, (...args) => calls.push(name) && method(...args)]);
  const store = Object.freeze(Object.fromEntries(counted));
  const verifier = createVerifier({
    issuers: { [issuer.id]: shared },
    region: 'GB',
    store,
    onDecision() {},
    ...options,
  });
  const count = (name) => calls.filter((called) => called === name).length;
  return { verifier, sound, calls, count, records: () => Array.fromAsync(sound.records()) };
}

test('gives each row what verify gives it, with its record in order under one request_id', async () => {
  const { verifier, sound, records } = setUp();
  const good = await rowFor({ n: 1 });
  const replaced = await issuer.issue({ json: 2 });
  await issuerWith(sound).deprecate(replaced.claims);
  const kinds = [
    good,
    { ...good, data: { n: 2 } },
    { ...good, pct: `${good.pct.slice(0, -8)}AAAAAAAA` },
    { data: 2, pct: replaced.token },
    await rowFor(null),
    await rowFor([3], { allowed_purposes: ['marketing_general'] }),
  ];
  const alone = await Promise.all(
    kinds.map(({ data, pct }) => verifier.verify({ ...USE, token: pct, json: data })),
  );
  expect(new Set(outcomes(alone)).size).toBeGreaterThan(4);

  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(kinds.length - 1), { maxLength: 12 }), async (picks) => {
      const before = (await records()).length;
      const results = await verifier.verifyMany(
        picks.map((pick) => kinds[pick]),
        USE,
      );
      expect(results).toEqual(picks.map((pick) => ({ ...alone[pick], auditId: expect.any(String) })));
      const made = (await records()).slice(before);
      expect(made.map(({ audit_id }) => audit_id)).toEqual(results.map(({ auditId }) => auditId));
      expect(new Set(made.map(({ request_id }) => request_id)).size).toBe(Math.min(picks.length, 1));
    }),
    { seed: 15, numRuns: 30 },
  );
});

test('blocks a bad item alone, whatever its shape', async () => {
  const { verifier, records } = setUp();
  const good = await rowFor({ n: 1 });
  const { pct } = good;
  const fails = () => {
    throw new Error('Not loaded.');
  };
  const cycle = {};
  cycle.self = cycle;
  const cases = [
    [null, 'token_missing'],
    [undefined, 'token_missing'],
    [pct, 'token_missing'],
    [[good], 'token_missing'],
    [Object.defineProperty({ pct }, 'data', { get: fails }), 'token_missing'],
    [{ data: 1, pct: 7 }, 'token_malformed'],
    [{ pct }, 'data_integrity_failure'],
    ...[1n, Number.NaN, new Map(), cycle, () => good.data, { toJSON: fails }, '\ud800'].map((data) => [
      { data, pct },
      'body_invalid',
    ]),
    [{ ...good, id: 17 }, 'ALLOW'],
  ];
  const results = await verifier.verifyMany(
    cases.map(([row]) => row),
    USE,
  );
  expect(outcomes(results)).toEqual(cases.map(([, outcome]) => outcome));
  expect(await records()).toHaveLength(cases.length);
});

test('refuses what is no list, too long a list and an unknown option, before any record', async () => {
  const { verifier, calls } = setUp();
  const row = await rowFor(1);
  await expect(verifier.verifyMany(row, USE)).rejects.toThrow('pass a list');
  await expect(verifier.verifyMany(Array(10_001).fill(row), USE)).rejects.toThrow('the limit is 10000 items');
  await expect(verifier.verifyMany([row], { ...USE, token: row.pct })).rejects.toThrow('"token"');
  expect(await verifier.verifyMany([], USE)).toEqual([]);
  expect(calls).toEqual([]);
});

const CSV = { data: 'a,b\r\n', format: 'text/csv' };
const bytes = (text) => new TextEncoder().encode(text);

test.each([
  ['a string as a JSON value', { json: 'note' }, 'note', true],
  ['a string that only looks like JSON', { json: '{"a":1,"a":2}' }, '{"a":1,"a":2}', true],
  ['JSON text', { json: { a: 1, b: 2 } }, ' { "b": 2, "a": 1 }', true],
  ['bytes of JSON', { json: { a: 1 } }, bytes('{ "a": 1 }'), true],
  ['text in the signed format', CSV, CSV.data, true],
  ['a Blob', CSV, new Blob([CSV.data]), true],
  ['text for signed bytes', { data: bytes('note') }, 'note', true],
  ['the text of a number, under "format"', { json: 42 }, '42', true, 'application/json'],
  ['a string in the place of false', { json: false }, 'false', false],
  ['a string in the place of a number', { json: 42 }, '42', false],
  ['a string value, under "format"', { json: '42' }, '42', false, 'application/json'],
  ['other text', CSV, 'a,c\r\n', false],
])('data: %s', async (_name, signed, data, isAllowed, format?) => {
  const { token } = await issuer.issue(signed);
  const results = await setUp().verifier.verifyMany([{ data, pct: token }], { ...USE, format });
  expect(outcomes(results)).toEqual([isAllowed ? 'ALLOW' : 'data_integrity_failure']);
});

test('cures each row that a transform can', async () => {
  const { verifier } = setUp();
  const rows = [
    await rowFor({ iban: 'GB1', n: 1 }, { data_categories: ['personal', 'financial'] }),
    await rowFor(2),
  ];
  const transform = { redact: ['/iban'], cures: ['financial'] };
  const results = await verifier.verifyMany(rows, {
    ...USE,
    refuseCategories: ['financial'],
    transform,
    issuer,
  });
  expect(outcomes(results)).toEqual(['TRANSFORM', 'ALLOW']);
  expect(new TextDecoder().decode(results[0].transformed.data)).not.toContain('GB1');
});

describe('the store', async () => {
  const rows = await rowsFor(600);

  test('is asked in groups', async () => {
    const { verifier, count } = setUp();
    const results = await verifier.verifyMany(rows, { ...USE, singleUse: true });
    expect(new Set(outcomes(results))).toEqual(new Set(['ALLOW']));
    expect(['flagged', 'appendMany', 'append', 'spend'].map(count)).toEqual([3, 3, 0, 10]);
  });

  test('keeps the records in order where it has no appendMany', async () => {
    let turn = 0;
    const { verifier, records, count } = setUp({}, (sound) => ({
      appendMany: undefined,
      async append(entry) {
        if (turn++ % 3 === 0) await new Promise(setImmediate);
        return sound.append(entry);
      },
    }));
    const results = await verifier.verifyMany(rows, USE);
    expect((await records()).map(({ audit_id }) => audit_id)).toEqual(results.map(({ auditId }) => auditId));
    expect(count('flagged')).toBe(3);
  });

  test('allows nothing unrecorded when it fails half-way, and gives those tokens back', async () => {
    let call = 0;
    const { verifier, records } = setUp({}, (sound) => ({
      appendMany: (entries) =>
        ++call === 2 ? Promise.reject(new Error('Full.')) : sound.appendMany(entries),
    }));
    const results = await verifier.verifyMany(rows, { ...USE, singleUse: true });
    const allowed = results.filter(({ decision }) => decision === 'ALLOW');
    expect(new Set(outcomes(results))).toEqual(new Set(['ALLOW', 'store_unavailable']));
    expect((await records()).map(({ audit_id }) => audit_id)).toEqual(allowed.map(({ auditId }) => auditId));
    const again = await verifier.verifyMany(rows, { ...USE, singleUse: true });
    expect(outcomes(again)).toEqual(results.map(({ code }) => (code ? 'ALLOW' : 'token_replayed')));
  });

  test('is not waited for once a row when it is silent', async () => {
    const { verifier, count } = setUp({ timeoutMs: 20 }, () => ({ appendMany: undefined, append: never }));
    expect(new Set(outcomes(await verifier.verifyMany(rows, USE)))).toEqual(new Set(['store_unavailable']));
    expect(count('append')).toBeLessThan(5);
  });
});

test('passes a singleUse token once, within a list and across lists', async () => {
  const rows = await rowsFor(8);
  const lists = fc.array(fc.array(fc.nat(rows.length - 1), { maxLength: 10 }), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(lists, async (all) => {
      const { verifier } = setUp();
      const used = new Set();
      for (const picks of all) {
        const results = await verifier.verifyMany(
          picks.map((pick) => rows[pick]),
          { ...USE, singleUse: true },
        );
        expect(outcomes(results)).toEqual(
          picks.map((pick) => (used.has(pick) ? 'token_replayed' : used.add(pick) && 'ALLOW')),
        );
      }
    }),
    { seed: 15, numRuns: 40 },
  );
});

describe('a consent function', async () => {
  const rows = await rowsFor(200, CONSENTED);

  test('is asked of 16 rows at a time, and a failure blocks its row alone', async () => {
    let [asked, open, most] = [0, 0, 0];
    async function consent() {
      const turn = asked++;
      most = Math.max(most, ++open);
      await new Promise(setImmediate);
      open--;
      if (turn === 5) throw new Error('Down.');
      return true;
    }
    const results = await setUp({ consent }).verifier.verifyMany(rows, USE);
    expect(outcomes(results)).toEqual(rows.map((_, at) => (at === 5 ? 'consent_unavailable' : 'ALLOW')));
    expect(most).toBe(16);
  });

  test('is not waited for once a row when it is silent', async () => {
    let asked = 0;
    const { verifier } = setUp({ timeoutMs: 20, consent: () => ++asked && never() });
    expect(new Set(outcomes(await verifier.verifyMany(rows, USE)))).toEqual(new Set(['consent_unavailable']));
    expect(asked).toBeLessThan(100);
  });
});
