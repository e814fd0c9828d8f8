import type { Dialect } from '../tables/dialect.ts';
import { type Statement, sql } from '../tables/statement.ts';

export const schema1 = ({ rowId, integer, real, tableOptions }: Dialect): Statement[] => [
  sql`CREATE TABLE pctkit_schema (version ${integer} PRIMARY KEY) ${tableOptions}`,
  sql`INSERT INTO pctkit_schema (version) VALUES (1)`,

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
