import { memoryStore } from '@pctkit/core';
import {
  checkConsistency,
  checkProof,
  generateLogKey,
  linkRecord,
  newChain,
  proveConsistency,
  proveRecord,
} from '@pctkit/core/audit';
import { describe, expect, it } from 'vitest';
import { DATABASES, restore } from '../formats/restore.ts';
import { all, entry, times } from '../stores/fixtures.ts';
import { faultsIn, logKey, seal, sealedLog, verify, withLedger, write } from './fixtures.ts';

const proven = async (store, { audit_id }) => checkProof(await proveRecord(store, audit_id), { logKey });
const refusal = (code, text = '') => ({ code, message: expect.stringContaining(text) });

/** Writes a record of the forger's choice, as a server of the first release would. */
const insert = (execute, record, id) =>
  execute(`INSERT INTO pctkit_records_v1 (id, chain_id, sequence, decision_timestamp, decision, request_id, record)
    VALUES (${id}, '${record.chain_id}', ${record.sequence}, ${record.decision_timestamp}, 'ALLOW', '${record.request_id}', '${JSON.stringify(record)}')`);

async function replace(execute, record, id) {
  await execute(`DELETE FROM pctkit_records_v2 WHERE id = ${id}`);
  await insert(execute, record, id);
}

const TREE_TABLES = ['pctkit_leaves', 'pctkit_tiles', 'pctkit_checkpoints', 'pctkit_unsealed'];
async function removeTree(execute) {
  for (const table of TREE_TABLES) await execute(`DELETE FROM ${table}`);
  await execute('INSERT INTO pctkit_unsealed VALUES (1, 9007199254740991)');
}

