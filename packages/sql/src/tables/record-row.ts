import { PctError } from '@pctkit/core';
import type { AuditRecord } from '@pctkit/core/audit';
import type { Dialect } from './dialect.ts';
import { indexKey, type Row, type Statement, sql, type Value } from './statement.ts';

/** A row of `pctkit_records` that pctkit did not write as it stands. */
export interface DamagedRow {
  chain_id: string;
  sequence: number;
  /** What its `record` column holds. */
  text: string;
  reason: string;
}

/** Under D1's limit for a row, and far above any record that pctkit makes. */
const LARGEST_RECORD = 1_500_000;

export const RECORDS_TABLE = sql`pctkit_records
  (chain_id, sequence, decision_timestamp, decision, pct_id, derived_from, request_id, record)`;

/** The casts keep a forged number from overflowing in a driver. */
export const recordColumns = ({
  exactly,
}: Dialect): Statement => sql`CAST(r.id AS TEXT) AS row_id, r.chain_id,
  CAST(r.sequence AS TEXT) AS sequence, ${exactly(sql`r.decision_timestamp`)} AS decision_timestamp,
  r.decision, r.pct_id, r.derived_from, r.request_id, r.record`;

const TEXT_COLUMNS = ['decision', 'pct_id', 'derived_from', 'request_id'] as const;

const column = (field: unknown): string | null => (typeof field === 'string' ? indexKey(field) : null);

/** Throws for a record that a database would refuse, so that it fails alone and not with its group. */
export function rowOf(record: AuditRecord): Value[] {
  if (!Number.isFinite(record.decision_timestamp)) {
    throw new TypeError('append: "decision_timestamp" must be a number of seconds.');
  }
  const text = JSON.stringify(record);
  if (text.length * 3 > LARGEST_RECORD && new TextEncoder().encode(text).length > LARGEST_RECORD) {
    throw new RangeError(`append: the record is larger than ${LARGEST_RECORD} bytes. Put less in it.`);
  }
  const keys = TEXT_COLUMNS.map((name) => column(record[name]));
  return [record.chain_id, record.sequence, record.decision_timestamp, ...keys, text];
}

/** Finds what `rowOf` gave, and no other record in its place. */
export const proofOf = ([chainId = null, sequence = null, ...rest]: Value[]): Statement =>
  sql`SELECT 1 FROM pctkit_records
    WHERE chain_id = ${chainId} AND sequence = ${sequence} AND record = ${rest.at(-1) ?? null}`;

function parsed(text: unknown): AuditRecord | undefined {
  try {
    const value: unknown = JSON.parse(text as string);
    // Writing it again shows up a repeated key, which parsers resolve in different ways.
    return typeof value === 'object' && value && JSON.stringify(value) === text
      ? (value as AuditRecord)
      : undefined;
  } catch {
    return undefined;
  }
}

function disagreeingColumn(row: Row, record: AuditRecord): string | undefined {
  if (row.chain_id !== record.chain_id) return 'chain_id';
  if (Number(row.sequence) !== record.sequence) return 'sequence';
  if (Number(row.decision_timestamp) !== record.decision_timestamp) return 'decision_timestamp';
  return TEXT_COLUMNS.find((name) => row[name] !== column(record[name]));
}

export function throwDamaged(row: DamagedRow): never {
  const message = `Record ${row.sequence} of chain ${row.chain_id} was changed in the database: ${row.reason}.`;
  throw new PctError('record_damaged', message, { status: 500, cause: row });
}

/** The hash covers the record alone, so the columns that queries go by are checked against it on every read. */
export function recordIn(row: Row, onDamaged: (row: DamagedRow) => void): AuditRecord | undefined {
  const record = parsed(row.record);
  const wrong = record && disagreeingColumn(row, record);
  if (record && !wrong) return record;
  onDamaged({
    chain_id: String(row.chain_id),
    sequence: Number(row.sequence),
    text: String(row.record),
    reason: wrong ? `its column ${wrong} disagrees with its content` : 'it is not JSON as pctkit writes it',
  });
  return undefined;
}
