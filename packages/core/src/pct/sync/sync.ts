import * as z from 'zod/mini';
import type { Auditor } from '../../audit/auditor/auditor.ts';
import { checkOptions } from '../../base/options/check.ts';
import { warnOnce } from '../../base/refusal/warn.ts';
import { inTurns } from '../../base/time/in-turns.ts';
import { type TokenFacts, tokenKey, unseenToken } from '../lineage/facts.ts';
import { isUnder } from '../status/address.ts';
import { inBatches } from '../status/batches.ts';
import { syncedKey } from '../status/keys.ts';
import { aVerifier, internalsOf } from '../verifier/internals.ts';
import type { Verifier } from '../verifier/verifier.ts';
import { withdrawTokens } from '../withdrawal/spread.ts';
import { destinationsOf } from '../withdrawal/withdraw.ts';
import { type FollowedList, followedLists, withdrawnIn } from './accepted.ts';
import { catchUp } from './catch-up.ts';

export interface Sync {
  /** The `pct_id` of each token that this call withdrew, descendants included. Delete their data. */
  tokens: string[];
  /** Where the log shows that their data was let go, as `withdraw` gives it. */
  sentTo: string[];
  /** The lists that could not be used. What they say has not been heard, and the next call asks again. */
  failures: (FollowedList & { reason: string })[];
  /** Lists of accepted tokens that are under no `statusUrl` of this verifier's, and so were not fetched. */
  unchecked: FollowedList[];
}

const optionsSchema = z.strictObject({ verifier: aVerifier });
const REASON = "Its issuer's status list gives it as withdrawn.";
const AT_ONCE = 8;

/** A token is marked as done only after its last descendant, so a call that is cut short is finished by the next. */
async function withdrawHere(
  auditor: Auditor,
  issuer: string,
  pctIds: Iterable<string>,
): Promise<TokenFacts[]> {
  const reached: TokenFacts[][] = [];
  const keyOf = (pctId: string): string => syncedKey(issuer, pctId);
  for (const batch of inBatches(pctIds)) {
    const done = new Set(await auditor.ask((store) => store.flagged(batch.map(keyOf))));
    const due = batch.filter((pctId) => !done.has(keyOf(pctId)));
    const roots = due.map((pctId) => unseenToken(pctId, issuer));
    const tokens = await withdrawTokens(auditor, roots, { requestId: crypto.randomUUID(), reason: REASON });
    // There is nothing to delete of a token that was only ever refused.
    const listed = new Set(roots.map(tokenKey));
    reached.push(
      tokens.filter((each) => each.isAccepted || each.isIssuedHere || !listed.has(tokenKey(each))),
    );
    await inTurns(due, AT_ONCE, (pctId) => auditor.ask((store) => store.flag(keyOf(pctId))));
  }
  return reached.flat();
}

/**
 * Finds the tokens that the verifier's store has accepted and their issuers have since withdrawn, expired or not, and
 * withdraws them here. Their descendants then show in this service's own lists. Call it on a timer, and watch
 * `failures`. It is safe to repeat, to cut short, and to run in several processes.
 *
 * @example
 * const { tokens, failures } = await syncWithdrawals({ verifier });
 *
 * @throws PctError `store_unavailable`
 */
export async function syncWithdrawals(options: { verifier: Verifier }): Promise<Sync> {
  checkOptions('syncWithdrawals', optionsSchema, options);
  const { auditor, statusLists } = internalsOf(options.verifier).log;
  if (statusLists.size === 0)
    throw new TypeError('syncWithdrawals: no issuer of this verifier has a "statusUrl". Give it one.');
  const failures: Sync['failures'] = [];
  const unchecked: Sync['unchecked'] = [];

  async function hear(followed: FollowedList): Promise<Iterable<string>> {
    const { issuer, uri } = followed;
    const lists = statusLists.get(issuer);
    if (!lists || !isUnder(lists.base, uri)) {
      unchecked.push(followed);
      return [];
    }
    const list = await lists.load(uri, true).catch((error: unknown) => {
      const reason = String(Object(error).message);
      failures.push({ ...followed, reason });
      warnOnce(`sync ${issuer}`, `The status list of ${issuer} could not be used. ${reason}`);
    });
    return list ? withdrawnIn(auditor, followed, list) : [];
  }

  await catchUp(auditor);
  const news = await inTurns(await followedLists(auditor), AT_ONCE, async (followed) => ({
    issuer: followed.issuer,
    pctIds: await hear(followed),
  }));
  // One after another, since two issuers' tokens may have a descendant in common.
  const walks: TokenFacts[][] = [];
  for (const { issuer, pctIds } of news) walks.push(await withdrawHere(auditor, issuer, pctIds));

  const reached = walks.flat();
  const tokens = [...new Set(reached.map(({ pctId }) => pctId))];
  return { tokens, sentTo: [...new Set(reached.flatMap(destinationsOf))].sort(), failures, unchecked };
}
