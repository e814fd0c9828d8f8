import { memoryStore } from '@pctkit/core';
import { createIdentity } from '@pctkit/did';
import { decodeJws, signJws } from '@pctkit/did/internal';
import { delegate, describePolicy, drsGuard, encodeBundle, invoke, verifyBundle } from '../src/index.ts';

export const [alice, bob, carol, server] = await Promise.all(
  ['01', '02', '03', '05'].map((byte) => createIdentity({ seed: byte.repeat(32) })),
);

export const NOW = 1_772_366_400;
export const clock = () => NOW * 1000;
export const TRUST = { roots: [alice.did], toolServer: server.did, clock };
export const ARGS = { tool: 'search', estimated_cost_usd: 1 };

const { policy_hash, locale } = describePolicy({});
export const consent = { method: 'explicit-ui-click', session_id: 'sess:1', policy_hash, locale };

export const rootOf = (options = {}) =>
  delegate({ issuer: alice, audience: bob.did, policy: {}, ttl: 3600, consent, clock, ...options });
export const subOf = (parent, options = {}) =>
  delegate({ issuer: bob, audience: carol.did, parent, policy: {}, clock, ...options });
export const callOf = (chain, args = ARGS, options = {}) =>
  invoke({
    issuer: chain.length === 1 ? bob : carol,
    chain,
    toolServer: server.did,
    args,
    clock,
    ...options,
  });

/** Signs a receipt again with changed claims, past the issuer's own checks. */
export const resigned = (signer, jwt, changes) =>
  signJws(signer, { typ: 'JWT' }, { ...decodeJws(jwt).payload, ...changes });

/** `ALLOW`, or the refusal's code. */
export async function outcome(bundle, options = {}) {
  const { decision, code } = await verifyBundle(bundle, { ...TRUST, ...options });
  return code ?? decision;
}

/** A guard with no framework around it. `send` gives `ALLOW` or the refusal's code. */
export function gate({ store = memoryStore(), ...options } = {}) {
  const guard = drsGuard({ ...TRUST, store, ...options });
  async function send(bundle, body = () => JSON.stringify(ARGS), method = 'POST') {
    const request = {
      id: crypto.randomUUID(),
      method,
      shared: new Map(),
      states: {},
      header: (name) => (name === 'x-drs-bundle' ? bundle && encodeBundle(bundle) : undefined),
      contentType: () => 'application/json',
      input: async () => Buffer.from(await body()),
    };
    return (await guard.check(request, 'native')).error?.code ?? 'ALLOW';
  }
  return { store, send };
}
