import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createVerifier, memoryStore, type Store, type Verifier } from '@pctkit/core';
import { postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { skipsPostgres, startPostgres } from '../stores/postgres.ts';
import { compare, printTable, showSpread } from './measure.ts';
import { assertAudited, benchIssuer, recordsOfSize, tokensFor, USE } from './workload.ts';

const ROWS = 1000;
const ROUNDS = 7;

const issuer = await benchIssuer();
const issuers = { [issuer.id]: { jwks: await issuer.jwks() } };
const [data] = recordsOfSize(1);
const rows = (await tokensFor(issuer, data, ROWS)).map((pct) => ({ data, pct }));

const together = (verifier: Verifier): Promise<unknown> => verifier.verifyMany(rows, USE);

async function oneByOne(verifier: Verifier): Promise<void> {
  for (const row of rows) await verifier.verify({ token: row.pct, json: row.data, ...USE });
}

async function measure(name: string, store: Store): Promise<string[]> {
  const timed = (work: (verifier: Verifier) => Promise<unknown>) => async (): Promise<number> => {
    // A new verifier has seen no token, so each signature is checked in each round.
    const verifier = createVerifier({ issuers, region: 'GB', store });
    const start = performance.now();
    await work(verifier);
    return performance.now() - start;
  };
  const { ratio, ours, peer } = await compare(timed(together), timed(oneByOne), ROUNDS);
  await assertAudited(store, 2 * (ROUNDS + 1) * ROWS);
  return [name, ours.toFixed(0), peer.toFixed(0), showSpread(ratio)];
}

const table = [['Store', 'verifyMany: ms', 'Loop: ms', 'Times as fast']];
table.push(await measure('memory, for the checks alone', memoryStore()));

const folder = mkdtempSync(join(tmpdir(), 'pctkit-bench-'));
const sqlite = sqliteStore(join(folder, 'audit.db'));
try {
  table.push(await measure('SQLite', sqlite));
} finally {
  await sqlite.close();
  rmSync(folder, { recursive: true });
}

if (skipsPostgres) console.log('\nPostgreSQL is not installed, so it is left out.');
else {
  const postgres = await startPostgres();
  const pool = new pg.Pool({ connectionString: await postgres.createDatabase() });
  try {
    table.push(await measure('PostgreSQL', postgresStore(pool)));
  } finally {
    await pool.end();
    await postgres.stop();
  }
}

printTable('verifyMany of 1,000 rows against verify awaited in a loop, in elapsed time', table);
