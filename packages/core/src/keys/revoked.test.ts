import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defaults, ID, key, NOW, SEED, setUp, USE } from '../../test/fixtures.ts';
import { createIssuer, createKeyRegistry, generateKey } from '../entries/index.ts';
import { keysOf } from './trust.ts';

const other = await generateKey();
const half = ({ kty, n, e }, kid?) => ({ kty, n, e, kid });
const sourceOf = (trust, clock = () => 0) => keysOf(ID, trust, clock, 60_000);
const served = (jwks) => ({ jwksUrl: 'https://clinic.example/jwks', fetch: async () => Response.json(jwks) });

async function outcomeUnder(trust, kid, signing = key) {
  const { outcome, token } = await setUp({ trust });
  return outcome(
    await token({}, createIssuer({ id: ID, key: signing, kid, defaults, clock: () => NOW * 1000 })),
  );
}

const savedWith = (...entries) =>
  JSON.stringify({
    format: 'pctkit-key-registry',
    version: 1,
    keys: entries.map(([kid, status]) => ({ kid, status, created_at: 1, jwk: half(key) })),
  });

describe('revokedKids', () => {
  const jwks = { keys: [half(key, 'k-1'), half(other, 'k-11')] };

  it('revokes its key and no other, whatever was pasted around the id', async () => {
    const litter = fc.string({
      unit: fc.constantFrom(...' \t\r\n\u00A0\u200B\u200E\u2060\uFEFF“”‘’«»"\'`,.[]'),
      maxLength: 2,
    });
    const spelling = fc.constantFrom(
      'k-1',
      'k\u2011\u200B1',
      'k–1',
      'k\u00AD-1',
      'ｋ-1',
      'old, k-1',
      'kid: k-1',
    );
    const property = fc.property(litter, spelling, litter, (before, id, after) => {
      const keys = sourceOf({ jwks, revokedKids: [before + id + after] });
      expect([keys('k-1'), keys('k-11')]).toMatchObject(['key_revoked', { algorithm: 'RS256' }]);
    });
    await fc.assert(property, { ...SEED, numRuns: 200 });
  });

  it.each([' ', '“”', 'NzbLsXh8…'])('fails at start-up, naming the entry %j', (entry) => {
    expect(() => sourceOf({ jwks, revokedKids: ['a', entry] })).toThrow(`entry 2, "${entry}"`);
  });

  it('stops a lone key under every kid, or says at start-up that it cannot', async () => {
    expect(await outcomeUnder({ key: half(key), revokedKids: [key.kid] }, 'new')).toBe('key_revoked');
    expect(await outcomeUnder({ key: half(key), kid: 'a', revokedKids: ['a'] }, 'new')).toBe('key_revoked');
    expect(await outcomeUnder({ key: half(key, 'a'), kid: 'b', revokedKids: ['a'] }, 'b')).toBe(
      'key_revoked',
    );
    expect(await outcomeUnder({ key: half(key), kid: 'b', revokedKids: ['a'] }, 'b')).toBe('ALLOW');
    for (const lone of [{ key: half(key) }, { secret: 'a'.repeat(32), singleOrganisation: true }])
      expect(() => sourceOf({ ...lone, revokedKids: ['a'] })).toThrow('Add the "kid"');
  });
});

describe.each([
  ['a fixed set', (jwks) => ({ jwks })],
  ['a remote set', served],
])('in %s', (_, trusting) => {
  it('a revoked key stays revoked under a second kid', async () => {
    const keys = [half(key, 'a'), half(key, 'b')];
    expect(await outcomeUnder(trusting({ keys }), 'b')).toBe('ALLOW');
    for (const trust of [
      { ...trusting({ keys }), revokedKids: ['a'] },
      trusting({ keys, revoked: ['a'] }),
      trusting({ keys, revoked: 'b ' }),
      trusting({ keys: [keys[1]], revoked: [key.kid] }),
    ])
      expect(await outcomeUnder(trust, 'b')).toBe('key_revoked');
  });

  it('both keys under one kid verify, unless one is revoked', async () => {
    const trust = trusting({ keys: [half(key, 'a'), half(other, 'a')] });
    const outcomes = (given) => Promise.all([key, other].map((signing) => outcomeUnder(given, 'a', signing)));
    expect(await outcomes(trust)).toEqual(['ALLOW', 'ALLOW']);
    expect(await outcomes({ ...trust, revokedKids: [key.kid] })).toEqual(['signature_invalid', 'ALLOW']);
    expect(await outcomes({ ...trust, revokedKids: ['a'] })).toEqual(['key_revoked', 'key_revoked']);
  });

  it('a key with no operations listed verifies', async () => {
    expect(await outcomeUnder(trusting({ keys: [{ ...half(key, 'a'), key_ops: [] }] }), 'a')).toBe('ALLOW');
  });

  it('a skipped entry is named', async () => {
    const keys = [half(other, 'b'), { ...half(key), kid: key.kid, use: 'enc' }];
    const { verifier, token } = await setUp({ trust: trusting({ keys }) });
    expect(await verifier.verify({ token: await token(), json: 1, ...USE })).toMatchObject({
      code: 'key_unknown',
      reasons: [expect.stringMatching(`^Entry 2 .*${key.kid}.*"use"`)],
    });
  });
});

it('a set whose revocations cannot be read is refused', () => {
  expect(() => sourceOf({ jwks: { keys: [half(key, 'a')], revoked: [{ kid: 'a' }] } })).toThrow('"revoked"');
});

it.each([
  ['the issuer', ['a'], []],
  ['the verifier', [], ['a']],
])('a remote key that %s revoked does not come back under a new kid', async (_, revoked, revokedKids) => {
  const [jwks, time] = [{ keys: [half(key, 'a'), half(other, 'c')] }, { now: 0 }];
  const keys = sourceOf({ ...served(jwks), revokedKids }, () => time.now);
  await keys('c');
  Object.assign(jwks, { keys: [half(key, 'b')], revoked });
  time.now = 300_000;
  expect(await keys('b')).toBe('key_revoked');
});

it('a registry that holds one key twice revokes both', () => {
  const twice = (status) => createKeyRegistry({ saved: savedWith(['a', status], ['b', 'active']) });
  const registry = twice('retired');
  expect(sourceOf({ registry, revokedKids: ['a'] })('b')).toBe('key_revoked');
  registry.revoke('a');
  for (const one of [registry, twice('revoked')])
    expect(one.jwks()).toEqual({ keys: [], revoked: ['a', 'b'] });
});
