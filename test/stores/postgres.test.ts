import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { verifyChains } from '@pctkit/core/audit';
import { postgresStore } from '@pctkit/sql';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { storeContract } from './contract/index.ts';
import { processesContract } from './contract/processes.ts';
import { tablesContract } from './contract/tables.ts';
import { postgresDatabases } from './databases.ts';
import { all, entry, expectWhole, PATIENT, times } from './fixtures.ts';
import { eventually, startService } from './service.ts';

async function hold(database, statement) {
  const client = await database.pool().connect();
  await client.query(`BEGIN; ${statement}`);
  return () => client.query('COMMIT').finally(() => client.release());
}

const databases = postgresDatabases();
storeContract(databases);
tablesContract(databases);
processesContract(databases, (database) =>
  hold(database, 'LOCK pctkit_records, pctkit_quotas IN EXCLUSIVE MODE'),
);

it('loses nothing when the server crashes under load, answers 503 meanwhile, and resumes', async () => {
  const database = await databases.create();
  const service = await startService(database);
  const stopLoad = service.load();
  await service.acknowledges(60);
  await databases.server.stop('crash');
  await stopLoad();
  const whileDown = await service.post().finally(databases.server.start);
  expect(whileDown).toBe('503 store_unavailable');

  await eventually(async () => expect(await service.post()).toBe('ALLOW'));
  await service.expectHandlerRanOnlyWhenAcknowledged();
  await expectWhole(database.open(), service.acknowledged);
});

