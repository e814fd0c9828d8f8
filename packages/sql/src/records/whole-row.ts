import type { AuditRecord } from '@pctkit/core/audit';
import { FEW, inBatches } from '../tables/batches.ts';
import type { Dialect } from '../tables/dialect.ts';
import { indexKey, joined, raw, type Statement, sql, type Value } from '../tables/statement.ts';
import { disagrees, NOT_AS_WRITTEN, parseExactly } from './damage.ts';

/** The columns of schema 1: a record's whole text, after copies of the fields that queries go by. */
export const WHOLE_COLUMNS = [
  'chain_id',
  'sequence',
  'decision_timestamp',
  'decision',
  'pct_id',
  'derived_from',
  'request_id',
  'record',
] as const;

const INTO = raw(`pctkit_records (${WHOLE_COLUMNS.join(', ')})`);

/** Under D1's limit for a row, and far above any record that pctkit makes. */
const LARGEST_RECORD = 1_500_000;
/** Text of this length fits in a batch, however it is encoded and escaped. */
export const LONGEST_IN_BATCH = 200_000;

export const textColumn = (field: unknown): string | null =>
  typeof field === 'string' ? indexKey(field) : null;

const rowOf = (record: AuditRecord, text: string): Value[] => [
  record.chain_id,
  record.sequence,
  record.decision_timestamp,
  textColumn(record.decision),
  textColumn(record.pct_id),
  textColumn(record.derived_from),
  textColumn(record.request_id),
  text,
];

/** Throws for a record that a database would refuse, so that it fails alone and not with its group. */
export function wholeRowOf(record: AuditRecord): Value[] {
  if (!Number.isFinite(record.decision_timestamp)) {
    throw new TypeError('append: "decision_timestamp" must be a number of seconds.');
  }
  const text = JSON.stringify(record);
  if (text.length * 3 > LARGEST_RECORD && new TextEncoder().encode(text).length > LARGEST_RECORD) {
    throw new RangeError(`append: the record is larger than ${LARGEST_RECORD} bytes. Put less in it.`);
  }
  return rowOf(record, text);
}

/** SQLite may read a fraction in JSON as its neighbour. */
const fitsInBatch = (row: Value[]): boolean =>
  Number.isSafeInteger(row[2]) && String(row.at(-1)).length <= LONGEST_IN_BATCH;

const FROM_BATCH = joined(
  WHOLE_COLUMNS.map((name, at) =>
    raw(
      name === 'sequence' || name === 'decision_timestamp'
        ? `CAST(value->>${at} AS BIGINT)`
        : `value->>${at}`,
    ),
  ),
  ', ',
);

/** Bound values are quicker, but D1 counts statements and PostgreSQL counts values, so many rows go as JSON. */
export function insertWhole(dialect: Dialect, rows: readonly Value[][]): Statement[] {
  if (rows.length <= FEW) return dialect.insert(INTO, rows);
  if (rows.every(fitsInBatch)) {
    return inBatches(rows).map(
      (batch) => sql`INSERT INTO ${INTO} SELECT ${FROM_BATCH} FROM ${dialect.rowsOf(batch)}`,
    );
  }
  const half = Math.ceil(rows.length / 2);
  return [...insertWhole(dialect, rows.slice(0, half)), ...insertWhole(dialect, rows.slice(half))];
}

/** The record, or what is wrong with the row. The hash covers the text alone, so the other columns are checked against it. */
export function readWhole(row: readonly Value[]): AuditRecord | string {
  const text = String(row.at(-1));
  const record = parseExactly(text) as AuditRecord | undefined;
  if (typeof record !== 'object' || !record) return NOT_AS_WRITTEN;
  const expected = rowOf(record, text);
  const wrong = WHOLE_COLUMNS.find((_, at) => row[at] !== expected[at]);
  return wrong ? disagrees(wrong) : record;
}
