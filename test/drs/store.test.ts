import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoryStore } from '@pctkit/core';
import { verifyChains } from '@pctkit/core/audit';
import { createIdentity, importIdentity } from '@pctkit/did';
import {
  delegate,
  drsFetch,
  drsGuard,
  encodeBundle,
  invoke,
  publishStatusList,
  verifyBundle,
} from '@pctkit/drs';
import { sqliteStore } from '@pctkit/sql';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../runtimes/process.ts';
import { temporaryFolder } from '../stores/fixtures.ts';

const toolServer = 'did:web:tools.example';
const alice = await createIdentity({ seed: '01'.repeat(32) });
const sample = (name) => readFileSync(new URL(`../formats/v1/${name}`, import.meta.url), 'utf8');
const agent = await importIdentity(sample('identity.json'));

test('of 50 calls racing through two processes under max_calls: 3, three pass', async () => {
  const path = join(temporaryFolder(), 'audit.db');
  async function startRacer() {
    const { port, kill } = await startServer([
      join(import.meta.dirname, 'racer.ts'),
      path,
      alice.did,
      toolServer,
    ]);
    onTestFinished(kill);
    return port;
  }
  const ports = await Promise.all([startRacer(), startRacer()]);

  const policy = { max_calls: 3 };
  const chain = await delegate({
    issuer: alice,
    audience: agent.did,
    policy,
    ttl: 3600,
    rootType: 'organisation',
  });
  const send = drsFetch({ issuer: agent, chain, toolServer });
  const call = async (_, n) =>
    (await (await send(`http://127.0.0.1:${ports[n % 2]}/`, { method: 'POST', body: '{}' })).json()).code ??
    'ALLOW';
  const outcomes = await Promise.all(Array.from({ length: 50 }, call));
  expect(outcomes.sort()).toEqual([...Array(3).fill('ALLOW'), ...Array(47).fill('policy_violation')]);

  const store = sqliteStore(path);
  const report = await verifyChains(store.records());
  await store.close();
  expect(report).toMatchObject({ ok: true, records: 50, heads: { length: 2 } });
});

test('what version 1 left in a store still revokes, counts and stops a replay', async () => {
  const { receipts: chain } = JSON.parse(sample('drs-chain.json'));
  const { now, jti, revokedById, revokedByIndex, statusLog, usedInvocation, calls } = JSON.parse(
    sample('drs-store.json'),
  );
  const clock = () => now * 1000;
  const bundle = await invoke({ issuer: agent, chain, toolServer, args: { tool: 'search' }, jti, clock });
  const options = { roots: [alice.did], toolServer, clock };
  async function codeAfter(prepare, given = bundle) {
    const store = memoryStore();
    await prepare(store);
    const request = {
      header: () => encodeBundle(given),
      contentType: () => 'application/json',
      input: async () => Buffer.from('{"tool":"search"}'),
    };
    return (await drsGuard({ ...options, store, statusLists: () => 'store' }).check(request)).error?.code;
  }
  const spending = (key) => (store) => store.spend([{ key, limit: 1 }], now);
  expect(await codeAfter(() => {})).toBeUndefined();
  expect(await codeAfter((store) => store.flag(revokedById))).toBe('receipt_revoked');
  expect(await codeAfter(spending(usedInvocation))).toBe('invocation_replayed');
  expect(await codeAfter(spending(calls))).toBe('policy_violation');

  const listed = await delegate({
    issuer: alice,
    audience: agent.did,
    policy: {},
    ttl: 1,
    rootType: 'organisation',
    statusIndex: 7,
    clock,
  });
  const call = await invoke({ issuer: agent, chain: listed, toolServer, args: { tool: 'search' }, clock });
  expect(await codeAfter((store) => store.flag(revokedByIndex), call)).toBe('receipt_revoked');
  const store = memoryStore();
  await store.extendLog(statusLog.name, 0, statusLog.entries);
  const document = Buffer.from(JSON.stringify(await publishStatusList({ store, issuer: alice.did, clock })));
  expect((await verifyBundle(call, { ...options, statusLists: () => ({ document }) })).code).toBe(
    'receipt_revoked',
  );
});
