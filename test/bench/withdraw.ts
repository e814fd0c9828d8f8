import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type AuditRecord, createVerifier, memoryStore, withdraw } from '@pctkit/core';
import { postgresStore, type SqlStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { skipsPostgres, startPostgres } from '../stores/postgres.ts';
import { compare, printTable, ROUNDS, showSpread } from './measure.ts';
import { benchIssuer, ISSUER, USE } from './workload.ts';

const LARGE = Number(process.argv[2] ?? 1_000_000);
const SMALL = Number(process.argv[3] ?? 100_000);
const TOKENS = 100;
/** Each round withdraws a subject of its own. */
const SUBJECTS = ROUNDS + 1;
const GROUP = 1000;
const PATIENT = { timeoutMs: 120_000 };
assert(
  [LARGE, SMALL].every((count) => Number.isSafeInteger(count) && count >= TOKENS * SUBJECTS),
  `The arguments are two numbers of records, from ${TOKENS * SUBJECTS}.`,
);

async function realRecord(): Promise<AuditRecord> {
  const [issuer, store] = [await benchIssuer(), memoryStore()];
  const issuers = { [ISSUER]: { jwks: await issuer.jwks() } };
  const { token } = await issuer.issue({ json: 1 });
  await createVerifier({ issuers, region: 'GB', store }).verify({ token, json: 1, ...USE });
  for await (const record of store.records({ decision: 'ALLOW' })) return record;
  assert.fail('the sample request was blocked');
}

const model = await realRecord();

/** Fills a log, with the tokens to withdraw spread evenly through it. Gives what times the next withdrawal. */
async function withdrawingFrom(store: SqlStore, count: number): Promise<() => Promise<number>> {
  const gap = Math.floor(count / (TOKENS * SUBJECTS));
  const subjectAt = (at: number): string =>
    at % gap === 0 && at / gap < TOKENS * SUBJECTS ? `leaver:${(at / gap) % SUBJECTS}` : `patient:${at}`;
  const entryAt = (at: number): AuditRecord => ({
    ...model,
    audit_id: crypto.randomUUID(),
    request_id: crypto.randomUUID(),
    pct_id: crypto.randomUUID(),
    details: { ...model.details, subject_id: subjectAt(at) },
  });
  for (let at = 0; at < count; )
    await store.appendMany(Array.from({ length: Math.min(GROUP, count - at) }, () => entryAt(at++)));

  let round = 0;
  return async () => {
    const startedAt = performance.now();
    const { tokens } = await withdraw({ store, issuer: ISSUER, subjectId: `leaver:${round++}` });
    assert.equal(tokens.length, TOKENS, "every one of the subject's tokens was reached");
    return performance.now() - startedAt;
  };
}

async function measure(open: () => Promise<SqlStore>): Promise<string[]> {
  const [small, large] = [await open(), await open()];
  const { ratio, ours, peer } = await compare(
    await withdrawingFrom(small, SMALL),
    await withdrawingFrom(large, LARGE),
  );
  await Promise.all([small.close(), large.close()]);
  return [peer.toFixed(0), ours.toFixed(0), showSpread(ratio)];
}

const folder = mkdtempSync(join(tmpdir(), 'pctkit-bench-'));
const postgres = skipsPostgres ? undefined : await startPostgres();
const pools: pg.Pool[] = [];

const onSqlite = async (): Promise<SqlStore> =>
  sqliteStore(join(folder, `${crypto.randomUUID()}.db`), PATIENT);

async function onPostgres(): Promise<SqlStore> {
  const pool = new pg.Pool({ connectionString: await postgres?.createDatabase() });
  pools.push(pool);
  return postgresStore(pool, PATIENT);
}

try {
  const [large, small] = [LARGE, SMALL].map((count) => count.toLocaleString('en'));
  const rows = [
    ['Database', `${large}: ms`, `${small}: ms`, 'Ratio'],
    ['SQLite', ...(await measure(onSqlite))],
  ];
  if (postgres) rows.push(['PostgreSQL', ...(await measure(onPostgres))]);
  printTable(`withdraw a subject with ${TOKENS} tokens, among ${large} records against ${small}`, rows);
} finally {
  await Promise.all(pools.map((pool) => pool.end()));
  await postgres?.remove();
  rmSync(folder, { recursive: true, force: true });
}
