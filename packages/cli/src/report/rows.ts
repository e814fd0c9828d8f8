import type { AuditRecord } from '@pctkit/core';
import type { Doubt, Doubts } from '../export/deprecation.ts';
import { checksOf, dateOf, failuresOf, isEnforced, textOf } from '../export/fields.ts';
import { utcTime } from '../terminal/layout.ts';
import { safeLine } from '../terminal/safe.ts';
import { inWords, isOffline, labelOf, outcomeOf, schemeOf } from './outcome.ts';

/**
 * The table's data. Most text repeats from record to record, so each is kept once in `texts`, and a row
 * holds its place there.
 */
export interface TableData {
  texts: string[];
  rows: Row[];
}

export type Row = [
  style: number,
  /** Time, outcome, scheme, action, purpose, region, requestor, token and summary. */
  cells: number[],
  /** Result, name and reason, for each check in turn. */
  checks: number[],
  /** Label and value, for each fact in turn. */
  facts: number[],
];

const FACTS: readonly [label: string, field: keyof AuditRecord][] = [
  ['Decision', 'decision'],
  ['Code', 'code'],
  ['Token', 'pct_id'],
  ['Derived from', 'derived_from'],
  ['Issuer', 'issuer'],
  ['Signing key', 'kid'],
  ['Request', 'request_id'],
  ['Trace', 'trace_id'],
  ['Audit record', 'audit_id'],
  ['Chain', 'chain_id'],
  ['Place in chain', 'sequence'],
  ['Record hash', 'record_hash'],
];

type TokenName = { issuer: unknown; pct_id: unknown };
type SubjectFinder = (token: TokenName) => string;

/** Only an issuance names its subject. Lending it to the token's other records lets a search find every use. */
function subjectFinder(records: readonly AuditRecord[]): SubjectFinder {
  const keyOf = ({ issuer, pct_id }: TokenName): string => JSON.stringify([issuer, pct_id]);
  const named = records.filter(({ pct_id, details }) => pct_id && details?.subject_id);
  const subjects = new Map(named.map((record) => [keyOf(record), record.details?.subject_id]));
  return (record) => textOf(subjects.get(keyOf(record)));
}

/** The records of a combined token differ only in their parent, so each is shown by that. */
function topicOf(record: AuditRecord, subjectOf: SubjectFinder): string {
  const { details, derived_from: pct_id } = record;
  if (!details?.parent_count) return subjectOf(record);
  const parent = subjectOf({ issuer: details.parent_issuer, pct_id }) || textOf(pct_id);
  return `from ${parent}, one of ${textOf(details.parent_count)}`;
}

function summaryOf(record: AuditRecord, subject: string): string {
  const { details } = record;
  const failures = failuresOf(record).length;
  const more = failures > 1 ? `, and ${failures - 1} more` : '';
  const reason = record.code ? `${inWords(record.code)}${more}` : '';
  if (record.decision && !isEnforced(record)) {
    if (isOffline(record)) return `${reason && `${reason}. `}Not enforced: a check of saved evidence.`;
    const mode = `Not enforced (${textOf(details?.mode)} mode)`;
    return record.decision === 'BLOCK' ? `${reason}. ${mode}: the request went ahead.` : mode;
  }
  const about = [
    inWords(details?.transformation),
    subject,
    textOf(details?.tool ?? details?.resource ?? details?.reason),
  ];
  return reason || about.filter(Boolean).join(': ');
}

function cellsOf(record: AuditRecord, subject: string, doubt: Doubt | undefined): unknown[] {
  const time = record.decision_timestamp;
  return [
    dateOf(record) ? utcTime(time).replace(' UTC', '') : time,
    doubt?.label ?? labelOf(record),
    schemeOf(record),
    record.requested_action,
    record.requested_purpose,
    record.processing_region,
    record.requestor_id,
    record.pct_id,
    doubt?.reason ?? summaryOf(record, subject),
  ];
}

function factsOf(record: AuditRecord, subject: string): unknown[] {
  const details = Object.entries({ subject_id: subject, ...record.details }).map(([name, value]) => [
    inWords(name),
    value,
  ]);
  const fields = FACTS.map(([label, field]) => [label, record[field]]);
  return [...details, ...fields].filter(([, value]) => textOf(value) !== '').flat();
}

/** Newest first. */
export function tableData(records: readonly AuditRecord[], doubts: Doubts): TableData {
  const subjectOf = subjectFinder(records);
  const places = new Map<string, number>();
  const place = (value: unknown): number => {
    const text = textOf(value);
    if (!places.has(text)) places.set(text, places.size);
    return places.get(text) as number;
  };
  const rows = records
    .toSorted((a, b) => Number(dateOf(a) ?? 0) - Number(dateOf(b) ?? 0))
    .reverse()
    .map((record): Row => {
      const checks = checksOf(record).flatMap(({ result, check_name, reason }) => [
        result,
        inWords(check_name),
        reason,
      ]);
      return [
        place(outcomeOf(record) ?? 'event'),
        cellsOf(record, topicOf(record, subjectOf), doubts.get(record)).map(place),
        checks.map(place),
        factsOf(record, subjectOf(record)).map(place),
      ];
    });
  return { texts: [...places.keys()].map(safeLine), rows };
}
