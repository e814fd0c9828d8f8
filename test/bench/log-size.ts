import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { type AuditRecord, createVerifier, memoryStore } from '@pctkit/core';
import { postgresStore, type SqlStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { skipsPostgres, startPostgres } from '../stores/postgres.ts';
import { schema1Of } from '../stores/release.ts';
import { printTable } from './measure.ts';
import { benchIssuer, ISSUER, USE } from './workload.ts';

const COUNT = Number(process.argv[2] ?? 1_000_000);
assert(Number.isSafeInteger(COUNT) && COUNT >= 1000, 'The argument is a number of records, from 1000.');
const WRITERS = 4;
const GROUP = 64;
const PATIENT = { timeoutMs: 120_000 };
/** What sealing adds: each leaf's hash, and a 256th of that for each level above. */
const TREE_BYTES = 33;

interface Database {
  open(): SqlStore;
  bytes(): Promise<number>;
}

async function realRecord(): Promise<AuditRecord> {
  const [issuer, store] = [await benchIssuer(), memoryStore()];
  const verifier = createVerifier({
    issuers: { [ISSUER]: { jwks: await issuer.jwks() } },
    region: 'GB',
    store,
  });
  await verifier.verify({ token: (await issuer.issue({ json: 1 })).token, json: 1, ...USE });
  for await (const record of store.records({ decision: 'ALLOW' })) return record;
  assert.fail('the sample request was blocked');
}

const model = await realRecord();

/** Ten a second, each with its own token, request and subject. */
const ordinary = (at: number): AuditRecord => ({
  ...model,
  audit_id: crypto.randomUUID(),
  request_id: crypto.randomUUID(),
  pct_id: crypto.randomUUID(),
  decision_timestamp: model.decision_timestamp + Math.floor(at / 10),
  details: { ...model.details, subject_id: `patient:${crypto.randomUUID().slice(-12)}` },
});

const allUnlike = (at: number): AuditRecord => ({ ...ordinary(at), requested_purpose: crypto.randomUUID() });

async function microsecondsEach(count: number, work: () => Promise<void>): Promise<string> {
  const startedAt = performance.now();
  await work();
  return (((performance.now() - startedAt) * 1000) / count).toFixed(1);
}

async function measure(
  database: Database,
  count: number,
  entry: typeof ordinary,
  extra: number,
): Promise<string[]> {
  const writers = Array.from({ length: WRITERS }, database.open);
  const write = await microsecondsEach(count, async () => {
    for (let at = 0, turn = 0; at < count; turn++) {
      const writer = writers[turn % WRITERS] as SqlStore;
      await Promise.all(
        Array.from({ length: Math.min(GROUP, count - at) }, () => writer.append(entry(at++))),
      );
    }
  });
  for (const writer of writers) await writer.close();

  const reader = database.open();
  const read = await microsecondsEach(count, async () => {
    let found = 0;
    for await (const _ of reader.records()) found++;
    assert.equal(found, count, 'every record was read');
  });
  await reader.close();
  return [count.toLocaleString('en'), ((await database.bytes()) / count + extra).toFixed(0), write, read];
}

const folder = mkdtempSync(join(tmpdir(), 'pctkit-bench-'));
const postgres = skipsPostgres ? undefined : await startPostgres();

async function onSqlite(schema: number): Promise<Database> {
  const path = join(folder, `${crypto.randomUUID()}.db`);
  using db = new DatabaseSync(path);
  if (schema === 1) db.exec(schema1Of('d1').join('\n'));
  return { open: () => sqliteStore(path, PATIENT), bytes: async () => statSync(path).size };
}

async function onPostgres(schema: number): Promise<Database> {
  const pool = new pg.Pool({ connectionString: await postgres?.createDatabase() });
  if (schema === 1) await pool.query(schema1Of('postgres').join('\n'));
  return {
    open: () => postgresStore(pool, PATIENT),
    async bytes() {
      const { rows } = await pool.query(
        'SELECT sum(pg_total_relation_size(relid)) AS bytes FROM pg_stat_user_tables',
      );
      await pool.end();
      return Number(rows[0].bytes);
    },
  };
}

try {
  const rows = [['Database', 'Schema', 'Records', 'Count', 'Bytes each', 'Write µs', 'Read µs']];
  const few = Math.min(COUNT, 20_000);
  for (const [name, create] of Object.entries({
    SQLite: onSqlite,
    ...(postgres && { PostgreSQL: onPostgres }),
  })) {
    for (const [schema, kind, count, entry] of [
      [1, 'ordinary', COUNT, ordinary],
      [2, 'ordinary', COUNT, ordinary],
      [2, 'no two alike', few, allUnlike],
    ] as const) {
      const figures = await measure(await create(schema), count, entry, schema === 2 ? TREE_BYTES : 0);
      rows.push([name, String(schema), kind, ...figures]);
    }
  }
  const text = JSON.stringify(ordinary(0));
  const floor = await microsecondsEach(few, async () => {
    for (let left = few; left > 0; left--) hash('sha256', text, JSON.parse(text) && 'hex');
  });
  printTable(
    `The log's size, with indexes and ${TREE_BYTES} bytes for the tree (target: 750). JSON.parse and SHA-256 take ${floor} µs`,
    rows,
  );
} finally {
  await postgres?.remove();
  rmSync(folder, { recursive: true, force: true });
}
