import { createHash } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import canonicalize from 'canonicalize';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { all, bytes, ID, key, NOW, SEED, setUp, text, USE } from '../../../test/fixtures.ts';
import { generateKey, memoryStore } from '../../entries/index.ts';
import { readSidecar, writeSidecar } from '../../entries/node.ts';
import { createTestKit } from '../../entries/testing.ts';

vi.spyOn(console, 'warn').mockImplementation(() => {});
const edit = fc.record({
  place: fc.nat(),
  removed: fc.nat(3),
  added: fc.string({ unit: fc.constantFrom(...'AQb9-_.=+/",\\{é\0'), maxLength: 3 }),
});
const edited = (original, { place, removed, added }) => {
  const at = place % (original.length + 1);
  return original.slice(0, at) + added + original.slice(at + removed);
};

describe('damaged input', () => {
  it('never passes a changed token, and always records a named refusal', async () => {
    const { cache, token, verifier } = await setUp();
    const original = await token();
    const inPart = (part, change) =>
      original
        .split('.')
        .map((each, at) =>
          at === part
            ? Buffer.from(edited(Buffer.from(each, 'base64url').toString(), change)).toString('base64url')
            : each,
        )
        .join('.');
    const changed = fc.oneof(
      edit.map((change) => edited(original, change)),
      fc.tuple(fc.nat(1), edit).map(([part, change]) => inPart(part, change)),
      fc
        .constantFrom(...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz')
        .map((last) => original.slice(0, -1) + last),
      fc.anything(),
    );
    await cache(original);
    const property = fc.asyncProperty(changed, async (given) => {
      fc.pre(given !== original);
      const { decision, code, auditId, claims, reasons } = await verifier.verify({
        token: given,
        json: 1,
        ...USE,
      });
      expect({ decision, claims, auditId }).toEqual({
        decision: 'BLOCK',
        claims: undefined,
        auditId: expect.any(String),
      });
      expect(code).toMatch(
        /^(token_(missing|malformed)|issuer_untrusted|key_unknown|signature_invalid|claims_invalid)$/,
      );
      expect(reasons[0]).not.toMatch(/[\w-]{30}/);
    });
    await fc.assert(property, { ...SEED, numRuns: 1000 });
  });

  it('passes a changed body only if it holds the same value', async () => {
    const { issuer, outcome } = await setUp();
    const json = { b: [1, 'é"', null], a: { c: 9 } };
    const { token } = await issuer.issue({ json });
    const property = fc.asyncProperty(edit, async (change) => {
      const data = edited(JSON.stringify(json, null, 1), change);
      const result = await outcome(token, { data });
      if (result === 'ALLOW') expect(JSON.parse(data)).toEqual(json);
      else expect(result).toMatch(/^(body_invalid|data_integrity_failure)$/);
    });
    await fc.assert(property, { ...SEED, numRuns: 1000 });
  });
});

describe('a token seen before', () => {
  it('is checked again for time, binding and policy, and recorded again', async () => {
    const { cache, token, outcome, time, store } = await setUp();
    const seen = await token();
    await cache(seen);
    expect(await outcome(seen, { json: 2 })).toBe('data_integrity_failure');
    expect(await outcome(seen, { json: 1, purpose: 'fraud_prevention' })).toBe('purpose_not_allowed');
    time.now += 3601;
    expect(await outcome(seen)).toBe('token_expired');
    expect((await all(store.records())).filter(({ decision }) => decision)).toHaveLength(6);
  });

  it('means nothing to a verifier with other trust', async () => {
    const { cache, token } = await setUp();
    const seen = await token();
    await cache(seen);
    const other = await setUp({ trust: { key: await generateKey({ kid: key.kid }) } });
    expect(await other.outcome(seen)).toBe('signature_invalid');
  });

  it('has claims that no caller can alter', async () => {
    const { cache, token, verifier, outcome } = await setUp();
    const seen = await token();
    await cache(seen);
    const { claims } = await verifier.verify({ token: seen, json: 1, ...USE });
    expect(() => claims.jurisdiction_rules.permitted_regions.push('US')).toThrow(TypeError);
    expect(() => Object.assign(claims, { expires_at: 0 })).toThrow(TypeError);
    expect(await outcome(seen, { json: 1, region: 'US' })).toBe('region_not_allowed');
  });
});

describe('verify', () => {
  it('blocks a token that expires while its data arrives', async () => {
    const { token, outcome, time } = await setUp();
    async function* slowly() {
      time.now += 3601;
      yield bytes('1');
    }
    expect(await outcome(await token(), { data: slowly() })).toBe('token_expired');
  });

  it('keeps the keys of a bad value out of its reason', async () => {
    const { token, verifier } = await setUp();
    const { code, reasons } = await verifier.verify({
      token: await token(),
      json: { Morag: Number.NaN },
      ...USE,
    });
    expect([code, reasons]).toEqual(['body_invalid', ['JSON cannot hold NaN. Convert it first.']]);
  });

  it('decides nothing on a broken clock', async () => {
    const { token, outcome, time } = await setUp();
    const live = await token();
    time.now = Number.NaN;
    await expect(outcome(live)).rejects.toThrow('"clock" must return milliseconds');
  });

  it('refuses a wrong argument alike on the first call and the hundredth', async () => {
    const { token, outcome } = await setUp();
    const live = await token();
    for (let call = 0; call < 100; call++) {
      await expect(outcome(live, { json: 1, singleuse: true })).rejects.toThrow('has no "singleuse"');
      await expect(outcome(live, { json: 1, action: 'read' })).rejects.toThrow('"action" must be one of');
      await expect(outcome(live, { json: 1, destination: 'UK' })).rejects.toThrow('Write GB');
    }
  });

  it('gives a single use back when its record cannot be stored', async () => {
    const kept = memoryStore();
    const append = vi.fn(kept.append).mockRejectedValueOnce(new Error('full'));
    const { token, outcome } = await setUp({ verifier: { store: { ...kept, append } } });
    const once = await token();
    const use = () => outcome(once, { json: 1, singleUse: true });
    expect([await use(), await use(), await use()]).toEqual(['store_unavailable', 'ALLOW', 'token_replayed']);
  });

  it('gives a single use back when the store spends it too late', async () => {
    const kept = memoryStore();
    const late = Promise.withResolvers();
    const spend = vi
      .fn(kept.spend)
      .mockImplementationOnce((...given) => late.promise.then(() => kept.spend(...given)));
    const refund = vi.fn(kept.refund);
    const { token, outcome } = await setUp({
      verifier: { store: { ...kept, spend, refund }, timeoutMs: 20 },
    });
    const once = await token();
    expect(await outcome(once, { json: 1, singleUse: true })).toBe('store_unavailable');
    late.resolve();
    await vi.waitFor(() => expect(refund).toHaveBeenCalled());
    expect(await outcome(once, { json: 1, singleUse: true })).toBe('ALLOW');
  });

  it('hashes a record by RFC 8785, whatever JSON its details hold', async () => {
    const { outcome, store } = await setUp();
    await outcome('bad');
    const [entry] = await all(store.records());
    const name = fc.constantFrom('a', 'b', '9', '10', '-', '__proto__', 'toJSON', '😀', '\uffff');
    const property = fc.asyncProperty(
      fc.dictionary(name, fc.oneof(fc.jsonValue(), fc.dictionary(name, fc.nat()))),
      async (details) => {
        const { record_hash, ...record } = await store.append({ ...entry, details });
        expect(canonicalize(record.details)).toBe(canonicalize(details));
        expect(record_hash).toBe(createHash('sha256').update(canonicalize(record)).digest('hex'));
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 300 });
  });

  it('hashes a record by RFC 8785, whatever text a caller puts in it', async () => {
    const { token, outcome, store } = await setUp();
    const awkward = '\ud800",\0"details":null $& é';
    await outcome(await token(), {
      json: 1,
      purpose: awkward,
      model: awkward,
      requestor: awkward,
      requestId: awkward,
      requestTimestamp: 1.5,
    });
    const { record_hash, ...record } = (await all(store.records())).at(-1);
    expect(record).toMatchObject({
      decision: 'BLOCK',
      issuer: ID,
      decision_timestamp: NOW,
      details: { request_timestamp: 1.5 },
    });
    expect(record_hash).toBe(createHash('sha256').update(canonicalize(record)).digest('hex'));
  });

  it('keeps only the newest records of a full memory store', async () => {
    const store = memoryStore({ maxRecords: 3 });
    const { outcome } = await setUp({ verifier: { store } });
    for (let call = 0; call < 5; call++) await outcome('bad');
    expect((await all(store.records())).map(({ sequence }) => sequence)).toEqual([3, 4, 5]);
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('drops its oldest records'));
  });

  it('takes a token from a sidecar, however it was saved', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'pctkit-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const path = join(folder, 'data.json');
    const { token, outcome } = await setUp();
    const live = await token();
    expect(await outcome(await readSidecar(path))).toBe('token_missing');
    expect(await writeSidecar(path, live)).toBe(`${path}.pct`);
    expect(await outcome(await readSidecar(path))).toBe('ALLOW');
    await writeFile(`${path}.pct`, `\uFEFF${live}\r\n`, 'utf16le');
    expect(await outcome(await readSidecar(path))).toBe('ALLOW');
    expect(await outcome(`${live}\n`)).toBe('ALLOW');
    await writeFile(`${path}.pct`, Uint8Array.of(0xc3));
    expect(await outcome(await readSidecar(path))).toBe('token_malformed');
  });
});

