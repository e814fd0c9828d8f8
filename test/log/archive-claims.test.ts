import { archiveLog } from '@pctkit/core/audit';
import { createTestKit } from '@pctkit/core/testing';
import { describe, expect, it } from 'vitest';
import { d1Databases, postgresDatabases, sqliteDatabases } from '../stores/databases.ts';
import { archivedLog, claiming, kindsIn, OLD, shelf, withArchives } from './archives.ts';
import { seal, verify, write } from './fixtures.ts';

const SOUND = [[], []];
const EVERYTHING = 4_000_000_000;

function claimsContract(databases) {
  async function logOfTokens() {
    const database = await databases.create();
    const store = database.open();
    const { token } = await createTestKit({ store });
    for (const _ of [1, 2, 3, 4]) await token({});
    await seal(store);
    const { archive } = shelf();
    const archiveTwo = () => archiveLog(store, { before: EVERYTHING, to: archive, limit: 2 });
    await archiveTwo();
    return { ...database, store, archiveTwo };
  }

  it.each([
    ['edited', "UPDATE pctkit_archived_tokens SET summary = replace(summary, 'https', 'http') WHERE id = 3"],
    ['hidden from a search', 'UPDATE pctkit_archived_tokens SET pct_key = 7 WHERE id = 1'],
    ['removed', 'DELETE FROM pctkit_archived_tokens WHERE id = 4'],
    ['added', "INSERT INTO pctkit_archived_tokens (summary) VALUES ('[1,0,{}]')"],
  ])('finds a summary of an archived token that was %s', async (_, statement) => {
    const { store, execute, archiveTwo } = await logOfTokens();
    await archiveTwo();
    expect(await kindsIn(store)).toEqual(SOUND);
    await execute(statement);
    expect(await kindsIn(store)).toEqual([['edited'], ['edited']]);
  });

  it('raises no alarm at summaries that are added while it verifies', async () => {
    const { store, archiveTwo } = await logOfTokens();
    const busy = withArchives(store, ({ noteRows }) => ({
      async *noteRows() {
        expect(await archiveTwo()).toMatchObject({ archived: 2 });
        yield* noteRows();
      },
    }));
    expect((await verify(busy)).faults).toEqual([]);
  });

  it.each([
    ['takes an acknowledged gap out of the store', { kept: [] }, /is of the type gap/],
    ['makes its file look older than it is', { from: 1, to: 1 }, /is younger/],
  ])('finds a record of archiving that %s', async (_, claims, message) => {
    const store = (await databases.create()).open();
    await write(store, 2, OLD);
    await seal(store, { acknowledge: 'A drill' });
    const { archive } = shelf();
    await archiveLog(claiming(store, claims), { before: EVERYTHING, to: archive });
    expect((await verify(store, { archive })).faults).toMatchObject([
      { message: expect.stringMatching(message) },
    ]);
  });
}

describe('what archiving leaves in SQLite', () => {
  const databases = sqliteDatabases();
  claimsContract(databases);

  it('finds a row that is hidden from the sealer among archived leaves', async () => {
    const { store, execute, archive } = await archivedLog(databases);
    await write(store, 1030, OLD);
    await seal(store);
    await archiveLog(store, { before: EVERYTHING, to: archive });
    await seal(store);
    await write(store, 3);
    const [{ id }] = await execute('SELECT max(id) AS id FROM pctkit_records_v2');
    await execute(`DELETE FROM pctkit_records_v2 WHERE id = ${id - 2}`);
    // The new rows take archived indexes, behind an empty run at the start of a page of leaves.
    await execute(`INSERT INTO pctkit_leaves VALUES (1023, ${id - 2}, 3), (1024, -5, 0), (1026, 1027, 23)`);
    await execute(`UPDATE pctkit_unsealed SET first_id = ${id + 1}`);
    expect((await verify(store)).faults.map(({ kind, index }) => `${kind} ${index}`)).toEqual([
      'inserted 1024',
      'edited 1024',
      'edited 1025',
    ]);
  });
});
describe('what archiving leaves in PostgreSQL', () => claimsContract(postgresDatabases()));
describe('what archiving leaves in D1', () => claimsContract(d1Databases()));
