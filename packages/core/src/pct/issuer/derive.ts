import { invalidClaims, overlay } from '../claims/compose.ts';
import { widenedClaims } from '../claims/narrowing.ts';
import { retentionDeadline } from '../claims/retention.ts';
import type { Claims, ClaimsInput } from '../claims/types.ts';

/** What was done to the data. Only `anonymisation` may widen the claims or drop a data category. */
export type Transformation =
  'anonymisation' | 'aggregation' | 'pseudonymisation' | 'redaction' | 'format_conversion' | (string & {});

/** The parent's claims with `input` laid over them, before the new token's own fields. */
export function inherit(
  parent: Claims,
  input: ClaimsInput,
  now: number,
  ttl: number,
): Record<string, unknown> {
  const validFrom = Math.max(now, parent.valid_from);
  // The limit counts from issuance, so a copy of it would move the deadline.
  const isSameDeadline = retentionDeadline({ ...parent, issued_at: now }) === retentionDeadline(parent);
  const base = {
    ...parent,
    valid_from: validFrom,
    expires_at: Math.min(parent.expires_at, (input?.valid_from ?? validFrom) + ttl),
    retention_limit: isSameDeadline ? parent.retention_limit : `PT${retentionDeadline(parent) - now}S`,
    data_format: undefined,
  };
  return { ...overlay(base, input), derived_from: parent.pct_id };
}

export function checkNarrower(child: Claims, parent: Claims): void {
  const faults = widenedClaims(child, parent).map((path) => `"${path}" must be the parent's, or narrower.`);
  if (faults.length > 0)
    throw invalidClaims([...faults, 'Only the transformation "anonymisation" may widen.']);
}