describe('a transform', () => {
  const secret = 's'.repeat(32);
  async function transformed(json, changes) {
    const { issuer, verifier } = await setUp();
    const { token } = await issuer.issue({ json });
    const transform = { cures: ['personal'], secret, ...changes };
    const result = await verifier.verify({
      token,
      json,
      ...USE,
      issuer,
      refuseCategories: ['personal'],
      transform,
    });
    return result.transformed ? JSON.parse(text(result.transformed.data)) : result.code;
  }

  it.each([
    ['escaped steps', { 'a/b': { '~': 1, c: 2 } }, ['/a~1b/~0'], { 'a/b': { c: 2 } }],
    ['a list item, which keeps its place', [1, 2], ['/0'], [null, 2]],
    [
      'every item',
      { rows: [{ name: 1, age: 2 }, { age: 3 }] },
      ['/rows/*/name'],
      { rows: [{ age: 2 }, { age: 3 }] },
    ],
    [
      'records in a list where one was expected',
      { id: 1, patient: [[{ name: 1 }]] },
      ['/id', '/patient/name'],
      { patient: [[{}]] },
    ],
    [
      'a record where a list was expected',
      { id: 1, visits: { diagnosis: 1 } },
      ['/id', '/visits/*/diagnosis'],
      { visits: {} },
    ],
    ['a key called __proto__', JSON.parse('{"__proto__":{"name":1},"a":1}'), ['/__proto__'], { a: 1 }],
    ['nothing on a prototype', {}, ['/__proto__/toString', '/constructor'], 'category_not_allowed'],
  ])('redacts %s', async (_, json, redact, expected) => {
    expect(await transformed(json, { redact })).toEqual(expected);
  });

  it('gives one value one pseudonym under one secret', async () => {
    const [a, b, c] = await transformed(['x', 'x', 'y'], { pseudonymise: ['/*', '/0'] });
    const [other] = await transformed(['x'], { pseudonymise: ['/0'], secret: 't'.repeat(32) });
    expect(a).toBe(b);
    expect(new Set([a, c, other, 'x']).size).toBe(4);
  });
});

