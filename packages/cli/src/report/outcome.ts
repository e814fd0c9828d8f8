import type { AuditRecord } from '@pctkit/core';
import { isEnforced, textOf } from '../export/fields.ts';

/** What came of a decision, in the order of the chart's stacks. Each is also the name of a style. */
export const DECISIONS = {
  allowed: 'Allowed',
  transformed: 'Transformed',
  blocked: 'Blocked',
  unenforced: 'Not enforced',
} as const;

export type DecisionOutcome = keyof typeof DECISIONS;

export const DECISION_OUTCOMES = Object.keys(DECISIONS) as DecisionOutcome[];

const EVENTS = new Map([
  ['issuance', 'Issued'],
  ['derivation', 'Derived'],
  ['deprecation', 'Deprecated'],
  ['withdrawal', 'Withdrawn'],
  ['erasure', 'Erased'],
  ['revocation', 'Revoked'],
  ['archive', 'Archived'],
  ['gap', 'Gap'],
]);

/** A later check of saved evidence, which neither stopped a request nor let one through. */
export const isOffline = ({ details }: AuditRecord): boolean => details?.mode === 'offline';

/** Nothing for a record that is no decision. A BLOCK that let the request through is never counted as blocked. */
export function outcomeOf(record: AuditRecord): DecisionOutcome | undefined {
  if (isOffline(record)) return undefined;
  if (record.decision === 'BLOCK') return isEnforced(record) ? 'blocked' : 'unenforced';
  if (record.decision === 'TRANSFORM') return 'transformed';
  return record.decision === 'ALLOW' ? 'allowed' : undefined;
}

export function labelOf(record: AuditRecord): string {
  if (isOffline(record)) return record.decision === 'ALLOW' ? 'Passed offline' : 'Failed offline';
  const outcome = outcomeOf(record);
  return outcome ? DECISIONS[outcome] : (EVENTS.get(record.record_type) ?? textOf(record.record_type));
}

/** A code such as `purpose_not_allowed` or `CHAIN_BREAK`, as words. */
export function inWords(code: unknown): string {
  const words = textOf(code)
    .replaceAll('_', ' ')
    .toLowerCase()
    .replace(/\b(?:ai|id|pct|drs|jti|did)\b/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const schemeOf = (record: AuditRecord): string => textOf(record.scheme).toUpperCase();