describe.each(DATABASES)('a sealed log in %s, through %s,', (name, driver, start) => {
  const databases = start(driver);

  it('grows from empty, across chains, tiles and pages, and proves any record alone', async () => {
    const database = await databases.create();
    const [one, other] = [database.open(), database.open()];
    const empty = await seal(one);
    expect(empty).toMatchObject({ size: 0, sealed: 0, done: true });
    const records = [...(await write(one, 255)), ...(await write(other, 2)), ...(await write(one, 1100))];
    await expect(proveRecord(one, records[0].audit_id)).rejects.toMatchObject(refusal('record_unsealed'));
    await expect(proveRecord(one, 'nobody')).rejects.toMatchObject(refusal('record_unknown'));
    expect(await verify(one)).toMatchObject({ ok: true, size: 0, unsealed: 1357 });

    const first = await seal(one, { since: empty.checkpoint, limit: 256 });
    expect(first).toMatchObject({ size: 256, sealed: 256, done: false });
    const { checkpoint, ...counts } = await seal(other, { since: first.checkpoint });
    expect(counts).toEqual({ size: 1357, sealed: 1101, done: true });
    expect(await seal(one, { since: checkpoint })).toEqual({ checkpoint, size: 1357, sealed: 0, done: true });

    const reader = database.open({ readOnly: true });
    for (const index of [0, 256, 1356])
      expect(await proven(reader, records[index])).toMatchObject({
        record: records[index],
        index,
        size: 1357,
      });
    expect((await proveRecord(reader, records[5].audit_id)).length).toBeLessThan(4096);
    const since = first.checkpoint;
    expect(await verify(reader, { since })).toEqual({
      ok: true,
      checkpoint,
      size: 1357,
      archived: 0,
      unsignedArchives: 0,
      unsealed: 0,
      gaps: [],
      faults: [],
    });
    await checkConsistency(await proveConsistency(reader, empty.checkpoint), {
      logKey,
      since: empty.checkpoint,
    });
    const growth = await proveConsistency(reader, since);
    await checkConsistency(growth, { logKey, since });
    await expect(
      checkConsistency({ ...growth, path: growth.path.toReversed() }, { logKey, since }),
    ).rejects.toMatchObject(refusal('proof_invalid'));
  });

  it('lets one of racing sealers win each step', async () => {
    const database = await databases.create();
    const store = database.open();
    await write(store, 20);
    let rival = null;
    const overtaken = withLedger(store, (ledger) => ({
      async commit(sealed) {
        rival ??= await seal(database.open(), { limit: 7 });
        return ledger.commit(sealed);
      },
    }));
    expect(await seal(overtaken)).toMatchObject({ size: 20, sealed: 13 });

    await write(store, 40);
    const results = await times(4, (n) => seal(database.open(), { limit: 10 + n }));
    expect(results.reduce((sum, { sealed }) => sum + sealed, 0)).toBe(40);
    for (const { checkpoint } of [rival, ...results])
      expect(await faultsIn(store, { since: checkpoint })).toEqual([]);
  });

  it("seals and proves the first release's records, once they are migrated", async () => {
    const store = (await restore('v1/audit', name, databases)).open();
    const records = await all(store.records());
    await expect(seal(store)).rejects.toMatchObject(refusal('version_unsupported', 'pctkit store migrate'));
    await store.migrate({ limit: 2 });
    expect(await seal(store)).toMatchObject({ size: 5 });
    for (const [index, record] of records.entries())
      expect(await proven(store, record)).toMatchObject({ record, index });
    await store.migrate();
    expect(await verify(store)).toMatchObject({ ok: true, size: 5 });
  });

  // The drivers of SQLite differ in nothing that follows.
  if (driver === 'libsql') return;

  it('names a sealed record that was edited, hashed again, removed or swapped', async () => {
    const { store, execute, records } = await sealedLog(databases, 14);
    await execute("UPDATE pctkit_records_v2 SET requestor_id = 'x' WHERE id = 2");
    await execute('DELETE FROM pctkit_records_v2 WHERE id IN (4, 5, 14)');
    for (const [from, to] of [
      [7, 99],
      [9, 7],
      [99, 9],
    ])
      await execute(`UPDATE pctkit_records_v2 SET id = ${to} WHERE id = ${from}`);
    await replace(execute, linkRecord({ ...records[10], code: 'x' }, records[9]), 11);
    await insert(execute, linkRecord(entry(), newChain()), 12);

    const { faults } = await verify(store);
    expect(faults).toMatchObject([
      { kind: 'edited', index: 1, audit_id: records[1].audit_id },
      { kind: 'removed', index: 3, message: expect.stringContaining('indexes 3 to 4') },
      { kind: 'reordered', index: 6, audit_id: records[8].audit_id },
      { kind: 'reordered', index: 8, audit_id: records[6].audit_id },
      { kind: 'edited', index: 10, audit_id: records[10].audit_id },
      { kind: 'inserted', index: 11 },
      ...faults.filter(({ index }) => index === 11).slice(1),
      { kind: 'removed', index: 13 },
    ]);
    for (const index of [1, 6, 10])
      await expect(proveRecord(store, records[index].audit_id)).rejects.toMatchObject(
        refusal('record_damaged'),
      );
    expect(await proven(store, records[2])).toMatchObject({ index: 2 });
  });

  it('names a part that records share, when it was edited', async () => {
    const { store, execute } = await sealedLog(databases, 2);
    await execute("UPDATE pctkit_templates SET template = replace(template, 'GB', 'US')");
    const fault = { kind: 'edited', message: expect.stringContaining('shares with other records') };
    expect((await verify(store)).faults).toMatchObject([fault, fault]);
  });

  it('names rows that were put where no seal will reach them', async () => {
    const { store, execute } = await sealedLog(databases, 2);
    await insert(execute, linkRecord(entry(), newChain()), -1);
    await write(store, 1);
    await execute('UPDATE pctkit_unsealed SET first_id = 4');
    expect(await faultsIn(store)).toEqual(['inserted null', 'inserted null']);
  });

  it.each([
    ['UPDATE pctkit_tiles SET hashes = substr(hashes, 33)', 'tree_damaged', 'tree_damaged'],
    ['UPDATE pctkit_leaves SET length = 4', 'tree_damaged', 'tree_damaged'],
    ["UPDATE pctkit_checkpoints SET note = replace(note, '\n3\n', '\n2\n')", 'unsigned', 'signature_invalid'],
    ['DELETE FROM pctkit_checkpoints', 'unsigned', 'tree_damaged'],
  ])('neither verifies nor grows after %j', async (statement, kind, code) => {
    const { store, execute } = await sealedLog(databases, 3);
    await execute(statement);
    expect(await faultsIn(store)).toContain(`${kind} null`);
    await expect(seal(store, { acknowledge: 'No matter' })).rejects.toMatchObject({ code });
  });

  it('shows a history that was rewritten and sealed again with the real key, against a kept checkpoint', async () => {
    const { store, execute, records, checkpoint: since } = await sealedLog(databases, 3);
    await replace(execute, linkRecord({ ...records[2], code: 'x' }, records[1]), 3);
    await removeTree(execute);
    expect(await faultsIn(store)).toEqual(['unsigned null']);
    await seal(store);
    expect(await faultsIn(store)).toEqual([]);
    expect(await faultsIn(store, { since })).toEqual(['rewritten null']);
    await expect(seal(store, { since })).rejects.toMatchObject(refusal('log_diverged', 'rewritten'));
    await expect(proveConsistency(store, since)).rejects.toMatchObject(refusal('log_diverged'));
  });

  it('stops after a restore from backup, until the gap is acknowledged in a sealed record', async () => {
    const { store, execute, checkpoint: older } = await sealedLog(databases, 3);
    const tables = [...TREE_TABLES, 'pctkit_records_v2'];
    for (const table of tables) await execute(`CREATE TABLE ${table}_backup AS SELECT * FROM ${table}`);
    await write(store, 2);
    const { checkpoint: since } = await seal(store);
    for (const table of tables) {
      await execute(`DELETE FROM ${table}`);
      await execute(`INSERT INTO ${table} SELECT * FROM ${table}_backup`);
    }
    await expect(seal(store, { since })).rejects.toMatchObject(
      refusal('log_diverged', 'restored from a backup'),
    );
    // A server that ran through the restore goes on from a record that is lost.
    await write(store, 1);
    await expect(seal(store)).rejects.toMatchObject(refusal('log_damaged', 'record 5 was removed'));
    expect(await faultsIn(store, { since })).toEqual(['rolled_back null', 'removed null']);

    const { checkpoint } = await seal(store, { since, acknowledge: 'The disk failed' });
    await write(store, 1);
    await seal(store, { since: checkpoint });
    const report = await verify(store, { since: older });
    const gap = {
      reason: 'The disk failed',
      size: 3,
      abandoned_checkpoint: since,
      resumed: [{ sequence: 6 }],
    };
    expect(report).toMatchObject({ ok: true, size: 6, gaps: [gap] });
    expect(await proven(store, report.gaps[0])).toMatchObject({ index: 4, record: { record_type: 'gap' } });
    expect(await verify(store, { since })).toMatchObject({ faults: [{ kind: 'rewritten' }], gaps: [gap] });
  });

  it.each([
    ['edited', ({ execute }) => execute("UPDATE pctkit_records_v2 SET requestor_id = 'x' WHERE id = 4")],
    ['removed', ({ execute }) => execute('DELETE FROM pctkit_records_v2 WHERE id = 3')],
    [
      'edited',
      ({ execute, records }) =>
        replace(execute, linkRecord(entry(), { ...records[1], record_hash: '0'.repeat(64) }), 3),
    ],
    ['inserted', ({ execute, records }) => insert(execute, linkRecord(entry(), records[0]), 9)],
  ])('seals nothing while a new record is %s', async (kind, tamper) => {
    const log = await sealedLog(databases, 2);
    await write(log.store, 3);
    await tamper(log);
    await expect(seal(log.store)).rejects.toMatchObject({ code: 'log_damaged', cause: { kind } });
    expect(await verify(log.store)).toMatchObject({ ok: false, size: 2 });
  });

  it('goes on with a chain whose records were archived', async () => {
    const { store, execute, records } = await sealedLog(databases, 2);
    const { chain_id, record_hash } = records[1];
    await execute('DELETE FROM pctkit_records_v2');
    await execute(
      `INSERT INTO pctkit_archived_chains (chain_id, sequence, record_hash) VALUES ('${chain_id}', 2, '${record_hash}')`,
    );
    await write(store, 1);
    expect(await seal(store)).toMatchObject({ size: 3 });
  });

  if (name !== 'sqlite') return;

  it('seals past damage that is acknowledged, and reports it for good', async () => {
    const { store, execute } = await sealedLog(databases, 1);
    await write(store, 3);
    await execute("UPDATE pctkit_records_v2 SET requestor_id = 'x' WHERE id = 3");
    expect(await seal(store, { acknowledge: 'A script ran wild' })).toMatchObject({ size: 5 });
    expect(await verify(store)).toMatchObject({
      faults: [{ kind: 'edited', index: 2 }],
      gaps: [{ faults: [expect.stringContaining('was edited')] }],
    });
  });

  it('takes no acknowledgement that the log key did not sign', async () => {
    const { store } = await sealedLog(databases, 1);
    await seal(store, { acknowledge: 'True' });
    const [, genuine] = await all(store.records());
    await store.append({ ...genuine, details: { ...genuine.details, reason: 'Forged' } });
    await expect(seal(store)).rejects.toMatchObject(refusal('log_damaged', 'did not sign'));
    await seal(store, { acknowledge: 'Seen' });
    const { gaps, ok } = await verify(store);
    expect([ok, ...gaps.map(({ reason }) => reason)]).toEqual([false, 'True', 'Seen']);
  });

  it('names a broken chain that the holder of the key has sealed', async () => {
    const { store, execute } = await sealedLog(databases, 1);
    const [, next] = await write(store, 2);
    await execute('DELETE FROM pctkit_records_v2 WHERE id = 2');
    const cover = { chain_id: next.chain_id, sequence: 2, record_hash: next.previous_hash };
    await seal(withLedger(store, () => ({ links: async () => [cover] })));
    expect(await faultsIn(store)).toEqual(['removed 1']);
  });

  it('reads no sealed record to seal more, and is refused to another key', async () => {
    const { store } = await sealedLog(databases, 600);
    await write(store, 2);
    const calls = [];
    const counting = (ledger) =>
      Object.fromEntries(
        Object.entries(ledger).map(([method, call]) => [
          method,
          (...args) => calls.push(method) && call(...args),
        ]),
      );
    await seal(withLedger(store, counting));
    expect(calls).toEqual(['state', 'tile', 'tile', 'unsealed', 'links', 'commit']);
    const { signerKey } = await generateLogKey('clinic.example/audit');
    await expect(seal(store, { key: signerKey })).rejects.toMatchObject(refusal('key_unknown'));
  });
});

it('names the method that a store lacks, and takes no unset checkpoint for none', async () => {
  await expect(seal(memoryStore())).rejects.toThrow('"ledger"');
  await expect(verify(memoryStore(), { since: undefined })).rejects.toThrow('"since" is undefined');
});
