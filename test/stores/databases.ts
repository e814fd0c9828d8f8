import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { d1Store, postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { startWorker } from '../runtimes/workerd.ts';
import { closedAfterTest, PATIENT, temporaryFolder } from './fixtures.ts';
import { skipsPostgres, startPostgres } from './postgres.ts';

// Two copies of SQLite in one process cannot see each other's locks, so SQL goes through the store's own.
const Libsql = createRequire(createRequire(import.meta.url).resolve('@pctkit/sql'))('libsql');

// Each `create` gives an empty database: `open` makes another writer on it, `execute` runs SQL behind
// pctkit's back, and `address` is what server.ts takes.

export const sqliteDatabases = (driver) => ({
  async create() {
    const path = join(temporaryFolder(), 'audit #1?.db');
    return {
      path,
      address: { path, driver },
      open: (options) => closedAfterTest(sqliteStore(path, { driver, ...PATIENT, ...options })),
      async execute(text) {
        const db =
          driver === 'libsql'
            ? new Libsql(path, { timeout: 60_000 })
            : new DatabaseSync(path, { timeout: 60_000 });
        try {
          return db.prepare(text).all();
        } finally {
          db.close();
        }
      },
    };
  },
});

/** Where PostgreSQL is not installed, this skips every test of the file or `describe` that calls it. */
export function postgresDatabases() {
  let count = 0;
  const databases = {
    server: undefined,
    async create() {
      const schema = `test_${++count}`;
      const url = `${databases.server.url}?options=${encodeURIComponent(`-c search_path=${schema}`)}`;
      const pool = (settings) => {
        const made = new pg.Pool({ connectionString: url, ...settings });
        onTestFinished(() => made.end());
        return made;
      };
      const admin = pool().on('error', () => {});
      await admin.query(`CREATE SCHEMA ${schema}`);
      return {
        url,
        pool,
        address: { url },
        open: (options) => closedAfterTest(postgresStore(pool(), { ...PATIENT, ...options })),
        execute: async (text) => (await admin.query(text)).rows,
      };
    },
  };
  beforeAll(async () => {
    if (!skipsPostgres) databases.server = await startPostgres();
  });
  beforeEach(({ skip }) => skip(skipsPostgres, 'PostgreSQL is not installed'));
  afterAll(() => databases.server?.remove());
  return databases;
}

/** Miniflare's own proxy takes three blocking round trips for each statement, where this takes one for a batch. */
const RELAY = `export default { async fetch(request, { DB }) {
  const statements = await request.json();
  return DB.batch(statements.map(({ text, values }) => DB.prepare(text).bind(...values)))
    .then((answers) => Response.json(answers), (error) => new Response(error.message, { status: 500 }));
} }`;

/** Local workerd takes larger values than Cloudflare's limits allow. */
const isOverLimits = ({ text, values }) =>
  text.length > 100_000 || values.length > 100 || values.some((value) => Buffer.byteLength(`${value}`) > 2e6);

export function d1Databases() {
  let miniflare = null;
  beforeAll(() => {
    miniflare = startWorker(RELAY, { d1Databases: ['DB'] });
    return () => miniflare.dispose();
  });
  const binding = () => ({
    prepare: (text) => ({ bind: (...values) => ({ text, values }) }),
    async batch(statements) {
      if (statements.some(isOverLimits)) throw new Error('D1_ERROR: too big for D1 as it is deployed.');
      const response = await fetch(await miniflare.ready, {
        method: 'POST',
        body: JSON.stringify(statements),
      });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
  });
  const execute = async (text) => (await binding().batch([{ text, values: [] }]))[0].results;
  return {
    async create() {
      const old = await execute(
        "SELECT type, name FROM sqlite_master WHERE type IN ('table', 'view') AND name LIKE 'pctkit%'",
      );
      if (old.length > 0)
        await binding().batch(old.map(({ type, name }) => ({ text: `DROP ${type} ${name}`, values: [] })));
      return { binding, execute, open: (options) => closedAfterTest(d1Store(binding(), options)) };
    },
  };
}
