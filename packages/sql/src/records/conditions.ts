import type { RecordQuery } from '@pctkit/core/audit';
import type { Dialect } from '../tables/dialect.ts';
import { indexKey, joined, raw, type Statement, sql } from '../tables/statement.ts';
import { searchKey } from './search-key.ts';
import type { Where } from './select.ts';

const finite = (seconds: number): number =>
  Math.max(-Number.MAX_SAFE_INTEGER, Math.min(seconds, Number.MAX_SAFE_INTEGER));

export const isTimed = (query: RecordQuery): boolean => query.from !== undefined || query.to !== undefined;

/** A whole row's time may have a fraction, and a packed row's may not. Each is compared in its index's type. */
export function during(time: Statement, { from = -Infinity, to = Infinity }: RecordQuery): Required<Where> {
  const real = (seconds: number): Statement =>
    sql`CAST(${Math.max(-Number.MAX_VALUE, Math.min(seconds, Number.MAX_VALUE))} AS DOUBLE PRECISION)`;
  const integer = (seconds: number): Statement => sql`CAST(${String(finite(seconds))} AS BIGINT)`;
  return {
    whole: sql`${time} BETWEEN ${real(from)} AND ${real(to)}`,
    packed: sql`${time} BETWEEN ${integer(Math.ceil(from))} AND ${integer(Math.floor(to))}`,
  };
}

const IDS = [
  ['pctId', 'pct_id', 'pct_key'],
  ['derivedFrom', 'derived_from', 'parent_key'],
  ['requestId', 'request_id', 'request_key'],
] as const;

/** Whole rows have no column for the field, so their text is searched. The field may be in another object. */
export const mentions = ({ contains }: Dialect, field: string, value: string): Statement =>
  contains(sql`r.record`, `"${field}":${JSON.stringify(value)}`);

/**
 * The rows within `span` that may match: those of a subject are still to be checked. A column inside an
 * expression is hidden from the planner, which then takes the index that is already in order.
 */
export function whereOf(dialect: Dialect, query: RecordQuery, span: Statement): Where {
  const whole = [span];
  const packed = [span];
  for (const [field, column, key] of IDS) {
    const id = query[field];
    if (id === undefined) continue;
    whole.push(sql`${raw(column)} = ${indexKey(id)}`);
    packed.push(sql`${raw(key)} = ${searchKey(id)} AND ${raw(column)} = ${indexKey(id)}`);
  }
  if (query.subjectId !== undefined) {
    whole.push(mentions(dialect, 'subject_id', query.subjectId));
    packed.push(sql`subject_key = ${searchKey(query.subjectId)}`);
  }
  if (query.decision !== undefined) {
    const isAlone = whole.length === 1;
    const condition = sql`${isAlone ? sql`decision` : sql`decision || ''`} = ${query.decision}`;
    whole.push(condition);
    // Most records are of an ALLOW, so the packed table's index leaves those out.
    packed.push(
      isAlone && query.decision !== 'ALLOW' ? sql`${condition} AND decision <> 'ALLOW'` : condition,
    );
  }
  if (isTimed(query)) {
    const times = during(sql`decision_timestamp + 0`, query);
    whole.push(times.whole);
    packed.push(times.packed);
  }
  return { whole: joined(whole, ' AND '), packed: joined(packed, ' AND ') };
}
