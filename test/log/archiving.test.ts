import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { withdraw } from '@pctkit/core';
import {
  archiveLog,
  checkProof,
  linkRecord,
  proveRecord,
  readSealed,
  traceLineage,
  verifyChains,
  verifyStore,
} from '@pctkit/core/audit';
import { createTestKit } from '@pctkit/core/testing';
import { postgresStore } from '@pctkit/sql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { d1Databases, postgresDatabases, sqliteDatabases } from '../stores/databases.ts';
import { all, closedAfterTest, entry, PATIENT, times } from '../stores/fixtures.ts';
import { ofRelease, startReleaseServer } from '../stores/release.ts';
import { archivedLog, before, kindsIn, OLD, shelf, YOUNG } from './archives.ts';
import { logKey, seal, verify, write } from './fixtures.ts';

const SOUND = [[], []];
const EVERYTHING = 4_000_000_000;
const checkpointOf = (heads) => ({ format_version: 1, issuer: 'https://a.example', issued_at: 1, heads });

function archivingContract(databases) {
  it('moves old records to files, and verifies with them and without', async () => {
    const { store, archive, written, records, checkpoint } = await archivedLog(databases);
    expect(records()).toEqual(written.slice(0, 20));
    const left = await all(store.records());
    expect(left.slice(0, 5)).toEqual(written.slice(20));
    expect(left.slice(5).map(({ record_type }) => record_type)).toEqual(['archive', 'archive']);
    expect(await verify(store, { since: checkpoint })).toMatchObject({
      faults: [],
      archived: 20,
      unsealed: 2,
    });
    expect(await verify(store, { archive })).toMatchObject({ faults: [], archived: 0 });
    expect(await verifyStore(store)).toMatchObject({ faults: [], records: 7, archived: 20 });
    expect(await verifyStore(store, { archive })).toMatchObject({ faults: [], records: 27 });
    expect(await verifyChains(left)).toMatchObject({ faults: [], archived: 20 });

    const { audit_id } = written[3];
    expect(await checkProof(await proveRecord(store, audit_id, { archive }), { logKey })).toMatchObject({
      index: 3,
      record: written[3],
    });
    await expect(proveRecord(store, audit_id)).rejects.toMatchObject({ code: 'record_archived' });
    await expect(proveRecord(store, 'other', { archive })).rejects.toMatchObject({ code: 'record_unknown' });
    expect(await archiveLog(store, { before, to: archive })).toMatchObject({
      archived: 0,
      outside: 20,
      stoppedAt: { index: 20 },
    });
  });

  it('lets a chain go on after all of it was archived, and keeps its records about itself', async () => {
    const { store, archive, execute } = await archivedLog(databases);
    await seal(store, { acknowledge: 'A drill' });
    const heads = await store.heads();
    expect(await archiveLog(store, { before: EVERYTHING, to: archive })).toMatchObject({ archived: 5 });
    expect(await store.heads()).toEqual(expect.arrayContaining(heads));
    expect((await verifyStore(store, { checkpoint: checkpointOf(heads) })).faults).toEqual([]);
    expect(await execute('SELECT id FROM pctkit_templates WHERE week < 2900')).toEqual([]);
    await write(store, 2);
    expect([await kindsIn(store), await kindsIn(store, { archive })]).toEqual([SOUND, SOUND]);
    await seal(store);
    expect(await verify(store)).toMatchObject({ faults: [], archived: 25, gaps: [{ reason: 'A drill' }] });
    await execute("DELETE FROM pctkit_records_v2 WHERE details LIKE '%A drill%'");
    expect(await kindsIn(store)).toEqual([['removed'], ['removed']]);
  });

  it('gives the same lineage, withdrawal and replay mark after archiving', async () => {
    const store = (await databases.create()).open();
    const { issuer, verifier } = await createTestKit({ store });
    const issue = (subject_id) => issuer.issue({ json: {}, claims: { subject_id } });
    const [ann, bob] = [await issue('ann'), await issue('bob')];
    const step = { json: {}, transformation: 'aggregation', claims: { subject_id: 'group' } };
    const child = await issuer.derive([bob.claims, ann.claims], step);
    const grandchild = await issuer.derive(child.claims, step);
    const use = ({ token }) =>
      verifier.verify({ token, data: '{}', action: 'process', purpose: 'service_delivery' });
    const seen = { pct_id: ann.claims.pct_id, issuer: issuer.id };
    await store.append(entry({ ...seen, details: { destination_origin: 'https://llm.example' } }));
    await store.append(entry({ ...seen, decision: 'TRANSFORM', details: { derived_pct_id: 'masked' } }));
    await store.spend([{ key: 'once', limit: 1 }], 1);
    const ids = [...[ann, bob, child, grandchild].map(({ claims }) => claims.pct_id), 'masked'];
    const lineages = () => Promise.all(ids.map((id) => traceLineage(store, id)));
    const expected = await lineages();

    await seal(store);
    const { archive } = shelf();
    for (const limit of [3, 100]) {
      await archiveLog(store, { before: EVERYTHING, to: archive, limit });
      expect(await lineages()).toEqual(expected);
    }
    expect(await all(store.records({ pctId: ids[0] }))).toEqual([]);
    expect(await store.spend([{ key: 'once', limit: 1 }], 1)).toBe('once');
    const { tokens, sentTo } = await withdraw({ store, issuer: issuer.id, subjectId: 'ann' });
    expect(tokens).toEqual(expect.arrayContaining([ids[0], ids[2], ids[3]]));
    expect(sentTo).toEqual(['https://llm.example']);
    expect([(await use(grandchild)).code, (await use(bob)).decision]).toEqual(['token_withdrawn', 'ALLOW']);
  });

  it('archives each record once when archivers race, also rows of the first release', async () => {
    const database = await ofRelease(databases).create();
    const server = await startReleaseServer(database.execute);
    const store = database.open();
    await store.migrate();
    const written = [...(await server.append(entry(OLD), entry(OLD))), ...(await write(store, 30, OLD))];
    await seal(store);
    const { archive, records } = shelf();
    const results = await times(3, (n) =>
      archiveLog(database.open(), { before, to: archive, limit: 20 + n }),
    );
    expect(results.reduce((sum, { archived }) => sum + archived, 0)).toBe(32);
    expect(records()).toEqual(written);
    expect(await kindsIn(store, { archive })).toEqual(SOUND);
  });
}

