import type { AuditRecord } from '../../audit/record.ts';
import type { Store } from '../../audit/store/contract.ts';
import { isOfSignedToken, isSameId, parentIdsOf, type TokenFacts, tokenKey } from '../lineage/facts.ts';
import { spellingsOf } from '../lineage/read-facts.ts';
import { withdrawnKey } from '../withdrawal/keys.ts';
import type { Member } from './family.ts';
import { textIn, type Use, usesIn } from './uses.ts';

/** `at` is null if the record is not in the store. */
export interface Occurrence {
  at: number | null;
  reason: string | null;
}

/** Times are seconds since the Unix epoch. */
export interface TokenHistory {
  pctId: string;
  issuer: string | null;
  /** Whether it is the subject's own, and not only made from one that is. */
  isOwn: boolean;
  isIssuedHere: boolean;
  issuedAt: number | null;
  firstSeenAt: number | null;
  expiresAt: number | null;
  /** Only the parents that hold the subject's data. */
  madeFrom: { pctId: string; transformation: string | null }[];
  hasOtherSources: boolean;
  uses: Use[];
  sentTo: { destination: string; count: number }[];
  /** The results are not named, since that would tie them to the subject again. */
  anonymisedAt: number[];
  deprecatedAt: number | null;
  withdrawn: Occurrence | null;
  erased: Occurrence | null;
  /** How many of its records are no longer in the store. `uses` lacks what they say. */
  archivedRecords: number;
}

async function recordsOf(store: Store, { pctId, issuer }: TokenFacts): Promise<AuditRecord[]> {
  const records: AuditRecord[] = [];
  for (const spelling of spellingsOf(pctId))
    for await (const record of store.records({ pctId: spelling }))
      if (record.pct_id === spelling && record.issuer === issuer) records.push(record);
  return records;
}

/** Each field is picked by name, so that nothing which a record says of another subject comes along. */
export async function tokenHistory(store: Store, member: Member): Promise<TokenHistory> {
  const { facts, isOwn, parents, anonymisedAt } = member;
  const records = await recordsOf(store, facts);
  const ofType = (type: AuditRecord['record_type']): AuditRecord[] =>
    records.filter(({ scheme, record_type }) => scheme === 'pct' && record_type === type);
  const hasOtherSources = parentIdsOf(facts).some((id) => !parents.some(({ pctId }) => isSameId(pctId, id)));

  function occurrence(type: 'withdrawal' | 'erasure'): Occurrence | null {
    const [record] = ofType(type);
    if (!record) return null;
    // What holds several people's data may have been withdrawn or erased for another's reasons.
    const isTheirs = isOwn && parentIdsOf(facts).length === 0;
    return { at: record.decision_timestamp, reason: isTheirs ? textIn(record.details?.reason) : null };
  }

  const isFlagged = (await store.flagged([withdrawnKey(facts)])).length > 0;
  return {
    pctId: facts.pctId,
    issuer: facts.issuer,
    isOwn,
    isIssuedHere: facts.isIssuedHere,
    issuedAt: facts.issuedAt ?? (facts.isIssuedHere ? facts.seenAt : null),
    firstSeenAt: facts.seenAt,
    expiresAt: facts.expiresAt,
    madeFrom: parents.map((parent) => ({
      pctId: parent.pctId,
      transformation: transformationOf(facts, parent),
    })),
    hasOtherSources,
    uses: usesIn(ofType('verification').filter(isOfSignedToken)),
    sentTo: [...facts.destinations].flatMap(([destination, count]) =>
      count > 0 ? { destination, count } : [],
    ),
    anonymisedAt,
    deprecatedAt: ofType('deprecation')[0]?.decision_timestamp ?? null,
    withdrawn: occurrence('withdrawal') ?? (isFlagged ? { at: null, reason: null } : null),
    erased: occurrence('erasure'),
    archivedRecords: Math.max(0, facts.records - records.length),
  };
}

/** An old record does not say whose the parent was. */
function transformationOf({ derivations }: TokenFacts, parent: TokenFacts): string | null {
  const derivation =
    derivations.get(tokenKey(parent)) ?? derivations.get(tokenKey({ ...parent, issuer: null }));
  return derivation?.transformation ?? null;
}
