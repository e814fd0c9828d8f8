import { expect } from 'vitest';
import { CONSENT, mint, pctParams, RECORD, rule, TRANSFER } from '../harness/index.ts';

const MAY_TRAVEL = {
  jurisdiction_rules: { permitted_regions: ['GB', 'DE'] },
  transfer_restrictions: TRANSFER,
};

async function mountEgress({ mount, serve, target }, region, params?) {
  let sent = 0;
  const url = await serve((req, res) => req.resume().on('end', () => res.end(`sent ${++sent}`)));
  // This host runs with no compatibility flag, and so has no AsyncLocalStorage.
  const explicit = target.host === 'workerd';
  const app = await mount('egress', { ...pctParams(params), url, region, explicit });
  async function outcomeOf(token) {
    const { headers, json } = await app.send({ token, json: RECORD });
    expect(headers['content-type']).toMatch(/^application\/json/);
    return json.outcome;
  }
  return { app, outcomeOf, origin: new URL(url).origin };
}

rule(
  "lets a handler's call leave only where its own token allows, on record with its request",
  async (context) => {
    const { app, outcomeOf, origin } = await mountEgress(context, 'DE', { route: { singleUse: true } });
    expect([await outcomeOf(mint()), await outcomeOf(mint(MAY_TRAVEL))]).toEqual([
      'region_not_allowed',
      'sent 1',
    ]);
    const [, blocked, { request_id, pct_id }, out] = await app.records();
    expect(blocked.decision).toBe('BLOCK');
    expect(out).toMatchObject({
      request_id,
      pct_id,
      decision: 'ALLOW',
      requested_action: 'ai_call',
      requested_purpose: 'clinical_analytics',
      details: { destination: 'DE', destination_origin: origin },
    });
  },
);

rule("asks the route's consent function again on the way out", async (context) => {
  const consent = ({ action }) => action === 'process';
  const { outcomeOf } = await mountEgress(context, 'GB', {
    verifier: { timeoutMs: 60_000 },
    route: { consent },
  });
  expect(await outcomeOf(mint(CONSENT))).toBe('consent_missing');
});

rule('holds the derived token of data that the route has transformed', async (context) => {
  const route = { refuseCategories: ['health'], transform: { cures: ['health'], redact: ['/readings'] } };
  const { app, outcomeOf } = await mountEgress(context, 'GB', { issuer: {}, route });
  expect(await outcomeOf(mint())).toBe('sent 1');
  const [gate, out] = (await app.records()).slice(-2);
  expect(out).toMatchObject({ pct_id: gate.details.derived_pct_id, derived_from: gate.pct_id });
});
