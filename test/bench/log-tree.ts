import assert from 'node:assert/strict';
import { checkProof, proveRecord, sealLog } from '@pctkit/core/audit';
import type { Database, Writers } from './log-workload.ts';
import { cpuTime, spreadOf } from './measure.ts';

const NEW_RECORDS = 1000;
const SEALS = 5;
const PROOFS = 50;

/** The last records of a log of any size are sealed under the clock. */
export const TIMED_RECORDS = SEALS * NEW_RECORDS;

interface Cost {
  ms: number;
  cpuMs: number;
}

async function costOf(work: () => Promise<unknown>): Promise<Cost> {
  const startedAt = performance.now();
  const cpuMs = (await cpuTime(work)) / 1000;
  return { ms: performance.now() - startedAt, cpuMs };
}

/** A PostgreSQL server's work shows only in the elapsed time, of which the least is the least disturbed. */
const shown = (costs: Cost[]): string[] =>
  [spreadOf(costs.map(({ cpuMs }) => cpuMs)).median, spreadOf(costs.map(({ ms }) => ms)).min].map((value) =>
    value.toFixed(1),
  );

export const TREE_HEADINGS = ['Seal CPU ms', 'Quickest ms', 'Proof CPU ms', 'Quickest ms', 'Largest proof'];

/** Grows the log to `count` sealed records, and times its last seals and proofs from all over it. */
export async function growAndProve(
  database: Database,
  writers: Writers,
  count: number,
  { signerKey: key, verifierKey: logKey }: { signerKey: string; verifierKey: string },
): Promise<string[]> {
  const store = database.open();
  await writers.growTo(count - TIMED_RECORDS);
  await sealLog(store, { key });
  const seals: Cost[] = [];
  while (writers.count < count) {
    await writers.growTo(writers.count + NEW_RECORDS);
    seals.push(await costOf(async () => assert.equal((await sealLog(store, { key })).sealed, NEW_RECORDS)));
  }

  const proofs: Cost[] = [];
  let largest = 0;
  for (let at = 0; at < PROOFS; at++) {
    const id = writers.sampleIds[Math.floor((at / PROOFS) * writers.sampleIds.length)] as string;
    let proof = '';
    proofs.push(await costOf(async () => (proof = await proveRecord(store, id))));
    assert.equal((await checkProof(proof, { logKey })).record.audit_id, id);
    largest = Math.max(largest, Buffer.byteLength(proof));
  }
  await store.close();
  return [...shown(seals), ...shown(proofs), String(largest)];
}
