import { platform } from '#platform';
import { type Members, snapshotMembers } from './snapshot.ts';

/** How the log spells a hash. */
export const SHA256_HEX = /^[\da-f]{64}$/;

export type Decision = 'ALLOW' | 'BLOCK' | 'TRANSFORM';

export interface CheckResult {
  readonly check_name: string;
  readonly reason: string;
  readonly result: 'pass' | 'fail';
}

/** What happened, before a store gives it a place in a chain. A field that does not apply is null. */
export interface AuditEntry {
  audit_id: string;
  record_type:
    | 'verification'
    | 'issuance'
    | 'derivation'
    | 'deprecation'
    | 'withdrawal'
    | 'erasure'
    | 'revocation'
    | 'gap'
    | 'archive';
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

export type AuditFacts = Pick<AuditEntry, 'scheme' | 'record_type'> & Partial<AuditEntry>;

export function toEntry(facts: AuditFacts, now: number): AuditEntry {
  return {
    audit_id: facts.audit_id ?? crypto.randomUUID(),
    record_type: facts.record_type,
    scheme: facts.scheme,
    request_id: facts.request_id ?? crypto.randomUUID(),
    trace_id: facts.trace_id ?? null,
    pct_id: facts.pct_id ?? null,
    derived_from: facts.derived_from ?? null,
    issuer: facts.issuer ?? null,
    kid: facts.kid ?? null,
    requestor_id: facts.requestor_id ?? null,
    requested_action: facts.requested_action ?? null,
    requested_purpose: facts.requested_purpose ?? null,
    processing_region: facts.processing_region ?? null,
    decision: facts.decision ?? null,
    code: facts.code ?? null,
    checks_performed: facts.checks_performed ?? [],
    decision_timestamp: facts.decision_timestamp ?? now,
    details: facts.details ?? null,
  };
}

export const newChain = (): ChainHead => ({ chain_id: crypto.randomUUID(), sequence: 0, record_hash: null });

/** It throws for anything else, so that a user object given in place of an id never reaches the log. */
const textOrNull = (text: string | null): string | null => text?.toWellFormed() ?? null;

const isAlike = (a: CheckResult, b: CheckResult | undefined): boolean =>
  a.check_name === b?.check_name && a.reason === b.reason && a.result === b.result;

type Checks = readonly CheckResult[];
type Unhashed = Omit<AuditRecord, 'record_hash'> & { record_hash?: string };

/** The checks are most of a record, and nearly always the last record's. Frozen, they are written once. */
function frozenChecks(given: Checks, last: Checks | undefined): Checks {
  if (given.length === last?.length && last.every((check, at) => isAlike(check, given[at]))) return last;
  return Object.freeze(
    Array.from(given, ({ check_name, reason, result }) =>
      Object.freeze({ check_name: check_name.toWellFormed(), reason: reason.toWellFormed(), result }),
    ),
  );
}

function unhashed(entry: AuditEntry, checks: Checks, head: ChainHead): Unhashed {
  return {
    audit_id: entry.audit_id,
    chain_id: head.chain_id,
    checks_performed: checks,
    code: textOrNull(entry.code),
    decision: entry.decision,
    decision_timestamp: entry.decision_timestamp,
    derived_from: textOrNull(entry.derived_from),
    details: entry.details,
    format_version: 1,
    issuer: textOrNull(entry.issuer),
    kid: textOrNull(entry.kid),
    pct_id: textOrNull(entry.pct_id),
    previous_hash: head.record_hash,
    processing_region: textOrNull(entry.processing_region),
    record_hash: undefined,
    record_type: entry.record_type,
    request_id: entry.request_id.toWellFormed(),
    requested_action: textOrNull(entry.requested_action),
    requested_purpose: textOrNull(entry.requested_purpose),
    requestor_id: textOrNull(entry.requestor_id),
    scheme: entry.scheme.toWellFormed(),
    sequence: head.sequence + 1,
    trace_id: textOrNull(entry.trace_id),
  };
}

/** A `linkRecord` for one writer. It gives the same records, sooner, by not writing again what the last one held. */
export function recordLinker(): typeof linkRecord {
  let checks: Checks | undefined;
  let members: Members | undefined;
  return (entry, head) => {
    checks = frozenChecks(entry.checks_performed, checks);
    const record = unhashed(entry, checks, head);
    members = snapshotMembers(record, members);
    record.record_hash = platform.sha256Hex(members.json);
    return record as AuditRecord;
  };
}

/** Makes the record that follows `head`. The record is the chain's next head. */
export function linkRecord(entry: AuditEntry, head: ChainHead): AuditRecord {
  return recordLinker()(entry, head);
}
