import { platform } from '#platform';
import { hasRefusal } from '../../audit/auditor/auditor.ts';
import { PctError } from '../../base/refusal/error.ts';
import { groupsOf } from '../../base/time/in-turns.ts';
import { codeOf, type Decision } from './decision.ts';
import { GROUP_SIZE, type Item, type ListStages, listStages } from './list.ts';
import type { Recorded } from './record.ts';
import { type Allowed, type Blocked, refusalOf } from './result.ts';
import type { RequestMarks } from './single-use.ts';
import type { Verification } from './verification.ts';

export type AllOrNone =
  | { refusal: PctError }
  | { refusal?: undefined; results: Allowed[]; overturn(cause: unknown): Promise<void> };

/** It ends at the first token that is not in force, or the first group with a failure, so a stranger's list costs little. */
async function checkUntilFailure(stages: ListStages, opening: (() => Promise<Item>)[]): Promise<Decision[]> {
  const decisions: Decision[] = [];
  for (const group of groupsOf(opening, GROUP_SIZE)) {
    if (decisions.length > 0) await platform.endOfTurn();
    const items: Item[] = [];
    for (const open of group) {
      const item = await open();
      items.push(item);
      if (!item.token.claims) break;
    }
    const checked = await stages.check(items);
    decisions.push(...checked);
    if (checked.some(codeOf)) break;
  }
  return decisions;
}

async function spendUntilFailure(stages: ListStages, passing: Decision[]): Promise<Decision[]> {
  const decisions: Decision[] = [];
  for (const group of groupsOf(passing, GROUP_SIZE)) {
    const spent = await stages.spend(group);
    decisions.push(...spent);
    if (spent.some(codeOf)) break;
  }
  return decisions;
}

async function recordAll(stages: ListStages, decisions: Decision[]): Promise<Recorded[]> {
  const recorded: Recorded[] = [];
  for (const group of groupsOf(decisions, GROUP_SIZE)) {
    const first = recorded.length;
    if (first > 0) await platform.endOfTurn();
    recorded.push(
      ...(await stages.record(group, (decision, at) => codeOf(decision) && { item: first + at })),
    );
  }
  return recorded;
}

/**
 * Verifies a list that is of use only if every item passes. Each of `opening` runs an item's first three checks.
 * Each item that was looked at gets a record, and a list that is refused spends nothing.
 */
export async function verifyAll(
  verification: Verification,
  opening: (() => Promise<Item>)[],
  marks?: RequestMarks,
): Promise<AllOrNone> {
  const stages = listStages(verification, marks);
  let decisions = await checkUntilFailure(stages, opening);
  if (!decisions.some(codeOf)) decisions = await spendUntilFailure(stages, decisions);
  const recorded = await recordAll(stages, decisions);

  /** As `Auditor.overturn`, with one search of the log for the whole list. */
  async function overturn(cause: unknown): Promise<void> {
    const { requestId } = verification.caller;
    const { auditor } = verification.verifier.log;
    const isOnRecord = await auditor.ask((store) => hasRefusal(store, requestId, cause)).catch(() => false);
    const unrecorded = cause instanceof PctError ? new PctError(cause.code, cause.message) : cause;
    await stages.forEach<Recorded>(recorded, (pass) =>
      isOnRecord ? pass.giveBack?.() : pass.overturn?.(unrecorded),
    );
  }

  const results = recorded.map(({ result }) => result);
  const at = results.findIndex(({ code }) => code);
  if (at < 0) return { results: results as Allowed[], overturn };
  const blocked = results[at] as Blocked;
  const refusal = refusalOf({ ...blocked, reasons: blocked.reasons.map((why) => `Item ${at}: ${why}`) });
  await overturn(refusal);
  return { refusal };
}
