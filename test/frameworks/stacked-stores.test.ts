import { createVerifier, memoryStore } from '@pctkit/core';
import { requirePct } from '@pctkit/hono';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import { RECORD, setUp, USE } from './setup.ts';

/** Two `singleUse` guards, alone and stacked, and the outcomes of sending one token along some paths. */
async function outcomes(storeA, storeB, ...paths) {
  const kit = await setUp();
  const issuers = { [kit.issuer.id]: { jwks: await kit.issuer.jwks() } };
  const once = (store, options?) => {
    const verifier = createVerifier({ issuers, region: 'GB', store, clock: kit.clock });
    return requirePct({ verifier, ...USE, singleUse: true, ...options });
  };
  const [a, b] = [once(storeA), once(storeB)];
  const ran = (c) => c.json({ code: 'ran' });
  const app = new Hono()
    .post('/a', a, ran)
    .post('/b', b, ran)
    .post('/both', a, b, ran)
    .post('/stopped', a, b, once(storeA, { purpose: 'marketing_targeted' }), ran);
  const init = await kit.post(RECORD);
  const codes = [];
  for (const path of paths) codes.push((await (await app.request(path, init)).json()).code);
  return codes;
}

describe('singleUse guards on one route', () => {
  const apart = (...paths) => outcomes(memoryStore(), memoryStore(), ...paths);

  test('use the token up in each of their stores', async () => {
    expect(await apart('/both', '/a', '/b')).toEqual(['ran', 'token_replayed', 'token_replayed']);
  });

  test('block a token that either store has seen, and use up nothing', async () => {
    expect(await apart('/b', '/both', '/a')).toEqual(['ran', 'token_replayed', 'ran']);
  });

  test('give it back to each store if the handler does not run', async () => {
    expect(await apart('/stopped', '/a', '/b')).toEqual(['purpose_not_allowed', 'ran', 'ran']);
  });

  test('take two handles on one database for one store', async () => {
    const store = memoryStore();
    const codes = await outcomes(store, { ...store }, '/stopped', '/both', '/both');
    expect(codes).toEqual(['purpose_not_allowed', 'ran', 'token_replayed']);
  });
});
