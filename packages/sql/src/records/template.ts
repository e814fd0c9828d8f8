import type { AuditRecord } from '@pctkit/core/audit';
import { sha256Hex } from '@pctkit/core/guard';
import { indexKey } from '../tables/statement.ts';
import { parseExactly } from './damage.ts';

/**
 * A template is a record's text with `%s` for each of these fields, which change from one record to the next.
 * SQL's `format` fills it in, in this order.
 */
export const HOLES = [
  'audit_id',
  'chain_id',
  'decision_timestamp',
  'derived_from',
  'details',
  'pct_id',
  'previous_hash',
  'record_hash',
  'request_id',
  'requestor_id',
  'sequence',
  'trace_id',
] as const;

export type Hole = (typeof HOLES)[number];

export interface Template {
  text: string;
  /** Only records of one week share a template, so that it can be deleted once they have all been archived. */
  week: number;
}

export const WEEK_SECONDS = 604_800;

export const weekOf = (seconds: number): number => Math.floor(seconds / WEEK_SECONDS);

export const digestOf = ({ week, text }: Template): string => sha256Hex(`${week} ${text}`).slice(0, 32);

const escaped = (json: string): string => json.replaceAll('%', '%%');

/** Text that no column can hold stays in the template, before its hole. Gives nothing if a hole's field is out of place. */
export function templateOf(record: object): string | undefined {
  let text = '';
  let holes = 0;
  for (const [name, value] of Object.entries(record)) {
    if (value === undefined) continue;
    const isHole = name === HOLES[holes];
    const isKept = !isHole || (typeof value === 'string' && indexKey(value) !== value);
    text += isHole ? `,"${name}":` : `,${escaped(JSON.stringify(name))}:`;
    if (isKept) text += escaped(JSON.stringify(value));
    if (isHole) {
      text += '%s';
      holes++;
    }
  }
  return holes === HOLES.length ? `{${text.slice(1)}}` : undefined;
}

const HOLE_NAMES = new Set<string>(HOLES);

const sharesAllWith = (record: AuditRecord, other: AuditRecord): boolean =>
  (Object.keys(record) as (keyof AuditRecord)[]).every(
    (name) => record[name] === other[name] || HOLE_NAMES.has(name),
  );

const keepsText = (record: AuditRecord): boolean =>
  HOLES.some((hole) => typeof record[hole] === 'string' && indexKey(record[hole]) !== record[hole]);

/** A `templateOf` for one linker's records, which have the same fields, and share their checks while those are alike. */
export function templateMaker(): (record: AuditRecord) => string | undefined {
  let last: { record: AuditRecord; text: string | undefined } | undefined;
  return (record) => {
    if (keepsText(record)) return templateOf(record);
    if (!last || !sharesAllWith(record, last.record)) {
      last = { record: { ...record }, text: templateOf(record) };
    }
    return last.text;
  };
}

export function fill(template: string, jsonOf: (hole: Hole) => string): string {
  const holes = HOLES.values();
  return template.replace(/%[%s]/g, (mark) => {
    if (mark === '%%') return '%';
    const { value: hole } = holes.next();
    return hole ? jsonOf(hole) : '';
  });
}

const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isFlat = (value: unknown): boolean =>
  !isPlain(value) && !Array.isArray(value) && Object.values(value as object).every(isPlain);

/** What an ordinary template's records have in common, parsed once for them all. Its holes are null. */
export function modelOf(template: string): AuditRecord | undefined {
  const model = parseExactly(fill(template, () => 'null')) as AuditRecord | undefined;
  if (!model || templateOf(model) !== template) return undefined;
  const { checks_performed: checks, ...rest } = model;
  return Array.isArray(checks) && checks.every(isFlat) && isFlat(rest) ? model : undefined;
}
