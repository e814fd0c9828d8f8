import { createVerifier, memoryStore } from '@pctkit/core';
import { createEgress } from '@pctkit/core/egress';
import { requirePct } from '@pctkit/hono';
import { Hono } from 'hono';

const USE = { action: 'process', purpose: 'service_delivery' };
const store = memoryStore();

/** Made for each request, as where a Worker's keys and store come from `env`. */
function partsOf({ env: { issuers, destinations } }) {
  const verifier = createVerifier({ issuers, region: 'GB', store });
  return { verifier, egress: createEgress({ verifier, destinations }) };
}

async function pass(c, send) {
  const { to, id } = await c.req.json();
  await scheduler.wait(id % 7);
  const response = await send(to, { method: 'POST', body: new TextEncoder().encode(String(id)) });
  return c.text(response.ok ? await response.text() : (await response.json()).code);
}

export default new Hono()
  .post(
    '/ambient',
    requirePct((c) => ({ ...partsOf(c), ...USE })),
    (c) => pass(c, partsOf(c).egress.fetch),
  )
  .post(
    '/explicit',
    requirePct((c) => ({ verifier: partsOf(c).verifier, ...USE })),
    (c) => pass(c, partsOf(c).egress.fetchFor([c.var.pct])),
  )
  .post('/open', (c) => pass(c, partsOf(c).egress.fetch))
  .onError((error, c) => c.text(error.message, 500));
