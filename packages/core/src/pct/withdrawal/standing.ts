import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { inTurns } from '../../base/time/in-turns.ts';
import type { Finding } from '../checks/check.ts';
import { DEPRECATED, deprecationKey, whenWithdrawn } from '../checks/expiry.ts';
import type { Claims } from '../claims/types.ts';
import type { Action } from '../claims/vocabulary.ts';
import { carriesData } from '../lineage/descent.ts';
import { unseenToken } from '../lineage/facts.ts';
import { readFacts } from '../lineage/read-facts.ts';
import { isBeforeCutOff } from './cut-off.ts';
import { anonymisedKey, nameOf, parentKey, subjectKey, withdrawnKey } from './keys.ts';
import { withdrawTokens } from './spread.ts';
import { isAnonymous } from './subjects.ts';

/** What has become of a token since it was signed, which only the store can tell. Nothing, if the token stands. */
export type Standing = 'withdrawn' | 'deprecated' | undefined;

const LOOKED_INTO_AT_ONCE = 16;

function keysOf(claims: Claims): string[] {
  const name = nameOf(claims);
  const own = [deprecationKey(claims), withdrawnKey(name), subjectKey(claims.issuer, claims.subject_id)];
  return claims.derived_from ? [...own, parentKey(claims.derived_from), anonymisedKey(name)] : own;
}

/** For a token whose parent has the id of a withdrawn one. */
async function hasWithdrawnParent(store: Store, claims: Claims, parentId: string): Promise<boolean> {
  const [seen, known] = await Promise.all([
    readFacts(store, { pctId: claims.pct_id }),
    readFacts(store, { pctId: parentId }),
  ]);
  const facts =
    seen.find(({ issuer }) => issuer === claims.issuer) ?? unseenToken(claims.pct_id, claims.issuer);
  const child = { ...facts, subject: facts.subject ?? claims.subject_id, isAnonymous: isAnonymous(claims) };
  const [derivation] = facts.derivations.values();
  const candidates = derivation?.issuer ? [unseenToken(parentId, derivation.issuer)] : known;
  const flagged = await store.flagged(candidates.map(withdrawnKey));
  const withdrawn = candidates.filter((token) => flagged.includes(withdrawnKey(token)));
  // The log may not name the token that was flagged.
  if (withdrawn.length === 0 && !derivation?.issuer) withdrawn.push(unseenToken(parentId, null));
  if (withdrawn.some((parent) => carriesData(parent, child, known))) return true;
  // A later withdrawal finds a token that the log has, so an anonymous one need not look for its parent again.
  if (derivation ? derivation.transformation === 'anonymisation' : facts.isAnonymous)
    await store.flag(anonymisedKey(facts));
  return false;
}

/** A withdrawal flags the tokens that the log showed. This finds those that it could not know of. */
async function isReached(store: Store, claims: Claims, flags: ReadonlySet<string>): Promise<boolean> {
  if (flags.has(subjectKey(claims.issuer, claims.subject_id)) && (await isBeforeCutOff(store, claims)))
    return true;
  const { derived_from: parentId } = claims;
  if (!parentId || !flags.has(parentKey(parentId)) || flags.has(anonymisedKey(nameOf(claims)))) return false;
  return hasWithdrawnParent(store, claims, parentId);
}

async function standingOf(auditor: Auditor, claims: Claims, flags: ReadonlySet<string>): Promise<Standing> {
  const name = nameOf(claims);
  if (flags.has(withdrawnKey(name))) return 'withdrawn';
  if (!(await auditor.ask((store) => isReached(store, claims, flags))))
    return flags.has(deprecationKey(claims)) ? 'deprecated' : undefined;
  // What was made from it may be in the log already, or follow it here.
  const late = {
    ...unseenToken(claims.pct_id, claims.issuer),
    subject: claims.subject_id,
    seenAt: auditor.now(),
    isAnonymous: isAnonymous(claims),
  };
  await withdrawTokens(auditor, [late], { requestId: crypto.randomUUID(), isLate: true });
  return 'withdrawn';
}

/**
 * The standing of each token. It asks the store once, unless a withdrawal may concern one of them.
 *
 * @throws PctError `store_unavailable`
 */
export async function standingsOf(tokens: readonly Claims[], auditor: Auditor): Promise<Standing[]> {
  const keys: string[] = [];
  for (const claims of tokens) keys.push(...keysOf(claims));
  const flagged = await auditor.ask((store) => store.flagged(keys));
  if (flagged.length === 0) return tokens.map(() => undefined);
  const flags = new Set(flagged);
  return inTurns(tokens, LOOKED_INTO_AT_ONCE, (claims) => standingOf(auditor, claims, flags));
}

/**
 * The part of `expiry_check` that needs the store. It finds nothing if the token stands.
 *
 * @throws PctError `store_unavailable`
 */
export async function checkStanding(
  claims: Claims,
  auditor: Auditor,
  action: Action,
): Promise<Finding | undefined> {
  const [standing] = await standingsOf([claims], auditor);
  if (standing === 'withdrawn') return whenWithdrawn(action);
  return standing && DEPRECATED;
}
