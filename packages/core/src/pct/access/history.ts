import { type Auditor, createAuditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { inTurns } from '../../base/time/in-turns.ts';
import { isOfSignedToken, type TokenFacts, tokenKey, unseenToken } from '../lineage/facts.ts';
import { readFacts } from '../lineage/read-facts.ts';
import { READ_AT_ONCE, subjectTokens, wholeFacts } from '../withdrawal/reach.ts';
import { type SubjectSearch, subjectSearch } from '../withdrawal/subject-search.ts';
import type { SubjectIds } from '../withdrawal/subjects.ts';
import { familyOf } from './family.ts';
import {
  erasuresIn,
  type SubjectEvent,
  type SubjectWithdrawal,
  subjectRecords,
  withdrawalsOf,
} from './subject-events.ts';
import { type TokenHistory, tokenHistory } from './token-history.ts';

export interface SubjectQuery {
  store: Store;
  subjectId: string;
  /** Whose subject it is. With none, it is the one issuer from whose tokens all with that id come. */
  issuers: readonly string[];
  /** The subject's tokens of those issuers that the log may not show to be theirs. */
  pctIds?: readonly string[] | undefined;
  subjectIds?: readonly SubjectIds[] | undefined;
  timeoutMs: number;
}

export interface SubjectHistory {
  /** Empty if none was named, and the id is no issuer's or several's. */
  issuers: string[];
  tokens: TokenHistory[];
  withdrawals: SubjectWithdrawal[];
  erasures: SubjectEvent[];
  /** Why a search by subject misses some records: a secret is lacking, they keep no subject, or they are too old to. */
  unsearchable: ('digest' | 'omit' | 'old')[];
  /** Whether any records, of whatever subject, have left the store. */
  hasArchives: boolean;
  /** The others that use the id. It may be another person's there, so this is not for the subject to see. */
  otherIssuers: string[];
}

const issuersOf = ({ issuer, derivations }: TokenFacts): (string | null)[] => [
  issuer,
  ...[...derivations.values()].filter(({ subject }) => subject === null).map((parent) => parent.issuer),
];

/** Each issuer that may use the id, with its own tokens that have it. */
async function tokensByIssuer(
  auditor: Auditor,
  names: readonly string[],
  known: readonly (string | null)[],
): Promise<Map<string, TokenFacts[]>> {
  const named = await inTurns(names, 1, (subject) => auditor.ask((store) => readFacts(store, { subject })));
  const byIssuer = new Map<string, TokenFacts[]>();
  for (const issuer of new Set([...known, ...named.flat().flatMap(issuersOf)])) {
    if (issuer === null) continue;
    const own = (await subjectTokens(auditor, issuer, names)).filter((token) => token.issuer === issuer);
    if (own.length > 0 || known.includes(issuer)) byIssuer.set(issuer, own);
  }
  return byIssuer;
}

/** A child keeps its parent's subject, so an id under several issuers is often one person's. */
async function soleSource(auditor: Auditor, byIssuer: Map<string, TokenFacts[]>): Promise<string[]> {
  if (byIssuer.size <= 1) return [...byIssuer.keys()];
  for (const [issuer, own] of byIssuer) {
    const family = await familyOf(auditor, own);
    const isCovered = (tokens: TokenFacts[]): boolean =>
      tokens.length > 0 && tokens.every((token) => family.has(tokenKey(token)));
    if ([...byIssuer.values()].every(isCovered)) return [issuer];
  }
  return [];
}

async function listedToken(
  store: Store,
  pctId: string,
  issuers: readonly string[],
  { names, unsearchable }: SubjectSearch,
): Promise<TokenFacts[]> {
  for (const issuer of issuers) {
    const { facts } = await wholeFacts(store, unseenToken(pctId, issuer));
    const { subject } = facts;
    const isUnreadable = unsearchable === 'digest' && subject?.startsWith('hmac-sha256:');
    if (subject !== null && !names.includes(subject) && !isUnreadable)
      throw new TypeError(`The log has the token ${pctId} under another subject. Leave it out.`);
    if (facts.records > 0) return [facts];
  }
  return [];
}

/** Verifiers once kept nothing of a token's claims. The oldest decision shows whether such a one wrote here. */
async function beginsOld(store: Store): Promise<boolean> {
  for await (const record of store.records())
    if (
      record.record_type === 'verification' &&
      record.pct_id &&
      record.decision !== 'BLOCK' &&
      isOfSignedToken(record)
    )
      return record.details?.issued_at === undefined;
  return false;
}

async function hasArchives(store: Store): Promise<boolean> {
  const archives = await store.archives?.();
  return archives !== undefined && (await archives.list(0)).length > 0;
}

/**
 * What the log says of one subject's data and of all that was made from it, and nothing that it says of anyone else.
 * It writes nothing.
 *
 * @throws PctError `store_unavailable`
 */
export async function subjectHistory(query: SubjectQuery): Promise<SubjectHistory> {
  const { store, subjectId, pctIds = [], timeoutMs } = query;
  const auditor = createAuditor({ store, timeoutMs });
  const search = await subjectSearch(auditor, subjectId, query.subjectIds);
  const { names, unsearchable } = search;
  const records = await auditor.ask(() => subjectRecords(store, names));
  const byIssuer = await tokensByIssuer(auditor, names, [
    ...query.issuers,
    ...records.map(({ issuer }) => issuer),
  ]);
  const issuers =
    query.issuers.length > 0 ? [...new Set(query.issuers)] : await soleSource(auditor, byIssuer);

  const listed = await inTurns(pctIds, READ_AT_ONCE, (pctId) => listedToken(store, pctId, issuers, search));
  const family = await familyOf(auditor, [
    ...issuers.flatMap((issuer) => byIssuer.get(issuer) ?? []),
    ...listed.flat(),
  ]);
  const withdrawals = await inTurns(issuers, 1, (issuer) =>
    auditor.ask(() => withdrawalsOf(store, issuer, subjectId)),
  );
  return {
    issuers,
    tokens: await inTurns([...family.values()], READ_AT_ONCE, (member) =>
      auditor.ask(() => tokenHistory(store, member)),
    ),
    withdrawals: withdrawals.flat(),
    erasures: issuers.flatMap((issuer) => erasuresIn(records, issuer)),
    unsearchable: [
      ...(unsearchable ? [unsearchable] : []),
      ...((await auditor.ask(beginsOld)) ? ['old' as const] : []),
    ],
    hasArchives: await auditor.ask(hasArchives),
    otherIssuers: [...byIssuer.keys()].filter((issuer) => !issuers.includes(issuer)),
  };
}
