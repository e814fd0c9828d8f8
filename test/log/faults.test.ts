import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { checkConsistency, checkProof, proveConsistency, proveRecord } from '@pctkit/core/audit';
import { postgresStore } from '@pctkit/sql';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bundleWorker, startWorker } from '../runtimes/workerd.ts';
import { postgresDatabases, sqliteDatabases } from '../stores/databases.ts';
import { closedAfterTest, entry, expectWhole, PATIENT, times } from '../stores/fixtures.ts';
import { startReleaseServer } from '../stores/release.ts';
import { key, logKey, seal, verify, write } from './fixtures.ts';

/** Kills a sealer this long after its first checkpoint, and gives all that it printed. */
async function killedSealer({ address }, afterMs) {
  const args = [join(import.meta.dirname, 'sealer.ts'), JSON.stringify({ ...address, key })];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const checkpoints = [];
  createInterface(child.stdout).on('line', (line) => {
    if (checkpoints.push(JSON.parse(line)) === 1) setTimeout(() => child.kill('SIGKILL'), afterMs);
  });
  expect(await once(child, 'close')).toEqual([null, 'SIGKILL']);
  return checkpoints;
}

async function survivesKills(databases) {
  const database = await databases.create();
  const store = database.open();
  await store.ready();
  const acknowledged = [];
  let isOn = true;
  onTestFinished(() => {
    isOn = false;
  });
  const load = times(3, async () => {
    const writer = database.open();
    for (; isOn; await pause(15))
      acknowledged.push(...(await write(writer, 2)).map(({ audit_id }) => audit_id));
  });
  const published = [];
  for (const delays of await fc.sample(fc.tuple(fc.nat(80), fc.nat(80)), { seed: 9, numRuns: 3 }))
    published.push(...(await Promise.all(delays.map((delay) => killedSealer(database, delay)))).flat());
  expect((await verify(store)).faults).toEqual([]);
  isOn = false;
  await load;

  await seal(store);
  expect(await verify(store)).toMatchObject({ ok: true, size: acknowledged.length, unsealed: 0 });
  await expectWhole(store, acknowledged);
  for (const since of published)
    await checkConsistency(await proveConsistency(store, since), { logKey, since });
}

const KILLS = 'loses and doubles nothing when two sealers at once are killed at random, under load';

describe('on SQLite, sealing', () => {
  it(KILLS, () => survivesKills(sqliteDatabases('node:sqlite')));
});

describe('on PostgreSQL, sealing', () => {
  const databases = postgresDatabases();

  it(KILLS, () => survivesKills(databases));

  it('gives a later index to a transaction that commits after later ones were sealed', async () => {
    const database = await databases.create();
    const store = database.open();
    await store.ready();
    const [slow, doomed] = await times(2, () => database.pool({ max: 1 }));
    const [slowServer, doomedServer] = await Promise.all(
      [slow, doomed].map((pool) => startReleaseServer(async (text) => (await pool.query(text)).rows)),
    );
    for (const pool of [slow, doomed]) await pool.query('BEGIN');
    const late = await slowServer.append(entry());
    await doomedServer.append(entry());
    await write(store, 2);
    late.push(...(await slowServer.append(entry())));
    await write(store, 1);
    const { checkpoint: since, size } = await seal(store);
    expect(size).toBe(3);

    await slow.query('COMMIT');
    await doomed.query('ROLLBACK');
    late.push(...(await slowServer.append(entry())));
    expect(await seal(store, { since })).toMatchObject({ size: 6, sealed: 3 });
    for (const [at, { audit_id }] of late.entries())
      expect(await checkProof(await proveRecord(store, audit_id), { logKey })).toMatchObject({
        index: 3 + at,
      });
    expect(await verify(store, { since })).toMatchObject({ ok: true, unsealed: 0 });
  });

  it("needs no right beyond the manual's", async () => {
    const database = await databases.create();
    await write(database.open(), 2);
    const [{ schema }] = await database.execute('SELECT current_schema() AS schema');
    await database.execute(`CREATE ROLE sealer LOGIN; GRANT USAGE ON SCHEMA ${schema} TO sealer`);
    const manual = readFileSync(join(import.meta.dirname, '../../docs/stores.md'), 'utf8');
    await database.execute(
      manual
        .match(/^GRANT .* TO sealer;/gm)
        .join('')
        .replace('public', schema),
    );
    const connectionString = database.url.replace('postgres@', 'sealer@');
    const store = closedAfterTest(postgresStore(database.pool({ connectionString }), PATIENT));
    expect(await seal(store, { limit: 1 })).toMatchObject({ size: 1 });
    expect(await seal(store)).toMatchObject({ size: 2 });
  });
});

it('a Worker makes a key, seals D1, and proves a record to Node', async () => {
  const worker = startWorker(await bundleWorker(join(import.meta.dirname, 'worker.ts')), {
    d1Databases: ['DB'],
  });
  onTestFinished(() => worker.dispose());
  const record = entry();
  const response = await fetch(await worker.ready, { method: 'POST', body: JSON.stringify(record) });
  const { verifierKey, proof, report } = await response.json();
  expect(report).toMatchObject({ ok: true, size: 1 });
  expect(await checkProof(proof, { logKey: verifierKey })).toMatchObject({ record, index: 0 });
});
