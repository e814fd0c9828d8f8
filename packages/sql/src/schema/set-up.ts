import { PctError } from '@pctkit/core';
import { warnOnce } from '@pctkit/core/internal';
import type { Database, Read, Survey } from '../tables/database.ts';
import type { Dialect } from '../tables/dialect.ts';
import { sql } from '../tables/statement.ts';
import { missingRights } from './rights.ts';
import { schema1 } from './version-1.ts';
import { schema2 } from './version-2.ts';

export interface Schema {
  version: 1 | 2;
  /** A role with the rights for schema 1 alone uses schema 2 through its view. */
  usable: 1 | 2;
  missingRights: string[];
  readAt: number;
}

const NEWEST = 2;

/** Schema 1 has no column `layout`, so there the name finds the outer one. */
const VERSION = sql`SELECT CAST((SELECT max(version) FROM pctkit_schema) AS TEXT) AS version,
  CAST((SELECT layout FROM pctkit_schema LIMIT 1) AS TEXT) AS layout FROM (SELECT 1 AS layout) absent`;

export async function surveySqlite(read: Read): Promise<Survey> {
  const tables = await read(sql`SELECT name FROM sqlite_master WHERE name = 'pctkit_schema'`);
  return { isPresent: tables.length > 0 };
}

const unsupported = (message: string): PctError =>
  new PctError('version_unsupported', message, { status: 503 });

export const storeMissing = (message: string): PctError =>
  new PctError('store_missing', message, { status: 503 });

const lacking = (rights: string[]): string =>
  `this role lacks ${rights.join(', ')}. Run the GRANTs for schema 2 in the manual's page on stores.`;

export async function readSchema(read: Read, dialect: Dialect, readOnly: boolean): Promise<Schema> {
  const [found] = await read(VERSION);
  const oldest = Number(found?.version);
  const version = oldest >= 1 ? Math.max(oldest, Number(found?.layout)) : oldest;
  if (version !== 1 && version !== NEWEST) {
    const fix = version > NEWEST ? 'Upgrade @pctkit/sql.' : 'Restore the table pctkit_schema from a backup.';
    throw unsupported(
      `The store has schema version ${version}, and this pctkit knows versions 1 and ${NEWEST}. ${fix}`,
    );
  }
  const rows = version === 2 && dialect.name === 'postgres' ? await read(missingRights(readOnly)) : [];
  const missing = rows.map((row) => String(row.missing));
  if (missing.length > 0) {
    warnOnce(
      'schema-2-rights',
      `The audit log is larger and slower than it need be, because ${lacking(missing)}`,
    );
  }
  return { version, usable: missing.length > 0 ? 1 : version, missingRights: missing, readAt: Date.now() };
}

export function requireSchema2({ version, missingRights }: Schema, feature: string): void {
  if (version === 1)
    throw unsupported(`${feature} needs schema 2, and the store has schema 1. Run "pctkit store migrate".`);
  if (missingRights.length > 0) throw unsupported(`${feature} needs schema 2, and ${lacking(missingRights)}`);
}

/** Makes the tables unless they are there. Of processes that race, one makes them all and the others' attempts fail whole. */
export async function setUp(database: Database, readOnly: boolean, waitMs: number): Promise<Schema> {
  const { dialect } = database;
  const read: Read = (statement) => database.read(statement, waitMs);
  const { isPresent, inheritance = [] } = await database.survey(read, readOnly);
  if (!isPresent) {
    if (readOnly)
      throw storeMissing('The database holds no pctkit audit log. Check that it is the right one.');
    try {
      const statements = [...schema1(dialect), ...inheritance, ...schema2(dialect)];
      await database.write({ statements, proof: VERSION }, waitMs);
    } catch (error) {
      if (!(await database.survey(read, readOnly)).isPresent) throw error;
    }
  }
  return readSchema(read, dialect, readOnly);
}
