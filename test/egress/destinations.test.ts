import { createEgress } from '@pctkit/core/egress';
import { createTestKit } from '@pctkit/core/testing';
import { expect, test, vi } from 'vitest';
import { expectRefusal, HOME, POST, setting } from './setting.ts';

const LISTED = 'https://llm.example';

/** Its transport is a mock, so nothing is sent anywhere. */
async function listing(destination, options?) {
  const fetch = vi.fn(async () => new Response('ok'));
  const service = await setting({ [LISTED]: destination }, { egress: { fetch }, ...options });
  return { ...service, fetch, send: service.egress.fetchFor(await service.verified()) };
}

test.each([
  'http://llm.example',
  'http://llm.example:443',
  'https://llm.example:8443',
  'https://llm.example.',
  'https://llm.example.other.example',
  'https://api.llm.example',
  'https://my-llm.example',
  'https://llm.example@other.example',
  'https://user:secret@llm.example',
  'https://other.example/https://llm.example',
  'https://other.example\\@llm.example',
  'https://other.example#@llm.example',
  'https://llm.exаmple',
  'blob:https://llm.example/17',
  'data:text/plain,secret',
  'wss://llm.example',
])('%s only resembles a listed origin', async (url) => {
  const { send, fetch, outward } = await listing(HOME);
  const problems = [];
  for (const body of [POST.body, new Uint8Array(1)])
    problems.push(await expectRefusal(send(url, { ...POST, body }), 'destination_unknown'));
  expect(fetch).not.toHaveBeenCalled();
  const records = await outward();
  expect(records).toMatchObject(
    problems.map(({ audit_record_id }) => ({
      audit_id: audit_record_id,
      decision: 'BLOCK',
      pct_id: expect.any(String),
    })),
  );
  expect(JSON.stringify([problems, records])).not.toContain('secret');
});

test.each(['https://LLM.Example/v1', 'HTTPS://llm.example:443/v1'])(
  '%s is the listed origin',
  async (url) => {
    const { send, fetch } = await listing(HOME);
    expect((await send(url)).status).toBe(200);
    expect(fetch.mock.calls).toMatchObject([[`${LISTED}/v1`, { redirect: 'manual' }]]);
  },
);

test('a region may come from the body, which is still sent whole', async () => {
  const { send, fetch } = await listing({ ...HOME, region: async (request) => (await request.json()).geo });
  await expectRefusal(send(LISTED, { ...POST, body: '{"geo":"us"}' }), 'region_not_allowed');
  expect((await send(LISTED, { ...POST, body: '{"geo":"gb"}' })).status).toBe(200);
  expect(fetch.mock.calls.map(([, { body }]) => body)).toEqual(['{"geo":"gb"}']);
});

test.each(['ai_call', 'process', 'store'])('a region that is no country blocks %s', async (action) => {
  for (const value of [undefined, null, '', ['GB'], 'Britain']) {
    const { send, fetch } = await listing({ action, region: () => value });
    await expectRefusal(send(LISTED, POST), 'region_not_allowed');
    expect(fetch).not.toHaveBeenCalled();
  }
});

test.each(['region', 'model'])(
  'a %s function that throws or stalls blocks, and is not quoted',
  async (name) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (const broken of [() => JSON.parse('cough'), () => new Promise(() => {})]) {
      const { send, fetch, outward } = await listing({ ...HOME, [name]: broken }, { timeoutMs: 50 });
      const problem = await expectRefusal(send(LISTED, POST), 'destination_unknown');
      expect(problem.detail).toContain(`"${name}" function`);
      expect(JSON.stringify([problem, await outward(), warn.mock.calls])).not.toContain('cough');
      expect(fetch).not.toHaveBeenCalled();
    }
    warn.mockRestore();
  },
);

test('a token for one model goes to no other, nor to one that has no name', async () => {
  const ai_context = {
    model_id: 'triage',
    model_region: 'GB',
    risk_tier: 'minimal',
    prohibited_use_check: true,
  };
  const model = async (request) => (await request.json()).model;
  const { send, fetch } = await listing({ ...HOME, model }, { claims: { ai_context } });
  for (const body of ['{"model":"other"}', '{}', '{"model":["triage"]}'])
    await expectRefusal(send(LISTED, { ...POST, body }), 'ai_use_not_allowed');
  expect((await send(LISTED, { ...POST, body: '{"model":"triage"}' })).status).toBe(200);
  expect(fetch).toHaveBeenCalledOnce();
});

test.each([
  [{}, 'at least one origin'],
  [{ 'llm.example': HOME }, 'must be one origin'],
  [{ [`${LISTED}/v1`]: HOME }, 'must be one origin'],
  [{ 'https://*.example': HOME }, 'must be one origin'],
  [{ 'https://user@llm.example': HOME }, 'must be one origin'],
  [{ [LISTED]: HOME, 'https://LLM.example:443/': HOME }, 'listed twice'],
  [{ [LISTED]: undefined }, LISTED],
  [{ [LISTED]: { action: 'ai_call' } }, '"region"'],
  [{ [LISTED]: { region: 'GB' } }, '"action"'],
  [{ [LISTED]: { ...HOME, region: 'UK' } }, '"region"'],
  [{ [LISTED]: { ...HOME, model: undefined } }, '"model"'],
  [{ [LISTED]: { ...HOME, modle: 'triage' } }, 'modle'],
  [{ [LISTED]: { ...HOME, transformation: 'redaction' } }, 'needs an "issuer"'],
  [{ [LISTED]: { ...HOME, claims: {} } }, '"transformation"'],
])('the destinations %j are an error', async (destinations, fault) => {
  const { verifier } = await createTestKit();
  expect(() => createEgress({ verifier, destinations })).toThrow(fault);
});
