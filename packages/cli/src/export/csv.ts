import type { AuditRecord } from '@pctkit/core';
import { safeLine } from '../terminal/safe.ts';
import type { Doubt } from './deprecation.ts';
import { dateOf, failuresOf, isEnforced, textOf } from './fields.ts';

type Column = keyof AuditRecord | [heading: string, value: (record: AuditRecord, doubt?: Doubt) => unknown];

const COLUMNS: readonly Column[] = [
  ['time', (record) => dateOf(record)?.toISOString().replace('.000', '')],
  'scheme',
  'record_type',
  'decision',
  ['enforced', (record) => (record.decision ? isEnforced(record) : null)],
  'code',
  [
    'reasons',
    (record, doubt) =>
      doubt
        ? `${doubt.label}: ${doubt.reason}`
        : failuresOf(record)
            .map(({ reason }) => reason)
            .join(' '),
  ],
  'requested_action',
  'requested_purpose',
  'processing_region',
  'requestor_id',
  'issuer',
  'kid',
  'pct_id',
  'derived_from',
  'request_id',
  'trace_id',
  'audit_id',
  'decision_timestamp',
  'checks_performed',
  'details',
  'chain_id',
  'sequence',
  'previous_hash',
  'record_hash',
  'format_version',
];

/**
 * Where a spreadsheet would start a formula: at the start of a cell, and after a semicolon, which is the
 * separator in much of Europe. The full-width signs count in East Asian editions.
 */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** Controls are escaped first, so no cell holds a tab or a line break. */
function cell(value: unknown): string {
  const text = safeLine(textOf(value)).replace(FORMULA_START, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const row = (values: readonly unknown[]): string => `${values.map(cell).join(',')}\r\n`;

/** Excel reads UTF-8 only after a byte-order mark. */
export const CSV_HEADER = `\ufeff${row(COLUMNS.map((column) => (Array.isArray(column) ? column[0] : column)))}`;

export const csvRow = (record: AuditRecord, doubt?: Doubt): string =>
  row(COLUMNS.map((column) => (Array.isArray(column) ? column[1](record, doubt) : record[column])));
