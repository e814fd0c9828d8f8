import type { AuditRecord, CheckResult } from '@pctkit/core';

// A log that was tampered with must still be shown, so no field is trusted to have its type.

export function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export const checksOf = ({ checks_performed: checks }: AuditRecord): CheckResult[] =>
  (Array.isArray(checks) ? checks : []).map((check) => ({
    check_name: textOf(check?.check_name),
    result: check?.result === 'pass' ? 'pass' : 'fail',
    reason: textOf(check?.reason),
  }));

export const failuresOf = (record: AuditRecord): CheckResult[] =>
  checksOf(record).filter(({ result }) => result === 'fail');

/** A route in report mode, or one where a token is optional, records its decision and runs anyway. */
export const isEnforced = ({ details }: AuditRecord): boolean => (details?.mode ?? 'enforce') === 'enforce';

/** Nothing if the record's time is no time. */
export function dateOf({ decision_timestamp: seconds }: AuditRecord): Date | undefined {
  const date = new Date(typeof seconds === 'number' ? seconds * 1000 : Number.NaN);
  return date.getUTCFullYear() >= 1970 && date.getUTCFullYear() <= 9999 ? date : undefined;
}
