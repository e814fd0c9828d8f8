import { expect } from 'vitest';
import { claimsOf, expectToken, jcs, mint, NOW, POLICY, RECORD, rule } from '../harness/index.ts';

const SUMMARY = { mean_systolic: 128 };
const [PURPOSE] = POLICY.allowed_purposes;
const LASTING = { expires_at: NOW + 90_000 };

/** What a service has after it has verified a stored record. */
async function resultFor(mountPct, claims, purpose = PURPOSE) {
  const app = await mountPct();
  return app.act('verify', { token: mint(claims), json: RECORD, action: 'process', purpose });
}

const METHODS = {
  derive: (reply) => expectToken(reply.headers['pct-token'], jcs(JSON.parse(reply.text))),
  seal: (reply) => expectToken(reply.json.pct, jcs(SUMMARY)),
};

for (const [method, claimsOn] of Object.entries(METHODS)) {
  const routeWith = (options) => ({
    handler: { [method]: { transformation: 'aggregation', ...options }, json: SUMMARY },
  });

  rule(`combines the request's token with the results given to ${method}()`, async ({ mountPct }) => {
    const own = claimsOf({ expires_at: NOW + 99_000 });
    const stored = claimsOf({ ...LASTING, allowed_purposes: [PURPOSE], data_categories: ['financial'] });
    const results = [await resultFor(mountPct, stored)];
    const app = await mountPct({ issuer: {}, ...routeWith({ with: results, ttl: 'inherit' }) });
    const child = claimsOn(await app.send({ token: mint(own), json: RECORD }));
    expect(child).toMatchObject({ ...LASTING, allowed_purposes: [PURPOSE], derived_from: own.pct_id });
    expect(child.data_categories).toEqual([...own.data_categories, 'financial'].sort());
    const [verification, ...derivations] = await app.records();
    expect(derivations).toMatchObject(
      [own, stored].map(({ pct_id }) => ({
        pct_id: child.pct_id,
        derived_from: pct_id,
        request_id: verification.request_id,
      })),
    );
  });

  rule(`sends nothing when ${method}() is given what is not an allowed result`, async ({ mountPct }) => {
    const blocked = await resultFor(mountPct, claimsOf(), 'marketing_general');
    const cases = [
      [[blocked], '"with[0]" was blocked as purpose_not_allowed'],
      [[claimsOf()], '"with[0]" must be a result'],
      [null, '"with" must be a list'],
    ];
    for (const [results, reason] of cases) {
      const app = await mountPct({ issuer: {}, ...routeWith({ with: results }) });
      const reply = await app.send({ token: mint(), json: RECORD });
      expect(reply.status).toBe(500);
      // seal() rejects in the handler, so there the framework words the answer.
      if (method === 'derive') expect(reply.problem.decision_reasons.join()).toContain(reason);
      expect(reply.text).not.toContain('mean_systolic');
      expect(await app.records()).toHaveLength(1);
    }
  });
}

rule(
  'derives a sealed value from its results alone, where the request has no token',
  async ({ mountPct }) => {
    const stored = claimsOf();
    const handler = { seal: { with: [await resultFor(mountPct, stored)] }, json: SUMMARY };
    const app = await mountPct({ issuer: {}, routes: { run: { steps: [{ issuePct: {} }], handler } } });
    const { json } = await app.send({ json: RECORD });
    expect(expectToken(json.pct, jcs(SUMMARY)).derived_from).toBe(stored.pct_id);
  },
);
