import assert from 'node:assert/strict';
import { createPublicKey, verify } from 'node:crypto';
import { memoryStore } from '@pctkit/core';
import type { GuardRequest } from '@pctkit/core/guard';
import { createIdentity } from '@pctkit/did';
import { decodeJws, encodeBase64url, type Jws } from '@pctkit/did/internal';
import { delegate, describePolicy, drsGuard, encodeBundle, invoke } from '@pctkit/drs';
import { type Comparison, compare, cpuTime, printTable, showSpread } from './measure.ts';

const CALLS = 2000;
const WARM_UPS = 3;
const ROUNDS = 25;

const [alice, bob, carol] = [await createIdentity(), await createIdentity(), await createIdentity()];
const toolServer = 'did:web:tools.example';
const policy = { allowed_tools: ['web_search'], max_cost_usd: 5, max_calls: 1e9 };
const { policy_hash, locale } = describePolicy(policy);
const consent = { method: 'explicit-ui-click', session_id: 'sess:1', policy_hash, locale } as const;
const parent = await delegate({ issuer: alice, audience: bob.did, policy, ttl: 3600, consent });
const chain = await delegate({ issuer: bob, audience: carol.did, policy, parent });

const args = { estimated_cost_usd: 0.5, query: 'delegation receipts', tool: 'web_search' };
const body = Buffer.from(JSON.stringify(args));

// Signed beforehand and kept as bytes, as they would come off the wire.
const headers: Buffer[] = [];
const signatures: Jws[] = [];
for (let call = 0; call < CALLS * (WARM_UPS + ROUNDS + 1); call++) {
  const bundle = await invoke({ issuer: carol, chain, toolServer, args });
  headers.push(Buffer.from(encodeBundle(bundle)));
  if (call < CALLS) signatures.push(decodeJws(bundle.invocation));
}

const jwk = { kty: 'OKP', crv: 'Ed25519', x: encodeBase64url(carol.publicKey) };
const key = createPublicKey({ key: jwk, format: 'jwk' });

/** With the key imported and the bytes decoded beforehand. */
async function bare(): Promise<number> {
  const time = await cpuTime(() => {
    for (const { signed, signature } of signatures) assert(verify(null, signed, key, signature));
  });
  return time / CALLS;
}

const requestFor = (header: string): GuardRequest =>
  ({
    id: 'request',
    header: () => header,
    contentType: () => 'application/json',
    input: async () => body,
  }) as unknown as GuardRequest;

/** Every block, the replay mark, both counts, and the record hashed and kept in memory. */
async function measure(): Promise<Comparison> {
  const store = memoryStore();
  let records = 0;
  const append: typeof store.append = (entry) => {
    records++;
    return store.append(entry);
  };
  const guard = drsGuard({ roots: [alice.did], toolServer, store: { ...store, append } });
  const isAdmitted = async (header: string): Promise<boolean> =>
    (await guard.check(requestFor(header), undefined)).allowed;

  async function round(): Promise<number> {
    const unused = headers.slice(records, records + CALLS).map(String);
    const time = await cpuTime(async () => {
      for (const header of unused) assert(await isAdmitted(header));
    });
    return time / CALLS;
  }

  for (let warmUp = 0; warmUp < WARM_UPS; warmUp++) await round();
  const comparison = await compare(bare, round, ROUNDS);
  assert.equal(records, headers.length);
  assert(!(await isAdmitted(String(headers[0]))), 'A replay was admitted.');
  return comparison;
}

const { ratio, ours: bareCost, peer: cost } = await measure();
printTable('a new invocation on a seen two-hop chain (CPU time for each call)', [
  ['pctkit µs', 'Bare Ed25519 µs', 'Times the cost'],
  [cost.toFixed(0), bareCost.toFixed(0), showSpread(ratio)],
]);
