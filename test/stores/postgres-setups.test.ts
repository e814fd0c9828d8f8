import { verifyChains } from '@pctkit/core/audit';
import { postgresStore } from '@pctkit/sql';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { postgresDatabases } from './databases.ts';
import { all, entry, expectWhole, PATIENT, times } from './fixtures.ts';
import { startProxy } from './proxy.ts';

const databases = postgresDatabases();
const mark = { key: 'mark', limit: 1 };

describe('a search_path with a log in a later schema', () => {
  /** A database with a used log in `public`, and an empty schema `first`. */
  async function withLogInPublic(first) {
    const url = await databases.server.createDatabase();
    const { pool } = await databases.create();
    const admin = pool({ connectionString: url });
    const old = postgresStore(admin, PATIENT);
    const history = [await old.append(entry())];
    await old.flag('deprecated');
    await old.spend([mark], 0);
    await old.extendLog('status list', 0, [{ value: '7', tags: [] }]);
    await old.extendLog('sigchain', 0, [{ value: 'grant', tags: ['grant'] }]);
    await admin.query(`CREATE SCHEMA ${first}`);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const open = ({ path, username = 'postgres', ...options }) => {
      const connectionString = Object.assign(new URL(url), { username }).href;
      const settings = { connectionString, options: path && `-c search_path=${path}` };
      return postgresStore(pool(settings), { ...PATIENT, ...options });
    };
    return { admin, history, open, warnings: () => warn.mock.calls.join('\n') };
  }

  it.each(['lab', '"Lab?"'])('writes to %s, says so, and goes on refusing what was refused', async (lab) => {
    const { history, open, warnings } = await withLogInPublic(lab);
    const path = `${lab},public`;
    await expect(open({ path, readOnly: true }).ready()).rejects.toThrow(/holds no .* but public does/);

    const stored = await times(3, () => open({ path }).append(entry()));
    expect(new Set(await all(open({ path: lab }).records()))).toEqual(new Set(stored));
    expect(await all(open({ path: 'public' }).records())).toEqual(history);
    expect(warnings()).toMatch(/NOT the one in public.*put public first/);

    const store = open({ path });
    expect(await store.flagged(['deprecated'])).toEqual(['deprecated']);
    expect(await store.spend([mark], 0)).toBe('mark');
    expect(await store.lastLogEntry('status list')).toMatchObject({ value: '7' });
    expect(await store.lastLogEntry('sigchain')).toBeUndefined();
  });

  it('keeps the history, in silence, once the tables are moved as the manual says', async () => {
    const { admin, history, open, warnings } = await withLogInPublic('lab');
    for (const name of ['schema', 'records', 'quotas', 'flags', 'log_entries', 'log_tags']) {
      await admin.query(`ALTER TABLE public.pctkit_${name} SET SCHEMA lab`);
    }
    const store = open({ path: 'lab,public' });
    history.push(await store.append(entry()));
    expect([await all(store.records()), warnings()]).toEqual([history, '']);
  });

  it('says so when the first schema does not exist', async () => {
    const { history, open, warnings } = await withLogInPublic('lab');
    expect(await all(open({ path: 'lba,public' }).records())).toEqual(history);
    expect(warnings()).toMatch(/lba is first .* missing/);
  });

  it('does not move the log when the default path gains a schema named after the role', async () => {
    const { history, open, warnings } = await withLogInPublic('postgres');
    history.push(await open({}).append(entry()));
    expect(await all(open({ path: 'public' }).records())).toEqual(history);
    expect(warnings()).toMatch(/public is used.*default/);
  });

  it('goes on serving a role that cannot make tables, and parts from a log that is closed to it', async () => {
    const { admin, history, open, warnings } = await withLogInPublic('lab');
    await admin.query(`CREATE ROLE narrow LOGIN; GRANT USAGE ON SCHEMA lab TO narrow;
      GRANT SELECT ON pctkit_schema TO narrow; GRANT SELECT, INSERT ON pctkit_records TO narrow;
      CREATE ROLE tenant LOGIN; CREATE SCHEMA AUTHORIZATION tenant`);
    const own = await open({ username: 'tenant' }).append(entry());
    expect([await all(open({ path: 'tenant' }).records()), warnings()]).toEqual([[own], '']);

    history.push(await open({ path: 'lab,public', username: 'narrow' }).append(entry()));
    expect(await all(open({ path: 'public' }).records())).toEqual(history);
    expect(warnings()).toMatch(/public is used.*cannot make tables in lab/);
  });
});

