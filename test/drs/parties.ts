import { createIdentity } from '@pctkit/did';
import { delegate } from '@pctkit/drs';

export const [alice, agent] = [await createIdentity(), await createIdentity()];
const toolServer = 'did:web:tools.example';
export const TRUST = { roots: [alice.did], toolServer };

/** The options of a `drsFetch` with a new chain. */
export async function callerOf(policy, more = {}) {
  const root = { issuer: alice, audience: agent.did, policy, ttl: 3600, rootType: 'organisation', ...more };
  return { issuer: agent, chain: await delegate(root), toolServer };
}
