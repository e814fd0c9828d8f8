import * as z from 'zod/mini';
import { type Auditor, createAuditor } from '../../audit/auditor/auditor.ts';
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
import { SEARCH_TIMEOUT_MS } from '../withdrawal/target.ts';
import { destinationsOf } from '../withdrawal/withdraw.ts';
import { type FollowedList, followedLists, withdrawnIn } from './accepted.ts';
import { catchUp } from './catch-up.ts';

export interface Sync {
  /** The `pct_id` of each token that this call withdrew, descendants included. Delete their data. A later call may repeat one. */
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

/** What was withdrawn here of a batch of tokens, and the flags that say so. */
interface Walk {
  tokens: TokenFacts[];
  keys: string[];
}

async function withdrawHere(auditor: Auditor, issuer: string, pctIds: readonly string[]): Promise<Walk> {
  const keyOf = (pctId: string): string => syncedKey(issuer, pctId);
  const done = new Set(await auditor.ask((store) => store.flagged(pctIds.map(keyOf))));
  const due = pctIds.filter((pctId) => !done.has(keyOf(pctId)));
  const roots = due.map((pctId) => unseenToken(pctId, issuer));
  const reached = await withdrawTokens(auditor, roots, { requestId: crypto.randomUUID(), reason: REASON });
  // There is nothing to delete of a token that was only ever refused.
  const listed = new Set(roots.map(tokenKey));
  const tokens = reached.filter(
    (each) => each.isAccepted || each.isIssuedHere || !listed.has(tokenKey(each)),
  );
  return { tokens, keys: due.map(keyOf) };
}

/**
 * A token that is marked as done is not given again. So this comes last, and never rejects: the caller would not learn
 * what to delete. The next call gives again what could not be marked.
 */
async function markDone(auditor: Auditor, keys: readonly string[]): Promise<void> {
  await inTurns(keys, AT_ONCE, (key) => auditor.ask((store) => store.flag(key))).catch((error: unknown) =>
    warnOnce('sync', 'syncWithdrawals could not note its work, and will give some tokens again.', error),
  );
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
  const { log, auditOptions, policy } = internalsOf(options.verifier);
  const { auditor, statusLists } = log;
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
  // A search reads all of a token's records. Under a request's time limit, one much-used token would stop every sync.
  const patient = createAuditor({
    ...auditOptions,
    timeoutMs: Math.max(policy.timeoutMs, SEARCH_TIMEOUT_MS),
  });
  // One after another, since two issuers' tokens may have a descendant in common.
  const walks: Walk[] = [];
  for (const { issuer, pctIds } of news)
    for (const batch of inBatches(pctIds)) walks.push(await withdrawHere(patient, issuer, batch));
  await markDone(
    auditor,
    walks.flatMap(({ keys }) => keys),
  );

  const reached = walks.flatMap((walk) => walk.tokens);
  const tokens = [...new Set(reached.map(({ pctId }) => pctId))];
  return { tokens, sentTo: [...new Set(reached.flatMap(destinationsOf))].sort(), failures, unchecked };
}
