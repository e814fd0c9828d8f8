import { groupedAuditor } from '../../audit/auditor/grouped.ts';
import { inTurns } from '../../base/time/in-turns.ts';
import { unlessStalled } from '../../base/time/stall.ts';
import type { Policy } from '../checks/check.ts';
import { REPLAYED, usedKey } from '../checks/expiry.ts';
import type { CheckedData } from './check-data.ts';
import type { CheckedToken } from './check-token.ts';
import { checkAgain, isPassing, notSpent, runChecks, spendUse } from './decide.ts';
import type { Decision } from './decision.ts';
import { type Recorded, recordDecision } from './record.ts';
import type { RequestMarks } from './single-use.ts';
import type { Verification } from './verification.ts';

/** As many as one token can be derived from. */
export const MOST_ITEMS = 10_000;
/** The items that share a call to the store. */
export const GROUP_SIZE = 250;
/** The items for which consent functions and evaluators are asked at one time. */
const ASKED_AT_ONCE = 16;

/** An item of a list, after the first three checks. */
export interface Item {
  token: CheckedToken;
  data: CheckedData<Uint8Array> | undefined;
}

/** The stages of `decide` and `recordDecision`, each for a group of one list's items. */
export interface ListStages {
  /** It stores and spends nothing. */
  check(items: readonly Item[]): Promise<Decision[]>;
  /** Uses up `singleUse` tokens. One that is in the list twice is a replay the second time. */
  spend(decisions: Decision[]): Promise<Decision[]>;
  record(
    decisions: readonly Decision[],
    detailsOf?: (decision: Decision, at: number) => Record<string, unknown> | undefined,
  ): Promise<Recorded[]>;
  /** Has each record's `overturn` or each decision's `giveBack` run, as many at once as the store can group. */
  forEach<T>(items: readonly T[], work: (item: T) => Promise<void> | undefined): Promise<unknown>;
}

function watchedPolicy(policy: Policy): Policy {
  const { consent, extensions, timeoutMs } = policy;
  return {
    ...policy,
    consent: consent.map((ask) => unlessStalled(ask, timeoutMs, ASKED_AT_ONCE)),
    extensions: new Map(
      Array.from(extensions, ([namespace, extension]) => [
        namespace,
        { ...extension, evaluate: unlessStalled(extension.evaluate, timeoutMs, ASKED_AT_ONCE) },
      ]),
    ),
  };
}

export function listStages(verification: Verification, marks?: RequestMarks): ListStages {
  const { verifier, policy, singleUse } = verification;
  const log = { ...verifier.log, auditor: groupedAuditor(verifier.auditOptions) };
  const grouped = { ...verification, verifier: { ...verifier, log }, policy: watchedPolicy(policy) };
  // Only one at a time keeps the records in order where each is a call of its own.
  const recordedAtOnce = log.store.appendMany ? GROUP_SIZE : 1;
  const spent = new Set<string>();

  async function spend(decision: Decision): Promise<Decision> {
    if (!isPassing(decision)) return decision;
    const key = usedKey(decision.claims);
    if (spent.has(key)) return notSpent(decision, REPLAYED);
    spent.add(key);
    return spendUse(log, decision, marks);
  }

  return {
    async check(items) {
      const current = await Promise.all(items.map(({ token }) => checkAgain(grouped, token)));
      return inTurns(items, ASKED_AT_ONCE, ({ token, data }, at) =>
        runChecks(grouped, token, current[at] as CheckedToken, data),
      );
    },
    spend: async (decisions) => (singleUse ? Promise.all(decisions.map(spend)) : decisions),
    record: (decisions, detailsOf) =>
      inTurns(decisions, recordedAtOnce, (decision, at) =>
        recordDecision(verification, decision, detailsOf?.(decision, at), log.auditor),
      ),
    forEach: (items, work) => inTurns(items, GROUP_SIZE, async (item) => work(item)),
  };
}
