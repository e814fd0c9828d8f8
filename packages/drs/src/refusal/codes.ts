import { PctError } from '@pctkit/core';

const STATUS = {
  bundle_missing: 401,
  bundle_incomplete: 403,
  receipt_invalid: 403,
  issuer_audience_gap: 403,
  subject_mismatch: 403,
  command_mismatch: 403,
  chain_hash_mismatch: 403,
  dr_chain_mismatch: 403,
  root_untrusted: 403,
  tool_server_mismatch: 403,
  invalid_jwt_header: 403,
  did_unresolvable: 403,
  signature_invalid: 403,
  policy_violation: 403,
  policy_escalation: 403,
  receipt_not_yet_valid: 403,
  receipt_expired: 403,
  temporal_bounds_violation: 403,
  invocation_stale: 403,
  invocation_replayed: 403,
  receipt_revoked: 403,
  binding_mismatch: 403,
  task_not_owned: 403,
  state_not_owned: 403,
  stream_not_owned: 403,
  id_in_use: 409,
  header_mismatch: 400,
  did_unreachable: 503,
  status_list_unavailable: 503,
  roots_unavailable: 503,
  facts_unavailable: 503,
} as const;

/** DRS's own codes. A guard can also give core's `store_unavailable` and `body_` codes. */
export type DrsCode = keyof typeof STATUS;

/** The step of verification that refused. */
export type Block = 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'binding';

export const refusal = (code: DrsCode, reason: string, cause?: unknown): PctError =>
  new PctError(code, reason, { status: STATUS[code], ...(cause !== undefined && { cause }) });

/** Counts from 1, as people do. */
export const receiptName = (index: number): string => `Receipt ${index + 1}`;
