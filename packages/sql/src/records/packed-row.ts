import type { AuditRecord } from '@pctkit/core/audit';
import { indexKey } from '../tables/statement.ts';
import { disagrees, NOT_AS_WRITTEN, parseExactly } from './damage.ts';
import { searchKey, subjectOf } from './search-key.ts';
import { fill, type Hole, type Template, templateOf, weekOf } from './template.ts';
import { LONGEST_IN_BATCH, textColumn } from './whole-row.ts';

/** The columns of `pctkit_records_v2`, but for `id` and `template_id`. */
export const PACKED_COLUMNS = {
  chain_id: 'text',
  sequence: 'integer',
  decision_timestamp: 'integer',
  decision: 'text',
  audit_id: 'text',
  pct_id: 'text',
  derived_from: 'text',
  request_id: 'text',
  requestor_id: 'text',
  trace_id: 'text',
  details: 'json',
  previous_hash: 'hash',
  record_hash: 'hash',
  audit_key: 'integer',
  pct_key: 'integer',
  parent_key: 'integer',
  request_key: 'integer',
  subject_key: 'integer',
} as const;

export type PackedColumn = keyof typeof PACKED_COLUMNS;
export const PACKED_NAMES = Object.keys(PACKED_COLUMNS) as PackedColumn[];

/** Hashes are in hex here, and bytes in the database. */
export type PackedRow = Record<PackedColumn, string | number | null>;

export interface Packed {
  row: PackedRow;
  template: Template;
}

const TEXT_HOLES = ['audit_id', 'pct_id', 'derived_from', 'request_id', 'requestor_id', 'trace_id'] as const;

const isHash = (value: unknown): boolean => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value);
const isOwnColumn = (value: unknown): boolean => textColumn(value) === value;

const fitsColumns = (record: AuditRecord): boolean =>
  typeof record.chain_id === 'string' &&
  indexKey(record.chain_id) === record.chain_id &&
  Number.isSafeInteger(record.sequence) &&
  Number.isSafeInteger(record.decision_timestamp) &&
  TEXT_HOLES.every((name) => record[name] === null || typeof record[name] === 'string') &&
  typeof record.details === 'object' &&
  (record.previous_hash === null || isHash(record.previous_hash)) &&
  isHash(record.record_hash);

/** Gives nothing for a record that these columns cannot give back exactly, which is then kept whole. */
export function pack(
  record: AuditRecord,
  templateFor: (record: AuditRecord) => string | undefined = templateOf,
): Packed | undefined {
  const text = fitsColumns(record) ? templateFor(record) : undefined;
  if (text === undefined) return undefined;
  const details = record.details && JSON.stringify(record.details);
  if (text.length + (details?.length ?? 0) > LONGEST_IN_BATCH) return undefined;
  const row: PackedRow = {
    chain_id: record.chain_id,
    sequence: record.sequence,
    decision_timestamp: record.decision_timestamp,
    decision: textColumn(record.decision),
    audit_id: textColumn(record.audit_id),
    pct_id: textColumn(record.pct_id),
    derived_from: textColumn(record.derived_from),
    request_id: textColumn(record.request_id),
    requestor_id: textColumn(record.requestor_id),
    trace_id: textColumn(record.trace_id),
    details,
    previous_hash: record.previous_hash,
    record_hash: record.record_hash,
    audit_key: searchKey(record.audit_id),
    pct_key: searchKey(record.pct_id),
    parent_key: searchKey(record.derived_from),
    request_key: searchKey(record.request_id),
    subject_key: searchKey(subjectOf(record)),
  };
  return { row, template: { text, week: weekOf(record.decision_timestamp) } };
}

/** The record's text, as the view `pctkit_records` gives it. */
export const textOf = (row: PackedRow, template: string): string =>
  fill(template, (hole: Hole) => {
    const value = row[hole];
    if (hole === 'details') return String(value);
    return String(value).startsWith('#') ? '' : JSON.stringify(value);
  });

/** Spares an ordinary row the parsing of its template. It gives nothing unless the row is as `pack` makes it. */
function fromModel(row: PackedRow, model: AuditRecord): AuditRecord | undefined {
  const record = {
    ...model,
    checks_performed: model.checks_performed.map((check) => ({ ...check })),
    audit_id: row.audit_id,
    chain_id: row.chain_id,
    decision_timestamp: row.decision_timestamp,
    derived_from: row.derived_from,
    details: row.details === null ? null : parseExactly(String(row.details)),
    pct_id: row.pct_id,
    previous_hash: row.previous_hash,
    record_hash: row.record_hash,
    request_id: row.request_id,
    requestor_id: row.requestor_id,
    sequence: row.sequence,
    trace_id: row.trace_id,
  } as AuditRecord;
  const isSound =
    fitsColumns(record) &&
    TEXT_HOLES.every((name) => isOwnColumn(row[name])) &&
    row.decision === textColumn(record.decision) &&
    row.audit_key === searchKey(row.audit_id) &&
    row.pct_key === searchKey(row.pct_id) &&
    row.parent_key === searchKey(row.derived_from) &&
    row.request_key === searchKey(row.request_id) &&
    row.subject_key === searchKey(subjectOf(record));
  return isSound ? record : undefined;
}

/** The record, or what is wrong with the row. The hash does not cover the keys, so they are checked against the record. */
export function unpack(row: PackedRow, template: string, model?: AuditRecord): AuditRecord | string {
  const ordinary = model && fromModel(row, model);
  if (ordinary) return ordinary;
  const record = parseExactly(textOf(row, template)) as AuditRecord | undefined;
  const expected = record && pack(record);
  if (!record || expected?.template.text !== template) return NOT_AS_WRITTEN;
  const wrong = PACKED_NAMES.find((name) => row[name] !== expected.row[name]);
  return wrong ? disagrees(wrong) : record;
}
