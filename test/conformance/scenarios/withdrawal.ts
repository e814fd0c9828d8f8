import { createIssuer, createVerifier, withdraw } from '@pctkit/core';

const EVENTS = { body: 'data: the diagnosis\n\n', headers: { 'Content-Type': 'text/event-stream' } };

/**
 * A route whose handler withdraws its own token's subject, and then makes the call `ask`. With `byId` it withdraws the
 * token that it holds. `storeless` takes the issuer's own store away.
 */
export default function withdrawalScenario(
  { ask: [method, ...args], byId, storeless, ...params },
  { store, clock },
) {
  const verifier = createVerifier({ store, clock, ...params.verifier });
  const issuer = createIssuer({ clock, ...params.issuer, ...(!storeless && { store }) });
  const [{ requirePct }] = params.routes.run.steps;
  return {
    steps: [{ requirePct: { verifier, issuer, ...requirePct } }],
    async handler({ state: { pct } }) {
      const { issuer: id, subject_id: subjectId, pct_id: pctId } = pct.claims;
      await withdraw({ store, clock, issuer: id, ...(byId ? { pctId } : { subjectId }) });
      const outcome = await Promise.resolve(pct[method](...args)).catch((refusal) => refusal);
      if (outcome) return { json: { code: outcome.code ?? 'ALLOW' } };
      return args[0].stream ? EVENTS : { json: 'the diagnosis' };
    },
  };
}
