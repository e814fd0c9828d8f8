import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { archiveLog, verifyStore } from '@pctkit/core/audit';
import { archiveFolder } from '@pctkit/sql';
import { temporaryFolder } from '../stores/fixtures.ts';
import { seal, verify, write } from './fixtures.ts';

export const OLD = { decision_timestamp: 1_600_000_000 };
export const YOUNG = { decision_timestamp: 1_700_000_000 };
export const before = 1_650_000_000;

export function shelf() {
  const folder = join(temporaryFolder(), 'archive');
  const paths = () => readdirSync(folder).map((name) => join(folder, name));
  const linesOf = (path) => gunzipSync(readFileSync(path)).toString().trimEnd().split('\n');
  return {
    folder,
    paths,
    archive: archiveFolder(folder),
    records: () => paths().flatMap((path) => linesOf(path).map((line) => JSON.parse(line))),
    rewrite: (path, change) => writeFileSync(path, gzipSync(`${change(linesOf(path)).join('\n')}\n`)),
  };
}

/** One chain of 20 old records, in two files, and 5 young ones. Record `n` has the index `n` and the id `n + 1`. */
export async function archivedLog(databases) {
  const database = await databases.create();
  const store = database.open();
  const written = [...(await write(store, 20, OLD)), ...(await write(store, 5, YOUNG))];
  const { checkpoint } = await seal(store);
  const files = shelf();
  for (const limit of [10, 10]) await archiveLog(store, { before, to: files.archive, limit });
  return { ...database, ...files, store, written, checkpoint };
}

/** The kinds of fault that are found with the log's key, and without it. */
export const kindsIn = (store, options = {}) =>
  Promise.all(
    [verify, verifyStore].map(async (check) => (await check(store, options)).faults.map(({ kind }) => kind)),
  );

/** The same store, with some methods of its archives replaced. */
export const withArchives = (store, replace) => ({
  ...store,
  async archives() {
    const archives = await store.archives();
    return { ...archives, ...replace(archives) };
  },
});

/** Someone who may delete rows, and writes a record of archiving to suit. */
export const claiming = (store, claims) =>
  withArchives(store, ({ remove }) => ({
    remove: (removal) =>
      remove({
        ...removal,
        kept: claims.kept ?? removal.kept,
        entry: { ...removal.entry, details: { ...removal.entry.details, ...claims } },
      }),
  }));
