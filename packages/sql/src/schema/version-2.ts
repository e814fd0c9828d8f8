import { PACKED_COLUMNS } from '../records/packed-row.ts';
import { HOLES, type Hole } from '../records/template.ts';
import { WHOLE_COLUMNS } from '../records/whole-row.ts';
import { type Dialect, NEXT_SQLITE_ID } from '../tables/dialect.ts';
import { joined, raw, type Statement, sql } from '../tables/statement.ts';
import { IN_SCHEMA_OF_LOG, INHERIT_RIGHTS } from './rights.ts';

/** Wide columns come first, so that PostgreSQL pads none. Its index of times is smaller without the id. */
const packedRecords = ({ rowId, integer, bytes, tableOptions }: Dialect): Statement[] => [
  sql`CREATE TABLE pctkit_templates (
    id ${rowId},
    week ${integer} NOT NULL,
    digest TEXT NOT NULL,
    template TEXT NOT NULL
  ) ${tableOptions}`,
  sql`CREATE INDEX pctkit_templates_digest ON pctkit_templates (digest, id)`,

  sql`CREATE TABLE pctkit_records_v2 (
    id ${integer} PRIMARY KEY,
    template_id ${integer} NOT NULL,
    sequence ${integer} NOT NULL,
    decision_timestamp ${integer} NOT NULL,
    audit_key INTEGER,
    pct_key INTEGER,
    parent_key INTEGER,
    request_key INTEGER,
    subject_key INTEGER,
    chain_id TEXT NOT NULL,
    decision TEXT,
    audit_id TEXT,
    pct_id TEXT,
    derived_from TEXT,
    request_id TEXT,
    requestor_id TEXT,
    trace_id TEXT,
    details TEXT,
    previous_hash ${bytes},
    record_hash ${bytes} NOT NULL,
    UNIQUE (chain_id, sequence)
  ) ${tableOptions}`,
  sql`CREATE INDEX pctkit_records_v2_time ON pctkit_records_v2 (decision_timestamp)`,
  sql`CREATE INDEX pctkit_records_v2_audit ON pctkit_records_v2 (audit_key)`,
];

/** Each gives its rows in the order of their ids, with which SQLite ends every index by itself. */
function searchIndexes({ name }: Dialect): Statement[] {
  const index = (suffix: string, column: string, rows = 'IS NOT NULL'): Statement =>
    raw(`CREATE INDEX pctkit_records_v2_${suffix} ON pctkit_records_v2
      (${column}${name === 'sqlite' ? '' : ', id'}) WHERE ${column} ${rows}`);
  return [
    index('decision', 'decision', "<> 'ALLOW'"),
    index('token', 'pct_key'),
    index('parent', 'parent_key'),
    index('request', 'request_key'),
    index('subject', 'subject_key'),
  ];
}

const sealing = ({ integer, bytes, tableOptions }: Dialect): Statement[] => [
  // The ranges of ids that have no leaf: all that are yet to come, and those that were skipped and may still commit.
  sql`CREATE TABLE pctkit_unsealed (first_id ${integer} PRIMARY KEY, last_id ${integer} NOT NULL) ${tableOptions}`,
  sql`INSERT INTO pctkit_unsealed (first_id, last_id) VALUES (1, 9007199254740991)`,
  // A run of consecutive ids that are consecutive leaves.
  sql`CREATE TABLE pctkit_leaves (
    first_leaf ${integer} PRIMARY KEY,
    first_id ${integer} NOT NULL UNIQUE,
    length ${integer} NOT NULL
  ) ${tableOptions}`,
  // The tree's hashes, 256 to a row, as c2sp.org/tlog-tiles lays them out.
  sql`CREATE TABLE pctkit_tiles (
    level ${integer} NOT NULL,
    ordinal ${integer} NOT NULL,
    hashes ${bytes} NOT NULL,
    PRIMARY KEY (level, ordinal)
  ) ${tableOptions}`,
  sql`CREATE TABLE pctkit_checkpoints (
    ordinal ${integer} PRIMARY KEY,
    size ${integer} NOT NULL,
    sealed_at ${integer} NOT NULL,
    note TEXT NOT NULL
  ) ${tableOptions}`,
];

