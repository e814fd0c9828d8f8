import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { key, NOW, setUp } from '../../test/fixtures.ts';
import { createKeyRegistry, generateKey, jwksHandler } from '../entries/index.ts';

const [second, third] = await Promise.all([generateKey(), generateKey()]);

async function withRegistry(registry = createKeyRegistry({ clock: () => NOW * 1000 })) {
  if (registry.list().length === 0) await registry.rotate(key);
  return { registry, ...(await setUp({ issuer: { key: undefined, registry }, trust: { registry } })) };
}

describe('a key registry', () => {
  it('rotates without invalidating live tokens', async () => {
    const { registry, outcome, token } = await withRegistry();
    const before = await token();
    const { kid } = await registry.rotate();
    expect([await outcome(before), await outcome(await token())]).toEqual(['ALLOW', 'ALLOW']);
    expect(registry.list()).toEqual([
      { kid: key.kid, status: 'retired', created_at: NOW, retired_at: NOW },
      { kid, status: 'active', created_at: NOW },
    ]);
  });

  it('blocks a token that it has cached, once its key is revoked', async () => {
    const { cache, registry, outcome, token } = await withRegistry();
    const live = await token();
    await cache(live);
    registry.revoke(key.kid);
    expect(await outcome(live)).toBe('key_revoked');
    await expect(token()).rejects.toThrow('no active key');
  });

  it('never takes a revoked key back, under any kid', async () => {
    const { registry } = await withRegistry();
    registry.revoke(key.kid);
    await expect(registry.rotate({ ...key, kid: 'new' })).rejects.toThrow('already has');
    await expect(registry.rotate({ ...second, kid: key.kid })).rejects.toThrow('already has');
    expect(() => registry.revoke('unknown')).toThrow('no key with that kid');
  });

  it('saves and loads every key, with the private half of the active one alone', async () => {
    const { registry, token } = await withRegistry();
    const revoked = await token();
    await registry.rotate(second);
    const retired = await token();
    await registry.rotate(third);
    registry.revoke(key.kid);
    const saved = registry.save();
    expect([key, second, third].map(({ d }) => saved.includes(d))).toEqual([false, false, true]);
    expect(inspect(registry, { depth: 9 }) + JSON.stringify(registry)).not.toContain(third.d);

    const loaded = await withRegistry(createKeyRegistry({ saved: Buffer.from(`\uFEFF${saved}`, 'utf16le') }));
    expect(loaded.registry.save()).toBe(saved);
    const tokens = [revoked, retired, await loaded.token()];
    expect(await Promise.all(tokens.map((each) => loaded.outcome(each)))).toEqual([
      'key_revoked',
      'ALLOW',
      'ALLOW',
    ]);
  });

  it('opens the sample of format version 1 whole', async () => {
    const saved = readFileSync(
      new URL('../../../../test/formats/v1/key-registry.json', import.meta.url),
      'utf8',
    );
    const { registry, outcome, token } = await withRegistry(createKeyRegistry({ saved }));
    expect(registry.list().map(({ status }) => status)).toEqual(['revoked', 'retired', 'active']);
    expect(JSON.parse(registry.save())).toEqual(JSON.parse(saved));
    expect(await outcome(await token())).toBe('ALLOW');
  });

  it('refuses what is not a whole registry of a known version', async () => {
    const saved = JSON.parse((await withRegistry()).registry.save());
    const load = (value) => () => createKeyRegistry({ saved: JSON.stringify(value) });
    expect(load({ ...saved, version: 2 })).toThrow('newer pctkit');
    expect(load({ ...saved, keys: [saved.keys[0], saved.keys[0]] })).toThrow('repeats a kid');
    expect(load({ ...saved, keys: [{ ...saved.keys[0], jwk: {} }] })).toThrow('key 1 must be an RSA key');
    expect(load(key)).toThrow('not a key registry');
    expect(load(undefined)).toThrow('not a key registry');
  });

  it('is served as a public set that names its revoked keys', async () => {
    const { registry } = await withRegistry();
    const handler = jwksHandler(registry);
    await registry.rotate(second);
    registry.revoke(key.kid);
    const response = await handler(new Request('http://localhost/jwks.json'));
    expect(response.headers.get('content-type')).toBe('application/jwk-set+json');
    expect(await response.json()).toEqual({
      keys: [{ kty: 'RSA', n: second.n, e: second.e, kid: second.kid, alg: 'RS256', use: 'sig' }],
      revoked: [key.kid],
    });
    expect((await handler({ method: 'POST' })).status).toBe(405);
  });
});
