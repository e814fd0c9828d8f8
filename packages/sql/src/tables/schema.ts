import { PctError } from '@pctkit/core';
import type { Database, Read, Survey } from './database.ts';
import type { Dialect } from './dialect.ts';
import { type Statement, sql } from './statement.ts';

const SCHEMA_VERSION = 1;

const definitions = ({ rowId, integer, real, tableOptions }: Dialect): Statement[] => [
  sql`CREATE TABLE pctkit_schema (version ${integer} PRIMARY KEY) ${tableOptions}`,
  sql`INSERT INTO pctkit_schema (version) VALUES (${SCHEMA_VERSION})`,

  sql`CREATE TABLE pctkit_records (
    id ${rowId},
    chain_id TEXT NOT NULL,
    sequence ${integer} NOT NULL,
    decision_timestamp ${real} NOT NULL,
    decision TEXT,
    pct_id TEXT,
    derived_from TEXT,
    request_id TEXT NOT NULL,
    record TEXT NOT NULL,
    UNIQUE (chain_id, sequence)
  ) ${tableOptions}`,
  sql`CREATE INDEX pctkit_records_time ON pctkit_records (decision_timestamp, id)`,
  sql`CREATE INDEX pctkit_records_decision ON pctkit_records (decision, id)`,
  sql`CREATE INDEX pctkit_records_token ON pctkit_records (pct_id, id)`,
  sql`CREATE INDEX pctkit_records_parent ON pctkit_records (derived_from, id) WHERE derived_from IS NOT NULL`,
  sql`CREATE INDEX pctkit_records_request ON pctkit_records (request_id, id)`,

  sql`CREATE TABLE pctkit_quotas (
    name TEXT PRIMARY KEY,
    used ${integer} NOT NULL,
    expires_at ${real} NOT NULL
  ) ${tableOptions}`,
  sql`CREATE INDEX pctkit_quotas_expiry ON pctkit_quotas (expires_at)`,

  sql`CREATE TABLE pctkit_flags (name TEXT PRIMARY KEY) ${tableOptions}`,

  sql`CREATE TABLE pctkit_log_entries (
    log TEXT NOT NULL,
    ordinal ${integer} NOT NULL,
    entry TEXT NOT NULL,
    PRIMARY KEY (log, ordinal)
  ) ${tableOptions}`,
  sql`CREATE TABLE pctkit_log_tags (
    tag TEXT NOT NULL,
    log TEXT NOT NULL,
    ordinal ${integer} NOT NULL,
    PRIMARY KEY (tag, log, ordinal)
  ) ${tableOptions}`,
];

const VERSION = sql`SELECT CAST(max(version) AS TEXT) AS version FROM pctkit_schema`;

export async function surveySqlite(read: Read): Promise<Survey> {
  const tables = await read(sql`SELECT name FROM sqlite_master WHERE name = 'pctkit_schema'`);
  return { isPresent: tables.length > 0 };
}

async function checkVersion(read: Read): Promise<void> {
  const [found] = await read(VERSION);
  const version = Number(found?.version);
  if (version === SCHEMA_VERSION) return;
  const fix =
    version > SCHEMA_VERSION ? 'Upgrade @pctkit/sql.' : 'Restore the table pctkit_schema from a backup.';
  throw new PctError(
    'version_unsupported',
    `The store has schema version ${version}, and this pctkit knows version ${SCHEMA_VERSION}. ${fix}`,
    { status: 503 },
  );
}

export const storeMissing = (message: string): PctError =>
  new PctError('store_missing', message, { status: 503 });

/** Makes the tables unless they are there. Of processes that race, one makes them all and the others' attempts fail whole. */
export async function setUp(database: Database, readOnly: boolean, waitMs: number): Promise<void> {
  const read: Read = (statement) => database.read(statement, waitMs);
  const { isPresent, inheritance = [] } = await database.survey(read, readOnly);
  if (isPresent) return checkVersion(read);
  if (readOnly) throw storeMissing('The database holds no pctkit audit log. Check that it is the right one.');
  try {
    const statements = [...definitions(database.dialect), ...inheritance];
    await database.write({ statements, proof: VERSION }, waitMs);
  } catch (error) {
    if (!(await database.survey(read, readOnly)).isPresent) throw error;
    await checkVersion(read);
  }
}
