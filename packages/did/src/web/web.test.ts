import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createIdentity, createResolver, didDocument } from '../index.ts';

const PUBLIC = '93.184.216.34';
const did = 'did:web:agents.example';
const agent = await createIdentity({ did, seed: '07'.repeat(32) });
const unresolvable = { code: 'did_unresolvable', status: 403 };
const unreachable = { code: 'did_unreachable', status: 503 };

/** Both the look-up and the fetch are stand-ins, so nothing is sent. */
function host({
  answer = () => Response.json(didDocument(agent)),
  addresses = [PUBLIC],
  timeoutMs = 60_000,
  ...web
} = {}) {
  const site = {
    now: 0,
    fetch: vi.fn(async (...given) => answer(...given)),
    lookup: vi.fn(async () => addresses),
  };
  site.resolve = (name = did, more = {}) =>
    createResolver({
      web: { fetch: site.fetch, lookup: site.lookup, ...web, ...more },
      clock: () => site.now,
      timeoutMs,
    }).resolve(name);
  return site;
}

test.each([
  [did, 'https://agents.example/.well-known/did.json'],
  [`${did}%3A8443:team:a`, 'https://agents.example:8443/team/a/did.json'],
])('%s is fetched from %s, at the address that was checked', async (name, url) => {
  const site = host({ answer: () => Response.json({ ...didDocument(agent), id: name }) });
  expect(await site.resolve(name)).toHaveLength(1);
  expect(site.fetch.mock.calls).toEqual([[url, expect.objectContaining({ redirect: 'manual' }), [PUBLIC]]]);
  expect(site.lookup).toHaveBeenCalledTimes(1);
});

test.each([
  '127.0.0.1',
  PUBLIC,
  '2130706433',
  '0x7f.1',
  '%5B%3A%3A1%5D',
  'localhost',
  'a.localhost',
  'localhost.',
  'intranet',
  'db.internal',
  '%6cocalhost.example',
  'a.example%40b.example',
  'a.example:..:x',
  'a.example:%2e%2E',
  'a.example:a%2Fb',
  'a.example::x',
])('did:web:%s is refused before any look-up', async (name) => {
  const site = host();
  await expect(site.resolve(`did:web:${name}`)).rejects.toMatchObject(unresolvable);
  expect([site.lookup.mock.calls, site.fetch.mock.calls]).toEqual([[], []]);
});

test.each([
  '127.0.0.1',
  '0.0.0.0',
  '10.0.0.1',
  '172.16.0.1',
  '192.168.0.1',
  '169.254.0.1',
  '100.64.0.1',
  '224.0.0.1',
  '198.18.0.1',
  '::',
  '::1',
  'fd00::1',
  'fe80::1',
  'fec0::1',
  '::ffff:10.0.0.1',
  '::a00:1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
  'nonsense',
])('a name with %s among its addresses is not fetched', async (address) => {
  const site = host({ addresses: [PUBLIC, address] });
  await expect(site.resolve()).rejects.toMatchObject(unresolvable);
  expect(site.fetch).not.toHaveBeenCalled();
});

test('a name that turns private is refused at the next download', async () => {
  const site = host({ maxAgeMs: 0 });
  await site.resolve();
  site.lookup.mockResolvedValue(['10.0.0.1']);
  await expect(site.resolve()).rejects.toMatchObject(unresolvable);
  expect(site.fetch).toHaveBeenCalledTimes(1);
});

test('allowAddresses admits a private host, for that resolver alone', async () => {
  const site = host({ addresses: ['10.0.0.1'] });
  expect(await site.resolve(did, { allowAddresses: ['10.0.0.0/24'] })).toHaveLength(1);
  await expect(site.resolve()).rejects.toMatchObject(unresolvable);
});

test('hosts admits only those listed', async () => {
  expect(await host({ hosts: ['Agents.example'] }).resolve()).toHaveLength(1);
  await expect(host({ hosts: ['other.example'] }).resolve()).rejects.toMatchObject(unresolvable);
});

test('hosts from an unset variable admits no host', () => {
  expect(() => host({ hosts: undefined }).resolve()).toThrow('hosts');
});

const endless = () => new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(8192)) });
const broken = () => new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });

test.each([
  ['a 404', () => new Response('', { status: 404 }), unresolvable],
  ['a redirect', () => Response.redirect('https://other.example/'), unresolvable],
  ['HTML', () => new Response('<html>'), unresolvable],
  ['an endless document', () => new Response(endless()), unresolvable],
  ['a 502', () => new Response('', { status: 502 }), unreachable],
  ['a 429', () => new Response('', { status: 429 }), unreachable],
  ['a broken body', () => new Response(broken()), unreachable],
  ['a network failure', () => Promise.reject(new TypeError('fetch failed')), unreachable],
])('tells what %s means', async (_name, answer, expected) => {
  await expect(host({ answer }).resolve()).rejects.toMatchObject(expected);
});

test('a host or a name server that hangs is unreachable', async () => {
  const never = new Promise(() => {});
  await expect(host({ answer: () => never, timeoutMs: 20 }).resolve()).rejects.toMatchObject(unreachable);
  await expect(host({ addresses: never, timeoutMs: 20 }).resolve()).rejects.toMatchObject(unreachable);
});

test('resolvers made per request share one download, until it is too old', async () => {
  const site = host();
  await Promise.all(Array.from({ length: 10 }, () => site.resolve()));
  site.now = 59_999;
  await site.resolve();
  expect(site.fetch).toHaveBeenCalledTimes(1);

  const rotated = await createIdentity({ did });
  site.fetch.mockImplementation(async () => Response.json(didDocument(rotated)));
  site.now = 60_000;
  expect(await site.resolve()).toMatchObject([{ id: rotated.kid }]);
});

test.each(['expires', 'revoked'])('a key works until its "%s" date, whatever is cached', async (name) => {
  const document = didDocument(agent);
  document.verificationMethod[0][name] = new Date(30_000).toISOString();
  const site = host({ answer: () => Response.json(document) });
  for (site.now of [0, 29_999]) expect(await site.resolve()).toHaveLength(1);
  for (site.now of [30_000, 60_000]) await expect(site.resolve()).rejects.toMatchObject(unresolvable);
  expect(site.fetch).toHaveBeenCalledTimes(2);
});

test("a cache's Age counts towards a document's own", async () => {
  const aged = (age) => host({ answer: () => Response.json(didDocument(agent), { headers: { age } }) });
  await expect(aged('61').resolve()).rejects.toMatchObject(unreachable);
  const site = aged('50');
  for (site.now of [0, 9_999, 10_000]) await site.resolve();
  expect(site.fetch).toHaveBeenCalledTimes(2);
});

test('an old document is not used in an outage', async () => {
  const site = host();
  await site.resolve();
  site.now = 60_000;
  site.fetch.mockRejectedValueOnce(new Error('down'));
  await expect(site.resolve()).rejects.toMatchObject(unreachable);
  expect(await site.resolve()).toHaveLength(1);
});

test('damaged document text gives keys or a named refusal', async () => {
  const text = JSON.stringify(didDocument(agent));
  const edit = fc.tuple(fc.nat(text.length), fc.nat(20), fc.string({ maxLength: 3 }));
  const property = fc.asyncProperty(edit, async ([at, cut, insert]) => {
    const site = host({ answer: () => new Response(text.slice(0, at) + insert + text.slice(at + cut)) });
    const result = await site.resolve().catch((error) => error);
    expect(result).toMatchObject(result instanceof Error ? unresolvable : [{ id: agent.kid }]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
}, 60_000);
