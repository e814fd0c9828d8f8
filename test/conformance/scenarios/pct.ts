import { canonicallyEqual, createIssuer, createVerifier, withdraw } from '@pctkit/core';

const PER_REQUEST = ['action', 'purpose', 'destination', 'model', 'requestor', 'token'];

const streamOf = (chunks) =>
  new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(new Uint8Array(chunk));
      controller.close();
    },
  });

/** A handler that does with its `pct` what the case asks, and then answers. */
const handlerOf =
  ({ issue, derive, check, seal, addPurpose, chunks, ...answer } = {}) =>
  async ({ state: { pct } }) => {
    if (addPurpose) {
      Reflect.set(pct.claims.allowed_purposes, 1, addPurpose);
      Reflect.set(pct.claims, 'allowed_purposes', [addPurpose]);
    }
    if (issue) pct.issue(issue);
    if (derive) pct.derive(derive);
    if (check) return { json: await pct.check(check) };
    if (seal) return { json: await pct.seal(answer.json, seal) };
    if (chunks) return { ...answer, body: streamOf(chunks) };
    return 'json' in answer || 'body' in answer ? answer : { ...answer, json: { ok: true } };
  };

/**
 * Routes behind `requirePct` or `issuePct`. It takes what `pctParams` makes. `made` adds to the options of
 * the verifier and the issuer whatever cannot be sent as a parameter.
 */
export default function pctScenario(params, { store, clock, perRequest }, made = {}) {
  const verifier = createVerifier({ store, clock, ...params.verifier, ...made.verifier });
  const issuer = params.issuer && createIssuer({ store, clock, ...params.issuer, ...made.issuer });

  function stepOf(step) {
    if (step.issuePct) return { issuePct: { issuer, ...step.issuePct } };
    if (!step.requirePct) return step;
    const options = { verifier, issuer, ...step.requirePct };
    for (const name of PER_REQUEST) if (name in options) options[name] = perRequest(options[name]);
    return { requirePct: options };
  }

  const routes = Object.entries(params.routes).map(([name, route]) => [
    name,
    { ...route, steps: route.steps.map(stepOf), handler: handlerOf(route.handler) },
  ]);
  return {
    routes: Object.fromEntries(routes),
    actions: {
      issue: (input) => issuer.issue(input),
      derive: (parent, input) => issuer.derive(parent, input),
      deprecate: (claims, options) => issuer.deprecate(claims, options),
      withdraw: (target) => withdraw({ store, clock, ...target }),
      canonicallyEqual,
      verify: (input) => verifier.verify(input),
      verifyChunk: (input) => verifier.verifyChunk(input),
    },
  };
}