it('keeps its chains sound after a commit whose answer was lost', async () => {
  const database = await databases.create();
  let losesAnswer = false;
  const proxy = createServer((client) => {
    const server = connect(new URL(database.url).port, '127.0.0.1');
    client.on('error', () => {}).pipe(server.on('error', () => {}));
    server.on('data', (bytes) =>
      losesAnswer && bytes.includes('COMMIT') ? client.destroy() : client.write(bytes),
    );
    client.on('close', () => server.destroy());
    server.on('close', () => client.destroy());
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  const connectionString = Object.assign(new URL(database.url), { port: proxy.address().port }).href;
  const store = postgresStore(database.pool({ connectionString }), PATIENT);

  const [before, unknown, after] = [entry(), entry(), entry()];
  await store.append(before);
  losesAnswer = true;
  await expect(store.append(unknown)).rejects.toThrow(/terminated/);
  losesAnswer = false;
  await store.append(after);
  await expectWhole(
    store,
    [before, unknown, after].map(({ audit_id }) => audit_id),
  );
});

it("commits durably and in groups whatever the pool's defaults, and leaves those as they were", async () => {
  const database = await databases.create();
  const pool = database.pool({ max: 1 });
  await pool.query("SET synchronous_commit = off; SET default_transaction_isolation = 'serializable'");
  const store = postgresStore(pool, PATIENT);
  await store.ready();
  await database.execute(`ALTER TABLE pctkit_records_v2
    ADD durability text DEFAULT current_setting('synchronous_commit'),
    ADD isolation text DEFAULT current_setting('transaction_isolation')`);
  await times(50, () => store.append(entry()));

  const commits = await database.execute(
    'SELECT DISTINCT xmin::text, durability, isolation FROM pctkit_records_v2',
  );
  expect(commits).toMatchObject([{ durability: 'on', isolation: 'read committed' }]);
  expect((await pool.query('SHOW synchronous_commit')).rows).toEqual([{ synchronous_commit: 'off' }]);
});

it('commits a group in one round trip, with its values out of the text that a server logs', async () => {
  const database = await databases.create();
  const pool = database.pool({ max: 1 });
  const store = postgresStore(pool, PATIENT);
  await store.ready();
  const client = await pool.connect();
  const parse = vi.spyOn(client.connection, 'parse');
  let roundTrips = 0;
  client.connection.on('readyForQuery', () => roundTrips++);
  client.release();

  await times(20, () => store.append(entry({ details: { subject_id: 'patient:17' } })));
  expect(roundTrips).toBe(1);
  expect(JSON.stringify(parse.mock.calls)).toMatch(/^(?!.*patient:17).*INSERT.*COMMIT/);
});

it('bounds a transaction by its records and its locks, however few calls bring them', async () => {
  const database = await databases.create();
  const store = database.open();
  const listOf = (length, make) => Array.from({ length }, (_, at) => make(at));
  const keysOf = (call) => listOf(100, (at) => `${call} ${at}`);
  const commitsIn = async (table) =>
    (await database.execute(`SELECT count(*)::int FROM ${table} GROUP BY xmin::text ORDER BY 1`)).map(
      ({ count }) => count,
    );

  await Promise.all([100, 100, 100, 300].map((length) => store.appendMany(listOf(length, () => entry()))));
  expect(await commitsIn('pctkit_records_v2')).toEqual([100, 200, 300]);
  const spend = (call) =>
    store.spend(
      keysOf(call).map((key) => ({ key, limit: 2 })),
      0,
    );
  await times(3, spend);
  expect(await commitsIn('pctkit_quotas')).toEqual([100, 200]);
  // A second use, so that the rows outlast the refund.
  await times(3, spend);
  await times(3, (call) => store.refund(keysOf(call)));
  expect(await commitsIn('pctkit_quotas')).toEqual([100, 200]);
});

it('keeps nothing of a group that the server refuses, and goes on', async () => {
  const database = await databases.create();
  const store = database.open();
  await store.ready();
  await database.execute("ALTER TABLE pctkit_records_v2 ADD CHECK (pct_id <> 'refused')");
  const group = [entry(), entry({ pct_id: 'refused' })];
  await expect(store.appendMany(group)).rejects.toThrow(/check constraint/);
  expect([await store.append(entry())]).toEqual(await all(store.records()));
});

it("does not wait for another server's open commit, and shows no gap while that is open", async () => {
  const database = await databases.create();
  const [slow, quick] = [database.open(), database.open()];
  await slow.ready();
  await database.execute(`CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
    CREATE TRIGGER stall AFTER INSERT ON pctkit_records_v2 FOR EACH ROW WHEN (NEW.pct_id = 'slow') EXECUTE FUNCTION stall()`);
  await quick.append(entry());
  const release = await hold(database, 'SELECT pg_advisory_xact_lock(1)');
  const stalled = slow.append(entry({ pct_id: 'slow' }));
  await eventually(async () =>
    expect(await database.execute('SELECT 1 FROM pg_locks WHERE NOT granted')).toHaveLength(1),
  );
  await times(600, () => quick.append(entry()));

  async function* whileItCommits() {
    for await (const record of quick.records()) {
      if (record.sequence === 1)
        await release()
          .then(() => stalled)
          .then(() => slow.append(entry()));
      yield record;
    }
  }
  expect(await verifyChains(whileItCommits())).toMatchObject({ ok: true, records: 601 });
});

it('needs no right to create, update or delete records once the tables are there', async () => {
  const database = await databases.create();
  await database.open().ready();
  const [{ schema }] = await database.execute('SELECT current_schema AS schema');
  await database.execute(`CREATE ROLE service LOGIN; GRANT USAGE ON SCHEMA ${schema} TO service;
    GRANT SELECT ON pctkit_schema TO service;
    GRANT SELECT, INSERT ON pctkit_records, pctkit_flags, pctkit_log_entries, pctkit_log_tags TO service;
    GRANT SELECT, INSERT, UPDATE, DELETE ON pctkit_quotas TO service`);
  const connectionString = Object.assign(new URL(database.url), { username: 'service' }).href;
  const store = postgresStore(database.pool({ connectionString }), PATIENT);
  await store.flag('key');
  expect(await store.spend([{ key: 'key', limit: 1 }], 0)).toBeUndefined();
  expect(await store.extendLog('log', 0, [{ value: 'a', tags: ['a'] }])).toBe(true);
  expect([await store.append(entry())]).toEqual(await all(store.records()));
});

it('refuses a database that cannot hold all text', async () => {
  const connectionString = await databases.server.createDatabase("ENCODING 'LATIN1' TEMPLATE template0");
  const pool = (await databases.create()).pool({ connectionString });
  await expect(postgresStore(pool, PATIENT).ready()).rejects.toThrow(/LATIN1.*UTF8/);
});

it('refuses what is not a pool', () => {
  for (const wrong of [databases.server.url, new pg.Client(databases.server.url), undefined]) {
    expect(() => postgresStore(wrong)).toThrow(/pass a pool/);
  }
});
