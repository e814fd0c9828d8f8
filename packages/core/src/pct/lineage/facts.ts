import type { AuditRecord } from '../../audit/record.ts';
import { isObject } from '../../base/json/canonical-value.ts';

/** What the record of a derivation says of one parent. */
export interface Derivation {
  pctId: string;
  issuer: string | null;
  /** Only where it is not the child's. */
  subject: string | null;
  issuedAt: number | null;
  transformation: string | null;
}

/** What the log says of one issuer's token. Whatever it does not say is null. */
export interface TokenFacts {
  /** As it was first spelled. */
  pctId: string;
  issuer: string | null;
  /** As it was recorded: in clear, or as a digest. */
  subject: string | null;
  issuedAt: number | null;
  expiresAt: number | null;
  status: { idx: number; uri: string } | null;
  /** The parent that the token names. A later token that reuses the id does not get to name another. */
  derivedFrom: string | null;
  /** Every parent, by `tokenKey`, if the token was derived here. */
  derivations: Map<string, Derivation>;
  transformedInto: Set<string>;
  /** How often its data was let go to each origin or, where the log has none, each country. */
  destinations: Map<string, number>;
  /** When the log first showed its signature to be good. Null if records only name it. */
  seenAt: number | null;
  isIssuedHere: boolean;
  /** Whether its data ever reached a handler. */
  isAccepted: boolean;
  /** Whether `anonymised` is its one category. */
  isAnonymous: boolean;
  /** Whether its withdrawal is on record. */
  isWithdrawn: boolean;
  records: number;
}

/** Issuers choose their own ids, so an id alone names no token. Its case makes no difference. */
export const tokenKey = ({ pctId, issuer }: Pick<TokenFacts, 'pctId' | 'issuer'>): string =>
  `${pctId.toLowerCase()}:${issuer ?? ''}`;

export const isSameId = (a: string | null, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

/** Whether a record shows a PCT that its issuer signed. A deprecation only names one, and may be anybody's. */
export const isOfSignedToken = ({ scheme, record_type, checks_performed: checks }: AuditRecord): boolean =>
  scheme === 'pct' &&
  ['issuance', 'derivation', 'verification'].includes(record_type) &&
  !(
    Array.isArray(checks) &&
    checks.some((check) => check?.check_name === 'signature_verification' && check.result !== 'pass')
  );

const text = (value: unknown): string | null => (typeof value === 'string' && value !== '' ? value : null);
const number = (value: unknown): number | null => (typeof value === 'number' ? value : null);

const statusOf = (status: unknown): TokenFacts['status'] =>
  isObject(status) && typeof status.idx === 'number' && typeof status.uri === 'string'
    ? { idx: status.idx, uri: status.uri }
    : null;

function derivationsIn({ record_type, derived_from: pctId, details }: AuditRecord): [string, Derivation][] {
  if (record_type !== 'derivation' || !pctId) return [];
  const derivation = {
    pctId,
    issuer: text(details?.parent_issuer),
    subject: text(details?.parent_subject_id),
    issuedAt: number(details?.parent_issued_at),
    transformation: text(details?.transformation),
  };
  return [[tokenKey(derivation), derivation]];
}

/** A route that only reports runs its handler after a BLOCK too. */
const letsThrough = ({ decision, details }: AuditRecord): boolean =>
  decision === 'ALLOW' || decision === 'TRANSFORM' || details?.mode === 'report';

function destinationsIn(record: AuditRecord): [string, number][] {
  const { details, requested_action } = record;
  const destination = text(details?.destination_origin) ?? text(details?.destination);
  if (!destination || requested_action === 'delete') return [];
  if (details?.overturns) return [[destination, -1]];
  return letsThrough(record) ? [[destination, 1]] : [];
}

/** The facts of a token of which the log says nothing. */
export const unseenToken = (pctId: string, issuer: string | null): TokenFacts => ({
  pctId,
  issuer,
  subject: null,
  issuedAt: null,
  expiresAt: null,
  status: null,
  derivedFrom: null,
  derivations: new Map(),
  transformedInto: new Set(),
  destinations: new Map(),
  seenAt: null,
  isIssuedHere: false,
  isAccepted: false,
  isAnonymous: false,
  isWithdrawn: false,
  records: 0,
});

/** What one record says of the token that it names. */
export function factsOf(record: AuditRecord): TokenFacts | undefined {
  const { pct_id: pctId, issuer, record_type: type, details } = record;
  if (typeof pctId !== 'string') return undefined;
  if (!isOfSignedToken(record)) {
    const isWithdrawn = record.scheme === 'pct' && type === 'withdrawal';
    const subject = isWithdrawn ? text(details?.subject_id) : null;
    return { ...unseenToken(pctId, issuer), subject, isWithdrawn, records: 1 };
  }
  const child = record.decision === 'TRANSFORM' ? text(details?.derived_pct_id) : null;
  return {
    pctId,
    issuer,
    subject: text(details?.subject_id),
    issuedAt: number(details?.issued_at),
    expiresAt: number(details?.expires_at),
    status: statusOf(details?.status),
    derivedFrom: record.derived_from,
    derivations: new Map(derivationsIn(record)),
    transformedInto: new Set(child ? [child] : []),
    destinations: new Map(destinationsIn(record)),
    seenAt: record.decision_timestamp,
    isIssuedHere: type !== 'verification',
    isAccepted: letsThrough(record),
    isAnonymous: details?.anonymised === true,
    isWithdrawn: false,
    records: 1,
  };
}

/** Adds what later records say to `known`, which keeps its signed tokens in the order in which they were first seen. */
export function addFacts(known: Map<string, TokenFacts>, later: TokenFacts): void {
  const key = tokenKey(later);
  const token = known.get(key);
  if (!token) {
    known.set(key, later);
    return;
  }
  if (token.seenAt === null && later.seenAt !== null) {
    token.pctId = later.pctId;
    token.seenAt = later.seenAt;
    known.delete(key);
    known.set(key, token);
  }
  token.subject ??= later.subject;
  token.issuedAt ??= later.issuedAt;
  token.expiresAt ??= later.expiresAt;
  token.status ??= later.status;
  token.derivedFrom ??= later.derivedFrom;
  for (const [parent, derivation] of later.derivations)
    if (!token.derivations.has(parent)) token.derivations.set(parent, derivation);
  for (const child of later.transformedInto) token.transformedInto.add(child);
  for (const [place, count] of later.destinations)
    token.destinations.set(place, (token.destinations.get(place) ?? 0) + count);
  token.isIssuedHere ||= later.isIssuedHere;
  token.isAccepted ||= later.isAccepted;
  token.isAnonymous ||= later.isAnonymous;
  token.isWithdrawn ||= later.isWithdrawn;
  token.records += later.records;
}

/** The ids of a token's parents, the one that it names first. */
export function parentIdsOf({ derivedFrom, derivations }: TokenFacts): string[] {
  const others = Array.from(derivations.values(), ({ pctId }) => pctId);
  return [...new Set(derivedFrom ? [derivedFrom, ...others] : others)];
}

export const isSigned = ({ seenAt }: TokenFacts): boolean => seenAt !== null;
