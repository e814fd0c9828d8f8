import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { defaults, ID, key, setUp, USE } from '../../test/fixtures.ts';
import { createIssuer, createKeyRegistry, createVerifier, generateKey } from '../entries/index.ts';
import { jwksHandler } from '../entries/node.ts';

vi.spyOn(console, 'warn').mockImplementation(() => {});
const second = await generateKey();
const sites = new Map();
const server = createServer((req, res) => {
  const site = sites.get(req.url);
  site.fetches++;
  site.answer(req, res);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => server.close().closeAllConnections());

const down = (_, res) => res.writeHead(503).end();
const serving = (set) => (_, res) => res.end(JSON.stringify(set));

async function remote(verifier) {
  const registry = createKeyRegistry();
  await registry.rotate(key);
  const path = `/${sites.size}`;
  const site = { fetches: 0, answer: jwksHandler(registry) };
  sites.set(path, site);
  const trust = { jwksUrl: `http://127.0.0.1:${server.address().port}${path}` };
  const kit = await setUp({ issuer: { key: undefined, registry, ttl: 86_400 }, trust, verifier });
  const under = (kid, signing = key) =>
    kit.token({}, createIssuer({ id: ID, key: signing, kid, defaults, clock: kit.clock }));
  return { ...kit, registry, site, trust, under, live: await kit.token() };
}

describe('jwksUrl', () => {
  it('makes one fetch for 40 cold requests', async () => {
    const { outcome, live, site } = await remote();
    expect(new Set(await Promise.all(Array.from({ length: 40 }, () => outcome(live))))).toEqual(
      new Set(['ALLOW']),
    );
    expect(site.fetches).toBe(1);
  });

  it('shares the set between verifiers that are built for each request', async () => {
    const { live, site, trust, store, clock } = await remote();
    for (let request = 0; request < 5; request++) {
      const verifier = createVerifier({
        issuers: { [ID]: { ...trust } },
        region: 'GB',
        store,
        clock: () => clock(),
      });
      expect((await verifier.verify({ token: live, json: 1, ...USE })).decision).toBe('ALLOW');
    }
    expect(site.fetches).toBe(1);
  });

  it('fetches once in 30 seconds under a flood of unknown kids, and known keys keep working', async () => {
    const { outcome, live, site, under, time } = await remote();
    for (let second = 0; second < 90; second++, time.now++) {
      expect([await outcome(await under(`kid-${second}`)), await outcome(live)]).toEqual([
        'key_unknown',
        'ALLOW',
      ]);
    }
    expect(site.fetches).toBe(3);
  });

  it('finds a new key at once, and within two minutes under a flood', async () => {
    const { outcome, live, registry, token, under, time } = await remote();
    await outcome(live);
    await registry.rotate(second);
    expect(await outcome(await token())).toBe('ALLOW');

    await outcome(await under('false'));
    await registry.rotate();
    const fresh = await token();
    expect(await outcome(fresh)).toBe('key_unknown');
    time.now += 30;
    expect(await outcome(fresh)).toBe('ALLOW');
  });

  it('finds a key that was made while a fetch was under way', async () => {
    const { outcome, live, registry, token, site } = await remote();
    const { answer } = site;
    const old = registry.jwks();
    const arrived = new Promise((resolve) => Object.assign(site, { answer: (_, res) => resolve(res) }));
    const first = outcome(live);
    const held = await arrived;
    site.answer = answer;
    await registry.rotate(second);
    const joining = outcome(await token());
    held.end(JSON.stringify(old));
    expect([await first, await joining, site.fetches]).toEqual(['ALLOW', 'ALLOW', 2]);
  });

  it('rides out a fifteen-minute outage, gives 503 after the outage limit, and resumes', async () => {
    const { outcome, live, site, time } = await remote();
    const { answer } = site;
    await outcome(live);
    site.answer = down;
    for (let step = 0; step < 90; step++) {
      time.now += 10;
      expect(await outcome(live)).toBe('ALLOW');
    }
    expect(site.fetches).toBe(22);
    time.now += 3001;
    expect(await outcome(live)).toBe('keys_unavailable');
    site.answer = answer;
    time.now += 1;
    expect(await outcome(live)).toBe('ALLOW');
  });

  it('stops a withdrawn key for every request once the set has aged, whatever is cached', async () => {
    const { cache, outcome, live, site, time } = await remote();
    await cache(live);
    site.answer = serving({ keys: [] });
    time.now += 300;
    expect(await Promise.all([outcome(live), outcome(live)])).toEqual(['key_unknown', 'key_unknown']);
  });

  it('checks a cached token again when its kid comes to name another key', async () => {
    const { cache, outcome, live, site, time } = await remote();
    await cache(live);
    site.answer = serving({ keys: [{ kty: 'RSA', n: second.n, e: second.e, kid: key.kid }] });
    time.now += 300;
    expect(await outcome(live)).toBe('signature_invalid');
  });

  it('keeps a revocation when an old copy of the set comes back', async () => {
    const { outcome, live, site, time, registry, under } = await remote();
    const old = registry.jwks();
    registry.revoke(key.kid);
    expect(await outcome(live)).toBe('key_revoked');
    site.answer = serving(old);
    time.now += 300;
    await outcome(await under('other'));
    expect([site.fetches, await outcome(live)]).toEqual([2, 'key_revoked']);
  });

  it('asks past every cache', async () => {
    const fetch = vi.fn(async () => new Response('{"keys":[]}'));
    const { outcome, token } = await setUp({ trust: { jwksUrl: 'https://clinic.example/jwks', fetch } });
    await outcome(await token());
    expect(fetch.mock.calls).toMatchObject([
      [expect.any(String), { cache: 'no-store', headers: { 'cache-control': 'no-cache' } }],
    ]);
  });

  const cached = (set, age) => (_, res) => res.setHeader('age', age).end(JSON.stringify(set));

  it.each(['301', '80000', '0, 80000', '9'.repeat(30)])('takes no copy of Age %s', async (age) => {
    const { outcome, live, site, registry } = await remote();
    site.answer = cached(registry.jwks(), age);
    expect(await outcome(live)).toBe('keys_unavailable');
  });

  it("counts a copy's Age towards its own", async () => {
    const { outcome, live, site, registry, time } = await remote();
    site.answer = cached(registry.jwks(), '290');
    expect(await outcome(live)).toBe('ALLOW');
    site.answer = serving({ keys: [] });
    time.now += 10;
    expect(await outcome(live)).toBe('key_unknown');
  });

  it("keeps its set when a cache's is older", async () => {
    const { outcome, live, site, registry, time } = await remote();
    site.answer = serving({ keys: [] });
    await outcome(live);
    site.answer = cached(registry.jwks(), '200');
    time.now += 30;
    expect([await outcome(live), site.fetches]).toEqual(['key_unknown', 2]);
  });

  it.each([
    ['fails', down],
    ['sends a web page', (_, res) => res.end('<html>')],
    [
      'sends too much',
      (req, res) => res.end(JSON.stringify({ keys: [key], padding: req.url.repeat(400_000) })),
    ],
    ['redirects', (_, res) => res.writeHead(302, { location: '/0' }).end()],
    ['drops the connection', (req) => req.destroy()],
    ['stalls', () => {}, 100],
    ['stalls in the body', (_, res) => res.write('{'), 100],
  ])('gives keys_unavailable when the server %s', async (_, answer, timeoutMs) => {
    const { outcome, live, site } = await remote({ timeoutMs });
    site.answer = answer;
    expect(await Promise.all([outcome(live), outcome(live)])).toEqual([
      'keys_unavailable',
      'keys_unavailable',
    ]);
    expect(await outcome(live)).toBe('keys_unavailable');
    expect(site.fetches).toBeLessThanOrEqual(1);
  });
});
