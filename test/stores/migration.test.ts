import { d1Store, postgresStore } from '@pctkit/sql';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { killedMigrationContract, migrationContract } from './contract/migration.ts';
import { d1Databases, postgresDatabases, sqliteDatabases } from './databases.ts';
import { all, closedAfterTest, entry, PATIENT } from './fixtures.ts';
import { ofRelease, startReleaseServer, textsIn } from './release.ts';
import { eventually } from './service.ts';

const entries = (count, fields) => Array.from({ length: count }, () => entry(fields));

describe.each(['node:sqlite', 'libsql'])('%s', (driver) => {
  migrationContract(sqliteDatabases(driver));
  killedMigrationContract(sqliteDatabases(driver));
});

it('finds a subject on schema 1 past the rows that one statement searches', async () => {
  const database = await ofRelease(sqliteDatabases()).create();
  const store = database.open();
  const stored = await store.appendMany(entries(4, { details: { subject_id: 'ann' } }));
  await database.execute('UPDATE pctkit_records SET id = id + 19999 WHERE id > 1');
  await database.execute(`WITH RECURSIVE n (i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < 20000)
    INSERT INTO pctkit_records SELECT i, 'other', i, 0, NULL, NULL, NULL, '', '{}' FROM n`);
  expect(await all(store.records({ subjectId: 'ann' }))).toEqual(stored);
});

describe('D1', () => {
  const databases = d1Databases();
  migrationContract(databases);

  it('takes few statements for a thousand records, to append them and to migrate them', async () => {
    const db = (await ofRelease(databases).create()).binding();
    const store = d1Store(db);
    await store.ready();
    const prepare = vi.spyOn(db, 'prepare');
    for (const [work, most] of [
      [() => store.appendMany(entries(1000)), 3],
      [() => store.migrate({ limit: 1000 }), 49],
      [() => store.appendMany(entries(1000)), 3],
    ]) {
      prepare.mockClear();
      await work();
      expect(prepare.mock.calls.length).toBeLessThanOrEqual(most);
    }
    expect(await all(store.records())).toHaveLength(2000);
  });

  it('keeps a record once when it is packed between a lost answer and the retry', async () => {
    const database = await ofRelease(databases).create();
    const db = database.binding();
    const store = d1Store(db);
    await store.ready();
    const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
    onTestFinished(() => now.mockRestore());
    vi.spyOn(db, 'batch').mockImplementationOnce(async (statements) => {
      await database.binding().batch(statements);
      await database.open().migrate();
      throw new Error('Network connection lost.');
    });
    expect([JSON.stringify(await store.append(entry()))]).toEqual(await textsIn(database));
  });
});

describe('PostgreSQL', () => {
  const databases = postgresDatabases();
  migrationContract(databases);
  killedMigrationContract(databases);

  const releaseGrants = (role) => `GRANT SELECT ON pctkit_schema TO ${role};
    GRANT SELECT, INSERT ON pctkit_records, pctkit_flags, pctkit_log_entries, pctkit_log_tags TO ${role}`;
  const countIn = async ({ execute }, table) => (await execute(`SELECT id FROM ${table}`)).length;

  async function asRole(database, username, rights) {
    const [{ schema }] = await database.execute('SELECT current_schema AS schema');
    await database.execute(
      `CREATE ROLE ${username} LOGIN; GRANT USAGE ON SCHEMA ${schema} TO ${username}; ${rights}`,
    );
    const pool = database.pool({ connectionString: Object.assign(new URL(database.url), { username }).href });
    return {
      execute: async (text) => (await pool.query(text)).rows,
      open: () => closedAfterTest(postgresStore(pool, PATIENT)),
    };
  }

  it('gives each role what it needs on the new tables, and no right to alter a record', async () => {
    const database = await ofRelease(databases).create();
    const service = await asRole(database, 'service', releaseGrants('service'));
    const auditor = await asRole(
      database,
      'auditor',
      'GRANT SELECT ON pctkit_schema, pctkit_records TO auditor',
    );
    const analyst = await asRole(database, 'analyst', 'GRANT SELECT (decision) ON pctkit_records TO analyst');
    const release = await startReleaseServer(service.execute);
    await expect(service.open().migrate()).rejects.toThrow(/must be owner/);
    await database.open().migrate();

    const stored = [...(await release.append(entry(), entry())), await service.open().append(entry())];
    expect([await all(auditor.open().records()), await countIn(database, 'pctkit_records_v2')]).toEqual([
      stored,
      1,
    ]);
    expect(await analyst.execute('SELECT decision FROM pctkit_records')).toHaveLength(3);
    for (const refused of [
      () => service.execute('DELETE FROM pctkit_records_v2'),
      () => service.execute("UPDATE pctkit_templates SET template = ''"),
      () => auditor.open().append(entry()),
      () => analyst.execute('SELECT details FROM pctkit_records_v2'),
    ]) {
      await expect(refused()).rejects.toThrow('permission denied');
    }
  });

  it("serves a new database under the release's grants, and names the rights that are missing", async () => {
    const database = await databases.create();
    const first = await database.open().append(entry({ details: { subject_id: 'ann' } }));
    const store = (await asRole(database, 'narrow', releaseGrants('narrow'))).open();
    const second = await store.append(entry({ details: { subject_id: 'ann' } }));
    expect(await all(store.records({ subjectId: 'ann' }))).toEqual([first, second]);
    await expect(store.migrate()).rejects.toThrow(/lacks .*INSERT ON pctkit_records_v2/);
  });

  it("keeps the log's owner and schema, whoever migrates it", async () => {
    const database = await ofRelease(databases).create();
    const owner = await asRole(
      database,
      'keeper',
      'ALTER TABLE pctkit_records OWNER TO keeper; ALTER TABLE pctkit_schema OWNER TO keeper',
    );
    const connectionString = await databases.server.createDatabase();
    const pool = database.pool({ connectionString });
    const elsewhere = { url: connectionString, execute: async (text) => (await pool.query(text)).rows };
    await ofRelease({ create: () => elsewhere }).create();
    await elsewhere.execute('CREATE SCHEMA postgres');
    await Promise.all([database.open().migrate(), postgresStore(pool, PATIENT).migrate()]);

    await owner.open().append(entry());
    expect(await countIn(owner, 'pctkit_records_v2')).toBe(1);
    expect(await countIn(elsewhere, 'public.pctkit_records_v2')).toBe(0);
  });

  it('lets servers write while it waits for a long reader of the table', async () => {
    const database = await ofRelease(databases).create();
    const release = await startReleaseServer(database.execute);
    const reader = await database.pool().connect();
    await reader.query('BEGIN; SELECT 1 FROM pctkit_records');
    const migrating = database.open().migrate();
    await eventually(async () =>
      expect(await database.execute('SELECT 1 FROM pg_locks WHERE NOT granted')).toHaveLength(1),
    );
    await release.append(entry());
    await reader.query('COMMIT').finally(() => reader.release());
    expect(await migrating).toMatchObject({ from: 1, moved: 1 });
  });
});