function killedContract(databases) {
  it('loses and doubles nothing when archivers are killed, while the log is written and verified', async () => {
    const database = await databases.create();
    const store = database.open();
    const written = await write(store, 600, OLD);
    await seal(store);
    const { folder, archive, records } = shelf();
    const program = fileURLToPath(new URL('archiver.ts', import.meta.url));
    const later = [];
    await times(2, async (n) => {
      for (const waitMs of [15, 45, 110]) {
        const job = JSON.stringify({ ...database.address, folder, before, limit: 5 + n });
        const child = spawn(process.execPath, [program, job], { stdio: ['ignore', 'pipe', 'inherit'] });
        onTestFinished(() => void child.kill('SIGKILL'));
        const exit = once(child, 'exit');
        await once(child.stdout, 'data');
        later.push(...(await write(store, 3, YOUNG)));
        const checking = kindsIn(store);
        await pause(waitMs);
        child.kill('SIGKILL');
        expect(await exit).toEqual([null, 'SIGKILL']);
        expect(await checking).toEqual(SOUND);
      }
    });
    await archiveLog(store, { before, to: archive });
    expect(records()).toEqual(written);
    expect(await all(store.records({ decision: 'ALLOW' }))).toHaveLength(later.length);
    expect(await kindsIn(store, { archive })).toEqual(SOUND);
  }, 60_000);
}

describe('SQLite', () => {
  archivingContract(sqliteDatabases());
  killedContract(sqliteDatabases());
});
describe('PostgreSQL', () => {
  const databases = postgresDatabases();
  archivingContract(databases);
  killedContract(databases);

  it("archives under the manual's grants", async () => {
    const database = await databases.create();
    await write(database.open(), 3, OLD);
    await seal(database.open());
    const [{ schema }] = await database.execute('SELECT current_schema() AS schema');
    await database.execute(`CREATE ROLE archiver LOGIN; GRANT USAGE ON SCHEMA ${schema} TO archiver`);
    const manual = readFileSync(new URL('../../docs/stores.md', import.meta.url), 'utf8');
    await database.execute(
      manual
        .match(/^GRANT .* TO archiver;/gm)
        .join('')
        .replace('public', schema),
    );
    const pool = database.pool({ connectionString: database.url.replace('postgres@', 'archiver@') });
    const store = closedAfterTest(postgresStore(pool, PATIENT));
    await database.open().append(entry({ ...OLD, pct_id: 'token' }));
    await seal(database.open());
    expect(await archiveLog(store, { before, to: shelf().archive })).toMatchObject({ archived: 4 });
  });
});
describe('D1', () => archivingContract(d1Databases()));

