import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sqliteDatabases } from '../stores/databases.ts';
import { all, entry, expectWhole } from '../stores/fixtures.ts';
import { textsIn } from '../stores/release.ts';
import { restore } from './restore.ts';

// The sample is that of version 1, with four of its five records migrated.
const texts = readFileSync(new URL('v1/audit/export.jsonl', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/);
const records = texts.map((text) => JSON.parse(text));

it.each(['node:sqlite', 'libsql'])(
  'a store of schema 2 opens whole through %s, is searched and grows',
  async (driver) => {
    const database = await restore('v2/audit', 'sqlite', sqliteDatabases(driver));
    const store = database.open();
    expect(await all(store.records())).toEqual(records);
    expect(await textsIn(database)).toEqual(texts);
    expect(await all(store.records({ requestId: 'nul \0 é' }))).toEqual([records[2]]);
    expect(await all(store.records({ subjectId: 'test:subject' }))).toEqual([records[0], records[3]]);
    expect(await store.migrate()).toMatchObject({ from: 2, moved: 1 });
    await expectWhole(store, [(await store.append(entry())).audit_id]);
  },
);
