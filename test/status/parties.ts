import { createPrivateKey, sign } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { createIssuer, createVerifier, generateKey, memoryStore, statusHandler } from '@pctkit/core';
import { decodeJwt } from 'jose';
import { vi } from 'vitest';

export const [KEY, OTHER_KEY] = await Promise.all([generateKey(), generateKey()]);
export const CLINIC = 'https://clinic.example';
export const LAB = 'https://lab.example';
export const USE = { action: 'process', purpose: 'service_delivery' };
export const json = { visit: 1 };
export const CLAIMS = {
  subject_id: 'ann',
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['personal'],
  lawful_basis: { bases: ['contract'] },
  allowed_purposes: ['service_delivery'],
  jurisdiction_rules: { permitted_regions: ['GB'] },
};

export const publicSet = (...keys) => ({ keys: keys.map(({ kty, n, e, kid }) => ({ kty, n, e, kid })) });
export const entryOf = ({ claims }) => claims.status.status_list;

export function stillClock() {
  let now = Date.parse('2026-03-02T09:00:00Z');
  function advance(seconds) {
    now += seconds * 1000;
  }
  return Object.assign(() => now, { advance });
}

/** An issuer with lists. `fetch` reaches its handler and nothing else. */
export function publisher({ id = CLINIC, store = memoryStore(), clock = stillClock(), ...options } = {}) {
  const statusUrl = `${id}/status/`;
  const issuer = createIssuer({ id, key: KEY, defaults: CLAIMS, statusUrl, store, clock, ...options });
  const serve = statusHandler(issuer);
  const fetch = vi.fn((url) => serve(new Request(url)));
  const trust = { jwks: publicSet(KEY), statusUrl, fetch };
  return {
    id,
    issuer,
    store,
    clock,
    serve,
    fetch,
    trust,
    issue: (claims?) => issuer.issue({ json, claims }),
  };
}

/** A verifier of one publisher's tokens, with a store of its own. */
export function reader(from, trust = {}, options = {}) {
  const { store = memoryStore() } = options;
  const issuers = { [from.id]: { ...from.trust, ...trust } };
  const verifier = createVerifier({ issuers, region: 'GB', store, clock: from.clock, ...options });
  const verify = ({ token }, use?) => verifier.verify({ token, json, ...USE, ...use });
  return { verifier, store, verify, codeOf: async (issued, use?) => (await verify(issued, use)).code };
}

/** The entries that are not 0, read with none of pctkit's code. */
export async function statusesIn(response) {
  const { bits, lst } = decodeJwt(await (await response).text()).status_list;
  const found = {};
  inflateSync(Buffer.from(lst, 'base64url')).forEach((byte, at) => {
    for (let idx = (at * 8) / bits; byte > 0; idx++, byte >>= bits)
      if (byte % 2 ** bits) found[idx] = byte % 2 ** bits;
  });
  return found;
}

export const packed = (bytes, bits = 2) => ({
  bits,
  lst: deflateSync(Uint8Array.from(bytes)).toString('base64url'),
});

export function signedList(payload, header = {}, key = KEY) {
  const signed = [{ alg: 'RS256', kid: key.kid, typ: 'statuslist+jwt', ...header }, payload]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${sign('sha256', Buffer.from(signed), createPrivateKey({ key, format: 'jwk' })).toString('base64url')}`;
}

/** An issuer that is not pctkit: it writes its own entries and lists. */
export function partner() {
  const clock = stillClock();
  const uri = `${CLINIC}/status/1`;
  const issuer = createIssuer({ id: CLINIC, key: KEY, defaults: CLAIMS, clock });
  const list = (payload?, header?, key?) =>
    signedList({ sub: uri, iat: clock() / 1000, status_list: packed([0]), ...payload }, header, key);
  const fetch = vi.fn(async () => new Response(list()));
  return {
    id: CLINIC,
    clock,
    uri,
    fetch,
    list,
    trust: { jwks: publicSet(KEY), statusUrl: `${CLINIC}/status/`, fetch },
    serves: (body, init?) => fetch.mockImplementation(async () => new Response(body, init)),
    issue: (entry?) => issuer.issue({ json, claims: { status: { status_list: { idx: 0, uri, ...entry } } } }),
  };
}
