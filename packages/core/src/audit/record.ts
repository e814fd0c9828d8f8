import { platform } from '#platform';
import { type Members, snapshotMembers } from './snapshot.ts';

export type Decision = 'ALLOW' | 'BLOCK' | 'TRANSFORM';

export interface CheckResult {
  readonly check_name: string;
  readonly reason: string;
  readonly result: 'pass' | 'fail';
}

/** What happened, before a store gives it a place in a chain. A field that does not apply is null. */
export interface AuditEntry {
  audit_id: string;
  record_type: 'verification' | 'issuance' | 'derivation' | 'deprecation' | 'revocation';
  /** `pct`, `drs`, `pcap`, or the name of your own guard. */
  scheme: string;
  request_id: string;
  /** The W3C trace id, if the request had one. */
  trace_id: string | null;
  /** The token's id. It is null until a signature has verified, so that no stranger can write to a token's history. */
  pct_id: string | null;
  /** The id of the token that this one was derived from. */
  derived_from: string | null;
  issuer: string | null;
  kid: string | null;
  requestor_id: string | null;
  requested_action: string | null;
  requested_purpose: string | null;
  processing_region: string | null;
  decision: Decision | null;
  code: string | null;
  checks_performed: readonly CheckResult[];
  /** Seconds since the Unix epoch. */
  decision_timestamp: number;
  /** Further facts, as JSON. Never a token or body content. */
  details: Readonly<Record<string, unknown>> | null;
}

export interface AuditRecord extends AuditEntry {
  format_version: 1;
  chain_id: string;
  /** Counts from 1 in each chain. */
  sequence: number;
  /** Null on a chain's first record. */
  previous_hash: string | null;
  /** SHA-256, in hex, of the record's RFC 8785 form without this field. */
  record_hash: string;
}

/** The last record of a chain. An empty chain has sequence 0 and no hash. */
export interface ChainHead {
  chain_id: string;
  sequence: number;
  record_hash: string | null;
}

export const newChain = (): ChainHead => ({ chain_id: crypto.randomUUID(), sequence: 0, record_hash: null });

let lastChecks: readonly CheckResult[] = [];
let lastMembers: Members | undefined;

const isAlike = (a: CheckResult, b: CheckResult | undefined): boolean =>
  a.check_name === b?.check_name && a.reason === b.reason && a.result === b.result;

/** The checks are most of a record, and nearly always the last record's. Frozen, they are written once. */
function frozenChecks(given: readonly CheckResult[]): readonly CheckResult[] {
  if (given.length !== lastChecks.length || !given.every((check, at) => isAlike(check, lastChecks[at]))) {
    lastChecks = Object.freeze(
      given.map(({ check_name, reason, result }) => Object.freeze({ check_name, reason, result })),
    );
  }
  return lastChecks;
}

/** Makes the record that follows `head`. The record is the chain's next head. */
export function linkRecord(entry: AuditEntry, head: ChainHead): AuditRecord {
  const record: Omit<AuditRecord, 'record_hash'> & { record_hash?: string } = {
    audit_id: entry.audit_id,
    chain_id: head.chain_id,
    checks_performed: frozenChecks(entry.checks_performed),
    code: entry.code ?? null,
    decision: entry.decision,
    decision_timestamp: entry.decision_timestamp,
    derived_from: entry.derived_from ?? null,
    details: entry.details,
    format_version: 1,
    issuer: entry.issuer ?? null,
    kid: entry.kid ?? null,
    pct_id: entry.pct_id ?? null,
    previous_hash: head.record_hash,
    processing_region: entry.processing_region ?? null,
    record_hash: undefined,
    record_type: entry.record_type,
    request_id: entry.request_id,
    requested_action: entry.requested_action ?? null,
    requested_purpose: entry.requested_purpose ?? null,
    requestor_id: entry.requestor_id ?? null,
    scheme: entry.scheme,
    sequence: head.sequence + 1,
    trace_id: entry.trace_id ?? null,
  };
  lastMembers = snapshotMembers(record, lastMembers);
  record.record_hash = platform.sha256Hex(lastMembers.json);
  return record as AuditRecord;
}
