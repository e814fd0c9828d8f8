import { expect, test } from 'vitest';
import { createTestKit } from '../testing/kit.ts';
import { pctFetch } from './fetch.ts';

async function setUp() {
  const kit = await createTestKit();
  const verify = { verifier: kit.verifier, action: 'process', purpose: 'service_delivery' };
  return {
    kit,
    seal: async (data, claims?) => ({ data, pct: await kit.token(data, claims) }),
    get: (json, limits = {}) =>
      pctFetch({ verify: { ...verify, ...limits }, fetch: async () => Response.json(json) })(
        'https://clinic.example/',
      ),
  };
}

test('verifies each envelope of a list, and gives the body as it came', async () => {
  const { kit, seal, get } = await setUp();
  const list = [await seal({ n: 1 }), await seal('two')];
  const response = await get(list);
  expect(await response.json()).toEqual(list);
  const verifications = (await kit.records()).filter(({ decision }) => decision === 'ALLOW');
  expect(response.results.map(({ auditId }) => auditId)).toEqual(
    verifications.map(({ audit_id }) => audit_id),
  );
  expect([response.results.length, response.pct]).toEqual([2, undefined]);
});

test('verifies a lone envelope, and takes an empty list for no data', async () => {
  const { seal, get } = await setUp();
  expect((await get(await seal({ n: 1 }))).pct.decision).toBe('ALLOW');
  expect((await get([])).results).toEqual([]);
});

test('gives nothing of a body in which anything is unbound or blocked', async () => {
  const { seal, get } = await setUp();
  const good = await seal({ n: 1 });
  for (const [json, code] of [
    [[good, { ...good, data: 2 }], 'data_integrity_failure'],
    [[good, await seal(2, { allowed_purposes: ['marketing_general'] })], 'purpose_not_allowed'],
    [[good, { n: 2 }], 'token_missing'],
    [{ ...good, data: 2 }, 'data_integrity_failure'],
    [{ ...good, note: 'unbound' }, 'body_invalid'],
    [{ n: 1 }, 'token_missing'],
    [{}, 'token_missing'],
  ])
    await expect(get(json)).rejects.toMatchObject({ code, auditId: expect.any(String) });
  await expect(get([good], { maxBodySize: 100 })).rejects.toThrow('could not be read for envelopes');
});
