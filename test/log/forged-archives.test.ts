import {
  archiveLog,
  generateLogKey,
  linkRecord,
  newChain,
  verifyChains,
  verifyStore,
} from '@pctkit/core/audit';
import { createTestKit } from '@pctkit/core/testing';
import { describe, expect, it } from 'vitest';
import { sqliteDatabases } from '../stores/databases.ts';
import { all, entry } from '../stores/fixtures.ts';
import { archivedLog, before, claiming, OLD, shelf, withArchives } from './archives.ts';
import { faultsIn, key, seal, verify, write } from './fixtures.ts';

const EVERYTHING = 4_000_000_000;
const NO_HASH = '0'.repeat(64);
const databases = sqliteDatabases();
const checkpointOf = (heads) => ({ format_version: 1, issuer: 'https://a.example', issued_at: 1, heads });
const saying = (text) => [{ message: expect.stringContaining(text) }];

/** Says that `count` records were archived, and with them all of a chain up to `head`. */
const claim = (count, head) =>
  entry({
    record_type: 'archive',
    scheme: 'log',
    details: {
      version: 1,
      first: 0,
      count,
      bytes: 1,
      sha256: NO_HASH,
      from: 1,
      to: 1,
      chains: [[head.chain_id, head.sequence, head.record_hash]],
      kept: [],
      notes: { count: 0, sha256: NO_HASH },
      name: `pctkit-000000000000-00000000000${count - 1}-0000000000000000.jsonl.gz`,
    },
  });

async function oldLog() {
  const database = await databases.create();
  const store = database.open();
  const records = await write(store, 3, OLD);
  return { ...database, store, records, head: records[2], to: shelf().archive };
}

describe('with the log key', () => {
  it('an archive that the key signed is told from one that anybody could have made', async () => {
    const { store, to } = await oldLog();
    await seal(store);
    await archiveLog(store, { before, to, key, limit: 2 });
    expect(await verify(store, { signedArchives: true })).toMatchObject({ faults: [], unsignedArchives: 0 });
    await archiveLog(store, { before, to });
    expect(await verify(store)).toMatchObject({ faults: [], unsignedArchives: 1 });
    expect(await faultsIn(store, { signedArchives: true })).toEqual(['unsigned 2']);
  });

  it("another log's key archives nothing", async () => {
    const { store, to } = await oldLog();
    await seal(store);
    const { signerKey } = await generateLogKey('clinic.example/audit');
    await expect(archiveLog(store, { before, to, key: signerKey })).rejects.toMatchObject({
      code: 'key_unknown',
    });
  });

  it('a signature covers all that its record says', async () => {
    const { store, to } = await oldLog();
    await seal(store);
    await archiveLog(claiming(store, { to: 1 }), { before, to, key });
    expect((await verify(store)).faults).toMatchObject(saying('did not sign'));
  });

  it('a signature from an abandoned history does not cover the records that took its place', async () => {
    const [lost, { store }] = [await oldLog(), await oldLog()];
    await seal(lost.store);
    await seal(store);
    const { remove } = await store.archives();
    const copying = withArchives(lost.store, (own) => ({
      remove: async (removal) => (await remove(removal)) && own.remove(removal),
    }));
    await archiveLog(copying, { before, to: lost.to, key });
    expect((await verify(store)).faults).toMatchObject(saying('did not sign'));
  });

  it('a sealed record of archiving cannot be set aside for one that suits changed summaries', async () => {
    const { open, execute } = await databases.create();
    const store = open();
    await (await createTestKit({ store })).token({});
    await seal(store);
    const { archive } = shelf();
    await archiveLog(store, { before: EVERYTHING, to: archive });
    const { checkpoint: since } = await seal(store);
    const [genuine] = await all(store.records());
    await store.append({ ...genuine, details: { ...genuine.details, notes: { count: 0, sha256: NO_HASH } } });
    await execute(`UPDATE pctkit_archives SET summary = '{"version":1,"record_id":3}'`);
    await execute('DELETE FROM pctkit_archived_tokens');
    expect((await verify(store, { since, archive })).faults).toMatchObject(saying('does not list'));
  });
});

describe('without the log key', () => {
  it('a record of archiving covers for no more records than it counts', async () => {
    const { head } = await oldLog();
    const report = await verifyChains([linkRecord(claim(1, head), newChain())]);
    expect(report.faults).toMatchObject(saying('lack 3 records'));
  });

  it.each([
    ['a new chain', newChain],
    ['the chain that it drops', ({ chain_id }) => ({ chain_id, sequence: 0, record_hash: null })],
  ])('a record of archiving in %s does not get past a checkpoint', async (_, chainOf) => {
    const { store, head } = await oldLog();
    const checkpoint = checkpointOf(await store.heads());
    const report = await verifyChains([linkRecord(claim(3, head), chainOf(head))], { checkpoint });
    expect(report.faults).toMatchObject(saying('checkpoint does not cover'));
  });

  it('an export verifies against a checkpoint that was signed after archiving', async () => {
    const { store } = await archivedLog(databases);
    const checkpoint = checkpointOf(await store.heads());
    expect(await verifyChains(store.records(), { checkpoint })).toMatchObject({ faults: [], archived: 20 });
  });

  it('a store that was never sealed has no archives', async () => {
    const { store, execute, head } = await oldLog();
    await (await store.archives()).remove({
      ...{ first: 0, count: 3, name: 'x', kept: [], heads: [head], notes: [] },
      entry: claim(3, head),
    });
    await execute('DELETE FROM pctkit_records_v2 WHERE id <= 3');
    expect((await verifyStore(store)).faults).toMatchObject(saying('never sealed'));
  });
});

it('takes no time in milliseconds, by which every file would count as deleted', async () => {
  const { store, archive } = await archivedLog(databases);
  await expect(verify(store, { archive, deletedBefore: before * 1000 })).rejects.toThrow('milliseconds');
});
