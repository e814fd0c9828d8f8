import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoryStore } from '@pctkit/core';
import { canonicalJson } from '@pctkit/core/internal';
import { createIdentity } from '@pctkit/did';
import { describe, expect, test } from 'vitest';
import { hashOf } from '../src/hash/hash.ts';
import { decodeReceipts, delegate, invoke, publishStatusList, revoke, verifyBundle } from '../src/index.ts';
import { ARGS, alice, callOf, clock, outcome, rootOf, subOf } from './parties.ts';

const folder = process.env.PCTKIT_VECTORS;
const read = (name) => JSON.parse(readFileSync(join(folder, 'drs', `${name}.json`), 'utf8'));

function vectorsIn(name) {
  const { vectors } = read(name);
  expect(vectors.length).toBeGreaterThan(0);
  return vectors;
}

async function signing({ payload, keys }) {
  const key = Object.values(keys).find(({ did }) => did === payload.iss);
  const issuer = await createIdentity({ seed: key.seed_hex });
  expect([issuer.did, Buffer.from(issuer.publicKey).toString('hex')]).toEqual([key.did, key.pub_hex]);
  return { issuer, jti: payload.jti, clock: () => payload.iat * 1000, referenceForm: true };
}

describe.skipIf(!folder)("the reference implementation's vectors", () => {
  test('chain hashes', () => {
    for (const { input, expected } of vectorsIn('chain-hash/vectors')) expect(hashOf(input)).toBe(expected);
  });

  test('canonical JSON', () => {
    for (const { input, expected } of vectorsIn('jcs/vectors')) expect(canonicalJson(input)).toBe(expected);
  });

  test('policies that narrow, and those that escalate', async () => {
    const narrowing = async ({ parent, child }) => subOf(await rootOf({ policy: parent }), { policy: child });
    for (const vector of vectorsIn('policy/pass')) expect(await narrowing(vector)).toHaveLength(2);
    for (const vector of vectorsIn('policy/fail')) {
      const message = expect.stringContaining(vector.expected_keyword);
      await expect(narrowing(vector), vector.id).rejects.toMatchObject({
        code: 'policy_escalation',
        message,
      });
    }
  });

  test('times', async () => {
    for (const { id, nbf, exp, now, valid, expected_code } of vectorsIn('temporal/vectors')) {
      const chain = await rootOf({ ttl: undefined, notBefore: nbf, expiresAt: exp, clock: () => nbf * 1000 });
      const then = { clock: () => now * 1000 };
      const expected = valid ? 'ALLOW' : `receipt_${expected_code.toLowerCase()}`;
      expect(await outcome(await callOf(chain, ARGS, then), then), id).toBe(expected);
    }
  });

  test('revocation, in the store and in the published list', async () => {
    const store = memoryStore();
    await revoke({ store, issuer: alice.did, statusIndex: 42 });
    const document = Buffer.from(
      JSON.stringify(await publishStatusList({ store, issuer: alice.did, clock })),
    );
    for (const { status_list_index, is_revoked } of vectorsIn('revocation/vectors')) {
      const bundle = await callOf(await rootOf({ statusIndex: status_list_index }));
      const expected = is_revoked ? 'receipt_revoked' : 'ALLOW';
      expect(await outcome(bundle, { store, statusLists: { [alice.did]: 'store' } })).toBe(expected);
      expect(await outcome(bundle, { statusLists: { [alice.did]: { document } } })).toBe(expected);
    }
  });

  test.each(['root-delegation', 'sub-delegation'])('the %s is issued byte for byte', async (name) => {
    const vector = read(`receipts/${name}`);
    const { aud, policy, nbf, exp, drs_consent } = vector.payload;
    const parent = vector.parent_jwt && [vector.parent_jwt];
    const options = { audience: aud, policy, notBefore: nbf, expiresAt: exp, consent: drs_consent, parent };
    const chain = await delegate({ ...(await signing(vector)), ...options });
    expect([chain.at(-1), decodeReceipts(chain).receipts.at(-1).hash]).toEqual([
      vector.jwt,
      vector.chain_hash,
    ]);
  });

  test('the invocation and its bundle are issued byte for byte', async () => {
    const vector = read('receipts/invocation');
    const { args, tool_server: toolServer } = vector.payload;
    const bundle = await invoke({
      ...(await signing(vector)),
      chain: vector.chain_receipts,
      toolServer,
      args,
    });
    expect(bundle.invocation).toBe(vector.jwt);
    expect(bundle).toEqual(read('receipts/full-chain-bundle').bundle);
  });

  test('the full chain verifies, but not strictly', async () => {
    const { bundle, keys, expected_result } = read('receipts/full-chain-bundle');
    const { root_principal, root_type, chain_depth, leaf_policy } = expected_result.context;
    const options = { roots: [keys.alice.did], toolServer: 'mcp://tools.example.com', at: 1_700_000_003 };
    expect(await verifyBundle(bundle, options)).toMatchObject({
      decision: 'ALLOW',
      root: root_principal,
      rootType: root_type,
      policy: leaf_policy,
      receipts: { length: chain_depth },
    });
    expect(await outcome(bundle, { ...options, strict: true })).toBe('receipt_invalid');
  });
});
