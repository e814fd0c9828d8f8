import { checkOptions, OptionError } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { storeMissing } from '../schema/set-up.ts';
import { groupLane } from '../store/lane.ts';
import { optionsShape, type SqlStoreOptions, settingsOf } from '../store/options.ts';
import { createStore, type SqlStore } from '../store/store.ts';
import type { Database } from '../tables/database.ts';
import { builtIn } from './built-in.ts';
import { sqliteDatabase } from './database.ts';

export interface SqliteStoreOptions extends SqlStoreOptions {
  /** By default `node:sqlite` where the runtime has it, and `libsql` elsewhere. */
  driver?: 'node:sqlite' | 'libsql';
}

/** The path is made absolute now, so that a later `process.chdir` cannot move the log. */
function locate(given: string | URL, readOnly: boolean): string {
  const { statSync } = builtIn('node:fs');
  const { dirname, resolve } = builtIn('node:path');
  const isUrl = typeof given === 'string' ? given.startsWith('file:///') : given?.protocol === 'file:';
  if (!isUrl && (typeof given !== 'string' || given === '' || /^\w\w+:\/\//.test(given))) {
    throw new OptionError('sqliteStore', "pass the path of the database file, such as 'audit.db'.");
  }
  if (given === ':memory:' && !readOnly) return given;

  const path = isUrl ? builtIn('node:url').fileURLToPath(String(given)) : resolve(String(given));
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw new OptionError('sqliteStore', `${path} is a folder. Name a file in it.`);
  if (!found && readOnly) throw storeMissing(`There is no audit log at ${path}. Check the path.`);
  // A missing folder is often a volume that is not mounted, and a log made in its place would be lost.
  if (!found && !statSync(dirname(path), { throwIfNoEntry: false })) {
    throw new OptionError('sqliteStore', `the folder ${dirname(path)} does not exist. Create it first.`);
  }
  return path;
}

export const openDatabase = (
  path: string | URL,
  readOnly: boolean,
  driver?: SqliteStoreOptions['driver'],
): Database =>
  sqliteDatabase({
    path: locate(path, readOnly),
    readOnly,
    driver,
    // An application bundled as CommonJS has no import.meta.
    resolveFrom: import.meta.url ?? builtIn('node:path').resolve(process.argv[1] ?? 'index.js'),
  });

/**
 * A store in a SQLite file, which several processes on one machine may share. The file is made on first use.
 *
 * @example
 * const verifier = createVerifier({ issuers, region: 'GB', store: sqliteStore('audit.db') });
 */
export function sqliteStore(path: string | URL, options: SqliteStoreOptions = {}): SqlStore {
  const schema = z.strictObject({ ...optionsShape, driver: z.optional(z.enum(['node:sqlite', 'libsql'])) });
  checkOptions('sqliteStore', schema, options);
  const settings = settingsOf(options);
  const database = openDatabase(path, settings.readOnly, options.driver);
  return createStore(database, groupLane, settings);
}
