import { type Clock, createVerifier, type Store } from '@pctkit/core';
import { requirePct } from '@pctkit/hono';
import { Hono } from 'hono';
import { LAB } from '../clinic/parties.ts';

/** Where each model runs. The gateway knows this, and takes no caller's word for it. */
const MODELS = { 'triage-london': 'GB', 'triage-virginia': 'US' };

interface GatewayOptions {
  processorUrl: string;
  store: Store;
  clock: Clock;
}

/** An AI gateway. It answers with what it would send, in place of calling a model. */
export function createGateway({ processorUrl, store, clock }: GatewayOptions): Hono {
  const issuers = { [LAB]: { jwksUrl: `${processorUrl}/jwks.json`, statusUrl: `${processorUrl}/status/` } };
  const verifier = createVerifier({ issuers, region: 'GB', store, clock });
  const app = new Hono();
  for (const [model, destination] of Object.entries(MODELS)) {
    app.post(
      `/models/${model}`,
      requirePct({ verifier, action: 'ai_call', purpose: 'clinical_analytics', model, destination }),
      async (c) => c.json({ model, input: await c.req.json() }),
    );
  }
  return app.notFound((c) => c.json({ error: `Use one of ${Object.keys(MODELS).join(', ')}.` }, 404));
}
