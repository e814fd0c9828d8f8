import { createIssuer, createVerifier } from '@pctkit/core';
import { createEgress } from '@pctkit/core/egress';

/** A route whose handler waits, and then posts to `url` through the egress. `explicit` has it use `fetchFor`. */
export default function egressScenario({ url, region, explicit, ...params }, { store, clock }) {
  const verifier = createVerifier({ store, clock, ...params.verifier });
  const issuer = params.issuer && createIssuer({ store, clock, ...params.issuer });
  const egress = createEgress({
    verifier,
    destinations: { [new URL(url).origin]: { region, action: 'ai_call' } },
  });
  const [{ requirePct }] = params.routes.run.steps;
  return {
    steps: [{ requirePct: { verifier, issuer, ...requirePct, ...(!explicit && { egress }) } }],
    async handler({ state: { pct } }) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      const send = explicit ? egress.fetchFor([pct]) : egress.fetch;
      const response = await send(url, { method: 'POST', body: pct.data });
      const text = await response.text();
      return { json: { outcome: response.ok ? text : JSON.parse(text).code } };
    },
  };
}