const archiving = ({ rowId, integer, tableOptions }: Dialect): Statement[] => [
  sql`CREATE TABLE pctkit_archives (
    first_leaf ${integer} PRIMARY KEY,
    length ${integer} NOT NULL,
    name TEXT NOT NULL,
    summary TEXT NOT NULL
  ) ${tableOptions}`,
  sql`CREATE TABLE pctkit_archived_chains (
    chain_id TEXT PRIMARY KEY,
    sequence ${integer} NOT NULL,
    record_hash TEXT NOT NULL
  ) ${tableOptions}`,
  sql`CREATE TABLE pctkit_archived_tokens (
    id ${rowId},
    pct_key INTEGER,
    parent_key INTEGER,
    subject_key INTEGER,
    summary TEXT NOT NULL
  ) ${tableOptions}`,
  ...['pct', 'parent', 'subject'].map((kind) =>
    raw(`CREATE INDEX pctkit_archived_tokens_${kind} ON pctkit_archived_tokens (${kind}_key)
      WHERE ${kind}_key IS NOT NULL`),
  ),
];

function jsonOf(hole: Hole, { quoted, toHex }: Dialect): Statement {
  const column = raw(`r.${hole}`);
  const forms = {
    integer: column,
    json: sql`coalesce(${column}, 'null')`,
    hash: quoted(toHex(column)),
    text: sql`CASE WHEN substr(${column}, 1, 1) = '#' THEN '' ELSE ${quoted(column)} END`,
  };
  return forms[PACKED_COLUMNS[hole]];
}

const COLUMNS = raw(WHOLE_COLUMNS.join(', '));
const NEW_ROW = raw(WHOLE_COLUMNS.map((name) => `NEW.${name}`).join(', '));

/** It has the name and the columns of schema 1's table, for people and for servers that know only that schema. */
function recordsView(dialect: Dialect): Statement[] {
  const holes = HOLES.map((hole) => jsonOf(hole, dialect));
  const view = sql`CREATE VIEW pctkit_records AS
    SELECT id, ${COLUMNS} FROM pctkit_records_v1
    UNION ALL
    SELECT id, chain_id, sequence, CAST(decision_timestamp AS ${dialect.real}), decision, pct_id, derived_from, request_id,
      format((SELECT template FROM pctkit_templates t WHERE t.id = r.template_id), ${joined(holes, ', ')})
    FROM pctkit_records_v2 r`;
  // D1 may repeat a write, whose first row has been packed since.
  const trigger = sql`CREATE TRIGGER pctkit_records_insert INSTEAD OF INSERT ON pctkit_records BEGIN
    SELECT RAISE(ABORT, 'UNIQUE constraint failed: pctkit_records.chain_id, pctkit_records.sequence')
      FROM pctkit_records_v2 WHERE chain_id = NEW.chain_id AND sequence = NEW.sequence;
    INSERT INTO pctkit_records_v1 (id, ${COLUMNS}) VALUES (${NEXT_SQLITE_ID}, ${NEW_ROW});
  END`;
  // Unlike a trigger's function, a rule has its owner's rights and follows the tables to another schema.
  const rule = sql`CREATE RULE pctkit_records_insert AS ON INSERT TO pctkit_records
    DO INSTEAD INSERT INTO pctkit_records_v1 (${COLUMNS}) VALUES (${NEW_ROW})`;
  return [view, dialect.name === 'sqlite' ? trigger : rule];
}

/**
 * Turns schema 1 into schema 2, and touches no record. The column `version` stays 1, as the oldest schema that
 * a program must know, and `layout` says what the tables are.
 */
export function schema2(dialect: Dialect): Statement[] {
  const statements = [
    sql`ALTER TABLE pctkit_schema ADD COLUMN layout ${dialect.integer} NOT NULL DEFAULT 2`,
    sql`ALTER TABLE pctkit_records RENAME TO pctkit_records_v1`,
    ...[packedRecords, searchIndexes, sealing, archiving, recordsView].flatMap((part) => part(dialect)),
  ];
  return dialect.name === 'sqlite' ? statements : [IN_SCHEMA_OF_LOG, ...statements, INHERIT_RIGHTS];
}
