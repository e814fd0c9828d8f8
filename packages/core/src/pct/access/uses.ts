import type { AuditRecord } from '../../audit/record.ts';
import { factsOf } from '../lineage/facts.ts';

/** Seconds since the Unix epoch. */
interface Span {
  firstAt: number;
  lastAt: number;
}

/** Decisions on one token that were alike. */
export interface Use extends Span {
  /** `unenforced` failed a check on a route that only reports, so the data was used. */
  outcome: 'allowed' | 'transformed' | 'unenforced' | 'blocked';
  code: string | null;
  action: string | null;
  purpose: string | null;
  region: string | null;
  /** An origin or, where the log has none, a country. */
  destination: string | null;
  model: string | null;
  count: number;
}

export const textIn = (value: unknown): string | null => (typeof value === 'string' ? value : null);

function outcomeOf(record: AuditRecord): Use['outcome'] {
  if (record.details?.overturns || !factsOf(record)?.isAccepted) return 'blocked';
  if (record.decision === 'BLOCK') return 'unenforced';
  return record.decision === 'TRANSFORM' ? 'transformed' : 'allowed';
}

/** It leaves out who asked, the request's id and the checks' reasons, each of which may name someone else. */
export function usesIn(decisions: readonly AuditRecord[]): Use[] {
  const overturned = new Set(decisions.map(({ details }) => details?.overturns));
  const uses = new Map<string, Use>();
  for (const record of decisions.filter(({ audit_id }) => !overturned.has(audit_id))) {
    const { details, decision_timestamp: at } = record;
    const kind = {
      outcome: outcomeOf(record),
      code: textIn(record.code),
      action: textIn(record.requested_action),
      purpose: textIn(record.requested_purpose),
      region: textIn(record.processing_region),
      destination: textIn(details?.destination_origin) ?? textIn(details?.destination),
      model: textIn(details?.model),
    };
    const key = JSON.stringify(kind);
    const { count = 0, firstAt = at, lastAt = at } = uses.get(key) ?? {};
    uses.set(key, {
      ...kind,
      count: count + 1,
      firstAt: Math.min(firstAt, at),
      lastAt: Math.max(lastAt, at),
    });
  }
  return [...uses.values()];
}