const log = () => archivedLog(sqliteDatabases());

describe('a changed file', () => {
  const rehashed = (line) => {
    const record = JSON.parse(line);
    const head = { ...record, sequence: record.sequence - 1, record_hash: record.previous_hash };
    return JSON.stringify(linkRecord({ ...record, decision: 'BLOCK' }, head));
  };
  const lines =
    (change) =>
    (path, { rewrite }) =>
      rewrite(path, change);
  const bytes = (change) => (path) => writeFileSync(path, change(readFileSync(path)));

  it.each([
    ['edited', /Line 3 .*was edited/, lines((all) => all.with(2, all[2].replace('ALLOW', 'BLOCK')))],
    ['edited', /Line 3 .*hashed again/, lines((all) => all.with(2, rehashed(all[2])))],
    ['removed', /index 12 was removed/, lines((all) => all.toSpliced(2, 1))],
    ['removed', /17 to 19 .*it is cut/, lines((all) => all.slice(0, 7))],
    ['reordered', /was moved/, lines((all) => all.with(2, all[3]).with(3, all[2]))],
    ['inserted', /repeats/, lines((all) => [...all, all[1]])],
    ['removed', /is missing/, (path) => rmSync(path)],
    ['unreadable', /is cut or damaged/, (path) => truncateSync(path, 300)],
    ['unreadable', /is empty/, (path) => truncateSync(path, 0)],
    ['unreadable', /far larger/, bytes(() => gzipSync(Buffer.alloc(20e6)))],
    ['unreadable', /far larger/, (path) => truncateSync(path, 50e6)],
    ['unreadable', /byte-order mark/, bytes((old) => Buffer.concat([Buffer.from('\ufeff'), old]))],
    [
      'unreadable',
      /Windows line ends/,
      bytes((old) =>
        Buffer.from(
          gzipSync(gunzipSync(old), { level: 0 }).toString('latin1').replaceAll('\n', '\r\n'),
          'latin1',
        ),
      ),
    ],
  ])('is named: %s, %s', async (kind, message, change) => {
    const made = await log();
    const { store, archive } = made;
    const path = made.paths()[1];
    change(path, made);
    for (const check of [verify, verifyStore]) {
      const { faults } = await check(store, { archive });
      expect(faults).toMatchObject([{ kind, message: expect.stringMatching(message) }]);
      expect(faults[0].message).toContain(basename(path));
    }
  });

  it.each(['utf8', 'utf16le'])(
    'is read when unpacked, in %s with a mark and Windows line ends',
    async (encoding) => {
      const { store, archive, paths } = await log();
      const [path] = paths();
      writeFileSync(
        path.slice(0, -3),
        `\ufeff${gunzipSync(readFileSync(path))}`.replaceAll('\n', '\r\n'),
        encoding,
      );
      rmSync(path);
      expect(await kindsIn(store, { archive })).toEqual(SOUND);
    },
  );

  it('may be gone once its time is said to be up, and no sooner', async () => {
    const { store, archive, paths } = await log();
    await archiveLog(store, { before: EVERYTHING, to: archive });
    for (const path of paths().slice(0, 2)) rmSync(path);
    expect(await verify(store, { archive, deletedBefore: before })).toMatchObject({
      faults: [],
      archived: 20,
    });
    expect(await verifyStore(store, { archive, deletedBefore: before })).toMatchObject({
      faults: [],
      archived: 20,
    });
    expect((await verify(store, { archive, deletedBefore: OLD.decision_timestamp })).ok).toBe(false);
  });
});

