import { createHash } from 'node:crypto';
import { archiveLog, linkRecord, newChain, proveRecord, readSealed } from '@pctkit/core/audit';
import { describe, expect, it } from 'vitest';
import { d1Databases, postgresDatabases, sqliteDatabases } from '../stores/databases.ts';
import { all, entry } from '../stores/fixtures.ts';
import { before, kindsIn, OLD, shelf } from './archives.ts';
import { faultsIn, seal, sealedLog, verify, write } from './fixtures.ts';

const TABLES = ['leaves', 'tiles', 'checkpoints', 'unsealed', 'records_v2'].map((name) => `pctkit_${name}`);
const indexesAfter = async (store, after, afterHash) =>
  (await all(readSealed(store, { after, afterHash }))).map(({ index }) => index);
const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const diverged = (text) => ({ code: 'log_diverged', message: expect.stringContaining(text) });

describe.each([
  ['SQLite', sqliteDatabases],
  ['PostgreSQL', postgresDatabases],
  ['D1', d1Databases],
])('in %s', (_, start) => {
  const databases = start();

  it.each([
    ['was edited', "requestor_id = 'x-ray'"],
    ['no longer reads', "details = '{x-ray'"],
  ])('an acknowledged row that %s is fed and archived as it stands', async (_, change) => {
    const { open, execute } = await databases.create();
    const store = open();
    const written = await write(store, 4, OLD);
    await execute(`UPDATE pctkit_records_v2 SET ${change} WHERE id = 2`);
    await seal(store, { acknowledge: 'A script ran wild' });
    const fed = await all(readSealed(store, { after: -1 }));
    expect(fed.slice(0, 4).map(({ record }) => record)).toEqual(written.with(1, null));
    const { text, hash } = fed[1].damaged;
    expect(text).toContain('x-ray');
    expect(hash).toBe(sha256(`pctkit-damaged@v1\n${text}`));
    expect(await indexesAfter(store, 1, hash)).toEqual([2, 3, 4]);

    const { archive, paths, records, rewrite } = shelf();
    for (const archived of [1, 2, 1])
      expect(await archiveLog(store, { before, to: archive, limit: 1 })).toMatchObject({ archived });
    expect(await all(readSealed(store, { after: -1, archive }))).toEqual(fed);
    expect(records()).toEqual(written.with(1, { damaged: { version: 1, text } }));
    expect(await kindsIn(store)).toEqual([[], []]);
    expect(await verify(store, { archive })).toMatchObject({
      faults: [{ index: 1, message: expect.stringContaining('sealed as it stood') }],
      gaps: [{ reason: 'A script ran wild' }],
    });

    rewrite(paths()[1], (lines) => lines.map((line) => line.replace('x-ray', 'y-ray')));
    await expect(all(readSealed(store, { after: -1, archive }))).rejects.toMatchObject({
      code: 'log_damaged',
    });
  });

  it('a reader whose place a restore took away is stopped, also once the log has grown past it', async () => {
    const { store: lostStore, open, execute } = await sealedLog(databases, 3);
    for (const table of TABLES) await execute(`CREATE TABLE ${table}_backup AS SELECT * FROM ${table}`);
    const lost = await write(lostStore, 2);
    const { checkpoint: since } = await seal(lostStore);
    for (const table of TABLES) {
      await execute(`DELETE FROM ${table}`);
      await execute(`INSERT INTO ${table} SELECT * FROM ${table}_backup`);
    }
    const store = open();
    const fresh = await write(store, 3);
    await seal(store, { since, acknowledge: 'The disk failed' });

    const gaps = await all(store.records({ requestId: '6a3f0c1e-9d5b-4c27-8e41-7b2d90f5a6c3' }));
    expect(gaps).toMatchObject([{ record_type: 'gap' }]);

    for (const after of [3, 4]) {
      await expect(indexesAfter(store, after)).rejects.toMatchObject(diverged('after index 2'));
      await expect(indexesAfter(store, after, lost[after - 3].record_hash)).rejects.toMatchObject(
        diverged('after index 2'),
      );
    }
    expect(await indexesAfter(store, 2)).toEqual([3, 4, 5, 6]);
    expect(await indexesAfter(store, 4, fresh[1].record_hash)).toEqual([5, 6]);
    expect(await indexesAfter(store, 5)).toEqual([6]);
  });
});

it('gives a damaged row no leaf that a record could take over', async () => {
  const { store, execute } = await sealedLog(sqliteDatabases(), 1);
  const record = linkRecord(entry(), newChain());
  const unhashed = JSON.stringify({ ...record, record_hash: undefined });
  expect(sha256(unhashed)).toBe(record.record_hash);
  await execute(`INSERT INTO pctkit_records_v1 (id, chain_id, sequence, decision_timestamp, decision, request_id, record)
    VALUES (2, '${record.chain_id}', 1, ${record.decision_timestamp}, 'ALLOW', '${record.request_id}', '${unhashed}')`);
  await seal(store, { acknowledge: 'A stray row' });
  await execute(`UPDATE pctkit_records_v1 SET record = '${JSON.stringify(record)}'`);
  expect(await faultsIn(store)).toEqual(['edited 1']);
  await expect(proveRecord(store, record.audit_id)).rejects.toMatchObject({ code: 'record_damaged' });
});

it('calls a gap of a later version no forgery', async () => {
  const { store } = await sealedLog(sqliteDatabases(), 1);
  await store.append(entry({ record_type: 'gap', scheme: 'log', details: { version: 2 } }));
  await expect(verify(store)).rejects.toMatchObject({ code: 'version_unsupported' });
});
