import { createIdentity } from '@pctkit/did';
import { delegate, drsGuard } from '@pctkit/drs';

export const [alice, agent] = [await createIdentity(), await createIdentity()];
const toolServer = 'did:web:tools.example';
export const TRUST = { roots: [alice.did], toolServer };

/** The options of a `drsFetch` with a new chain. */
export async function callerOf(policy, more = {}) {
  const root = { issuer: alice, audience: agent.did, policy, ttl: 3600, rootType: 'organisation', ...more };
  return { issuer: agent, chain: await delegate(root), toolServer };
}

/** Each request meets an MCP guard of its own, as in a process of its own. They share only the store. */
export const apart = (store, more = {}) => ({
  name: 'drsMcp',
  check: (...request) => drsGuard({ ...TRUST, transport: 'mcp', store, ...more }).check(...request),
});
