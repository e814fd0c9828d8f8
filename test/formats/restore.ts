import { copyFileSync, readFileSync } from 'node:fs';
import { d1Databases, postgresDatabases, sqliteDatabases } from '../stores/databases.ts';

export const DATABASES = [
  ['sqlite', 'node:sqlite', sqliteDatabases],
  ['sqlite', 'libsql', sqliteDatabases],
  ['postgres', 'pg', postgresDatabases],
  ['d1', 'workerd', d1Databases],
];

/** A new database that holds the sample of that name. */
export async function restore(folder, name, databases) {
  const sample = (file) => new URL(`${folder}/${file}`, import.meta.url);
  const database = await databases.create();
  if (name === 'sqlite') copyFileSync(sample('sqlite.db'), database.path);
  else {
    const statements = readFileSync(sample(`${name}.sql`), 'utf8')
      .trim()
      .split(/\r?\n/);
    for (const statement of statements) await database.execute(statement);
  }
  return database;
}