describe('onDecision', () => {
  it('hears each decision, and a failure of the store, with no token or data', async () => {
    const events = [];
    const kept = memoryStore();
    const append = vi.fn(kept.append);
    const { issuer, outcome } = await setUp({
      verifier: { store: { ...kept, append }, onDecision: (event) => events.push(event) },
    });
    const json = { name: 'Morag' };
    const { token } = await issuer.issue({ json });
    await outcome(token, { json });
    append.mockRejectedValueOnce(new Error('full'));
    await outcome(token, { json });
    expect(events).toMatchObject([
      {
        stored: true,
        durationMs: expect.any(Number),
        entry: { decision: 'ALLOW', audit_id: (await all(kept.records()))[0].audit_id },
      },
      { stored: false, error: new Error('full'), entry: { decision: 'BLOCK', code: 'store_unavailable' } },
    ]);
    for (const secret of [...token.split('.'), 'Morag']) expect(JSON.stringify(events)).not.toContain(secret);
  });

  it.each([
    ['throws', () => JSON.parse('!')],
    ['rejects', () => Promise.reject(Object.create(null))],
    ['never ends', () => new Promise(() => {})],
    ['alters its event', ({ entry }) => Object.assign(entry.checks_performed[0], { result: 'fail' })],
  ])('changes nothing if it %s', async (_, onDecision) => {
    const { token, verifier } = await setUp({ verifier: { onDecision } });
    const { decision, checks } = await verifier.verify({ token: await token(), json: 1, ...USE });
    expect([decision, checks[0].result]).toEqual(['ALLOW', 'pass']);
  });
});

it('comes ready, with a token and a clock to move, from the test kit', async () => {
  const kit = await createTestKit({ region: 'de', claims: { allowed_purposes: ['fraud_prevention'] } });
  const { headers, body } = await kit.post({ b: 1, a: 2 });
  const verify = () =>
    kit.verifier.verify({
      token: headers['PCT-Token'],
      data: body,
      action: 'process',
      purpose: 'fraud_prevention',
    });
  expect((await verify()).decision).toBe('ALLOW');
  const csv = await kit.post('a,b', { data_format: 'text/csv' });
  expect([csv.headers['Content-Type'], text(csv.body)]).toEqual(['text/csv', 'a,b']);
  kit.clock.advance(3601);
  expect((await verify()).code).toBe('token_expired');
  expect((await kit.records()).map(({ decision }) => decision)).toEqual([null, 'ALLOW', null, 'BLOCK']);
});