describe('a changed store', () => {
  const remove = (id) => `DELETE FROM pctkit_records_v2 WHERE id = ${id}`;

  it.each([
    ['the row after the archive is removed', [remove(21)]],
    [
      'that row is listed as archived',
      [remove(21), 'INSERT INTO pctkit_archives SELECT 20, 1, name, summary FROM pctkit_archives LIMIT 1'],
    ],
    ['a file is listed as longer', [remove(21), 'UPDATE pctkit_archives SET length = 11']],
    ['a record of archiving is removed', [remove(27)]],
    [
      'a record of archiving is edited',
      [`UPDATE pctkit_records_v2 SET details = replace(details, '"from":16', '"from":15')`],
    ],
  ])('is a fault when %s', async (_, statements) => {
    const { store, execute } = await log();
    for (const statement of statements) await execute(statement);
    for (const kinds of await kindsIn(store)) expect(kinds).toContain('removed');
  });

  it('is a fault when the table of archived heads covers for a removed row', async () => {
    const { store, execute } = await log();
    const [gone] = await write(store, 2);
    await execute(remove(28));
    await execute(`UPDATE pctkit_archived_chains SET sequence = 26, record_hash = '${gone.record_hash}'`);
    expect(await kindsIn(store)).toEqual([['removed'], ['removed']]);
  });

  it('is a fault when a well-formed record of archiving covers for one removed row', async () => {
    const { store, execute, archive } = await log();
    await execute('CREATE TABLE copy AS SELECT * FROM pctkit_records_v2 WHERE id BETWEEN 21 AND 24');
    await execute('CREATE TABLE shared AS SELECT * FROM pctkit_templates');
    await archiveLog(store, { before: EVERYTHING, to: archive });
    await execute('INSERT OR IGNORE INTO pctkit_templates SELECT * FROM shared');
    await execute('INSERT INTO pctkit_records_v2 SELECT * FROM copy');
    expect(await kindsIn(store)).toEqual([['inserted'], ['removed']]);
  });

  it('is not archived, which would hide the change', async () => {
    const { store, execute, archive, paths } = await log();
    await execute("UPDATE pctkit_records_v2 SET requestor_id = 'x' WHERE id = 23");
    await expect(archiveLog(store, { before: EVERYTHING, to: archive })).rejects.toMatchObject({
      code: 'log_damaged',
    });
    expect(paths()).toHaveLength(2);
  });

  it("differs from a checkpoint's head, at an archive's end or inside it", async () => {
    const { store, archive, written } = await log();
    const against = async (n, options) => {
      const { chain_id, sequence } = written[n];
      const checkpoint = checkpointOf([{ chain_id, sequence, record_hash: '0'.repeat(64) }]);
      return (await verifyStore(store, { checkpoint, ...options })).faults.map(({ kind }) => kind);
    };
    expect([await against(19), await against(4, { archive })]).toEqual([['rewritten'], ['rewritten']]);
  });
});

describe('archiving', () => {
  it('deletes no row unless the file reads back', async () => {
    const { store, archive } = await log();
    const to = { ...archive, put: (name, bytes) => archive.put(name, bytes.subarray(0, -1)) };
    await expect(archiveLog(store, { before: EVERYTHING, to })).rejects.toMatchObject({
      code: 'archive_failed',
    });
    expect(await all(store.records({ decision: 'ALLOW' }))).toHaveLength(5);
    await archiveLog(store, { before: EVERYTHING, to: archive });
    expect(await kindsIn(store, { archive })).toEqual(SOUND);
  });

  it("leaves another log's files alone", async () => {
    const [ours, theirs] = [await log(), await log()];
    for (const path of theirs.paths()) copyFileSync(path, path.replace(theirs.folder, ours.folder));
    await archiveLog(ours.store, { before, to: ours.archive });
    expect(ours.paths()).toHaveLength(4);
  });

  it('is not held up by a record from a clock that is years ahead', async () => {
    const store = (await sqliteDatabases().create()).open();
    for (const fields of [OLD, { decision_timestamp: EVERYTHING }, OLD, YOUNG, OLD])
      await write(store, 1, fields);
    await seal(store);
    expect(await archiveLog(store, { before, to: shelf().archive })).toMatchObject({
      archived: 3,
      stoppedAt: { index: 3 },
    });
  });
});

describe('reading by index', () => {
  it('gives each record once, from the files and the store, and goes on after a failure', async () => {
    const { store, archive, written } = await log();
    expect(await all(readSealed(store, { after: -1, archive }))).toEqual(
      written.map((record, index) => ({ index, record })),
    );
    await expect(all(readSealed(store, { after: 18 }))).rejects.toMatchObject({ code: 'record_archived' });
    await expect(all(readSealed(store, { after: 25 }))).rejects.toMatchObject({ code: 'log_diverged' });

    let failures = 0;
    const ledger = await store.ledger();
    const sealed = (...range) =>
      failures-- > 0 ? Promise.reject(new Error('down')) : ledger.sealed(...range);
    const flaky = { ...store, ledger: async () => ({ ...ledger, sealed }) };
    const stop = new AbortController();
    const indexes = [];
    for await (const { index } of readSealed(flaky, {
      after: 22,
      follow: true,
      pollMs: 1,
      signal: stop.signal,
    })) {
      indexes.push(index);
      if (index === 24) [failures] = [2, await seal(store)];
      if (index === 26) stop.abort();
    }
    expect(indexes).toEqual([23, 24, 25, 26]);
  });
});