describe("the application's pool", () => {
  class TracingClient extends pg.Client {
    query(config) {
      const name = config.text.slice(0, 6);
      return super.query(config).catch((cause) => Promise.reject(new Error(name, { cause })));
    }
  }
  const plainClients = (pool) => ({
    totalCount: 0,
    on() {},
    async connect() {
      const client = await pool.connect();
      const query = (text, values) => client.query(text.trim(), values);
      return { query, release: client.release, on() {}, off() {} };
    },
  });

  it.each([
    ['asks for binary results', (pool) => pool({ binary: true })],
    ['parses every type in its own way', (pool) => pool({ types: { getTypeParser: () => () => ({}) } })],
    [
      'rounds fractions',
      (pool) => pool().on('connect', (client) => client.query('SET extra_float_digits = -9')),
    ],
    ['limits the time of a query', (pool) => pool({ query_timeout: 60_000 })],
    ['pipelines its queries', (pool) => pool({ pipeline: true })],
    ['traces its queries', (pool) => pool({ Client: TracingClient })],
    ['is not from pg, and takes only text', (pool) => plainClients(pool())],
  ])('gives the same answers when it %s', async (_, poolFrom) => {
    const store = postgresStore(poolFrom((await databases.create()).pool), PATIENT);
    const stored = await times(200, (n) =>
      store.append(entry({ pct_id: 'é😀', decision_timestamp: 1_800_000_000 + n / 7 })),
    );
    expect(await all(store.records())).toEqual(stored);
    expect(await store.heads()).toMatchObject([{ sequence: 200 }]);

    const quotas = Array.from({ length: 200 }, (_, n) => ({ key: `${n}`, limit: n < 199 ? 2 : 1 }));
    expect(await times(2, () => store.spend(quotas, 0))).toEqual([undefined, '199']);
    await store.flag('é');
    expect(await store.flagged(['é', 'e'])).toEqual(['é']);

    const entries = quotas.map(({ key }) => ({ value: key, tags: [key] }));
    expect(await times(2, () => store.extendLog('log', 0, entries))).toEqual([true, false]);
    const last = { log: 'log', position: 199, value: '199' };
    expect([await store.lastLogEntry('log'), ...(await store.findLogEntries(['199']))]).toEqual([last, last]);
    expect((await all(store.readLog('log'))).map(({ position }) => position)).toEqual([...quotas.keys()]);
  });
});

it.each([0, 100])('shows no gap when a group with ids from %i commits between two pages', async (firstId) => {
  const database = await databases.create();
  const [slow, quick] = [database.open(), database.open()];
  await times(3, () => slow.append(entry({ pct_id: 'slow' })));
  await times(600, () => quick.append(entry()));
  // Servers that insert at the same time draw their ids in turns.
  await database.execute(`UPDATE pctkit_records_v2 SET id = id * 1000 + 1 WHERE pct_id IS NULL;
    CREATE TABLE late AS SELECT * FROM pctkit_records_v2 WHERE pct_id = 'slow';
    DELETE FROM pctkit_records_v2 WHERE pct_id = 'slow';
    UPDATE late SET id = (ARRAY[${firstId}, 200, 550])[sequence] * 1000`);
  const checkpoint = { format_version: 1, issuer: 'urn:x', issued_at: 1, heads: await quick.heads() };

  async function* whileItCommits() {
    for await (const record of quick.records()) {
      if (record.sequence === 1 && !record.pct_id)
        await database.execute('INSERT INTO pctkit_records_v2 SELECT * FROM late');
      yield record;
    }
  }
  expect(await verifyChains(whileItCommits(), { checkpoint })).toMatchObject({ faults: [], records: 603 });

  await database.execute("DELETE FROM pctkit_records_v2 WHERE pct_id = 'slow' AND sequence = 2");
  expect((await verifyChains(quick.records())).faults).toMatchObject([{ kind: 'removed', sequence: 2 }]);
});

it('waits for a commit that is only slow, so that its caller learns the outcome', async () => {
  const database = await databases.create();
  const pool = database.pool();
  const store = postgresStore(pool, { timeoutMs: 1000 });
  await store.ready();
  await database.execute(`CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN PERFORM pg_sleep(1.6); RETURN NULL; END';
    CREATE CONSTRAINT TRIGGER dawdle AFTER INSERT ON pctkit_quotas INITIALLY DEFERRED
      FOR EACH ROW EXECUTE FUNCTION dawdle()`);
  await times(2, () => pool.query('SELECT 1'));
  expect(await store.spend([mark], 0)).toBeUndefined();
});

it('gives up a group whose connection falls silent, and writes the next', async () => {
  const database = await databases.create();
  const proxy = await startProxy(database.url);
  const store = postgresStore(database.pool({ connectionString: proxy.connectionString }), {
    timeoutMs: 1000,
  });
  await store.ready();
  proxy.loseAllAt('COMMIT\0');
  await expect(store.append(entry())).rejects.toThrow('no answer within 1250 ms');
  expect([await store.append(entry())]).toEqual(await all(database.open().records()));
});

it('fails one call, and not one for each connection, when a silence loses them all', async () => {
  const database = await databases.create();
  const pool = database.pool();
  const proxy = await startProxy(database.url);
  const proxied = database.pool({ connectionString: proxy.connectionString, idleTimeoutMillis: 0 });
  const store = postgresStore(proxied, { timeoutMs: 2000 });
  await store.ready();
  await times(10, () => proxied.query('SELECT 1'));
  expect(proxied.idleCount).toBe(10);

  proxy.loseAllAt('COMMIT\0');
  await expect(store.spend([mark], 0)).rejects.toThrow('no answer within 2250 ms');
  // The lost transaction held this mark's lock, until the server gave it up.
  expect(await store.spend([mark], 0)).toBeUndefined();
  const stored = await times(10, (n) => store.lastLogEntry(`${n}`).then(() => store.append(entry())));
  await expectWhole(
    postgresStore(pool, PATIENT),
    stored.map((record) => record.audit_id),
  );
});
