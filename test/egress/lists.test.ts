import { createEgress } from '@pctkit/core/egress';
import { createTestKit } from '@pctkit/core/testing';
import { requirePct } from '@pctkit/hono';
import { Hono } from 'hono';
import { expect, test, vi } from 'vitest';

test('a route for a list holds every envelope', async () => {
  const { verifier, token } = await createTestKit();
  const fetch = vi.fn(async () => Response.json({}));
  const destinations = { 'https://llm.example': { region: 'GB', action: 'ai_call', model: 'small' } };
  const egress = createEgress({ verifier, destinations, fetch });
  const route = { verifier, egress, token: 'envelopes', action: 'process', purpose: 'service_delivery' };
  const app = new Hono().post('/', requirePct(route), () => egress.fetch('https://llm.example/v1'));
  const post = (list) =>
    app.request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(list),
    });

  const free = { data: 1, pct: await token(1) };
  const ai_context = {
    model_id: 'large',
    model_region: 'GB',
    risk_tier: 'minimal',
    prohibited_use_check: true,
  };
  const limited = { data: 2, pct: await token(2, { ai_context }) };
  expect(await (await post([free, limited])).json()).toMatchObject({ code: 'ai_use_not_allowed' });
  expect(fetch).not.toHaveBeenCalled();
  expect((await post([free, { data: 3, pct: await token(3) }])).status).toBe(200);
  expect(fetch).toHaveBeenCalledOnce();
});
