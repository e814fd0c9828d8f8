import { memoryStore } from '@pctkit/core';
import { createEgress } from '@pctkit/core/egress';
import { createTestKit } from '@pctkit/core/testing';
import { expect } from 'vitest';

export const USE = { action: 'process', purpose: 'service_delivery' };
export const HOME = { region: 'GB', action: 'ai_call' };
export const ABROAD = { region: 'US', action: 'ai_call' };
export const RECORD = { name: 'Zoë Okafor', note: 'cough' };
export const POST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: '{"note":"cough"}',
};

/** A kit's tokens stay in GB, unless they have these claims. */
export const MAY_TRAVEL = {
  jurisdiction_rules: { permitted_regions: ['GB', 'US'] },
  transfer_restrictions: {
    permitted_destinations: ['US'],
    transfer_mechanism: 'standard_contractual_clauses',
  },
};
export const CONSENT = {
  lawful_basis: { bases: ['consent'] },
  consent_status: true,
  consent_scope: [USE.purpose],
};

/** A service in GB with an egress. A test may replace any method of its `store`. */
export async function setting(destinations, { egress: more, ...options } = {}) {
  const kit = await createTestKit({ store: memoryStore(), timeoutMs: 60_000, ...options });
  const { verifier, issuer } = kit;
  return {
    ...kit,
    egress: createEgress({ verifier, issuer, destinations, ...more }),
    verified: async (claims?, rules?) =>
      verifier.verify({ token: await kit.token(RECORD, claims), json: RECORD, ...USE, ...rules }),
    /** The records of calls on their way out. */
    outward: async () => (await kit.records()).filter(({ details }) => details?.destination_origin),
  };
}

export const outage = () => Promise.reject(new Error('The database is down.'));

export async function expectRefusal(pending, code, status = 403) {
  const response = await pending;
  const problem = await response.json();
  expect(problem).toMatchObject({ code, status, decision: 'BLOCK' });
  expect([response.status, response.headers.get('content-type')]).toEqual([
    status,
    'application/problem+json',
  ]);
  return problem;
}
