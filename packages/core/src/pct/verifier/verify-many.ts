import { platform } from '#platform';
import { checkOptions } from '../../base/options/check.ts';
import { groupsOf, inTurns } from '../../base/time/in-turns.ts';
import { adopt, discard } from '../binding/data.ts';
import { checkTransform } from '../transform/transform.ts';
import { afterCure, transformData } from './cure.ts';
import type { Decision } from './decision.ts';
import { type VerifyManyInput, verifyManySchema } from './input.ts';
import type { VerifierInternals } from './internals.ts';
import { GROUP_SIZE, type Item, listStages, MOST_ITEMS } from './list.ts';
import type { VerifyResult } from './result.ts';
import { checkRow, type Row, rowOf } from './row.ts';
import type { Verification } from './verification.ts';
import { timestampOf, verificationOf } from './verify.ts';

/** After so many signatures, the event loop goes to other requests and to the store. */
const ROWS_IN_TURN = 25;
/** Each cure signs a token and records it. */
const CURED_AT_ONCE = 16;

function rowsOf(given: readonly Row[]): Row[] {
  if (!Array.isArray(given)) throw new TypeError('verifyMany: pass a list of { data, pct }.');
  if (given.length > MOST_ITEMS) {
    throw new TypeError(
      `verifyMany: the limit is ${MOST_ITEMS} items, and the list has ${given.length}. Verify it in parts.`,
    );
  }
  return Array.from(given, rowOf);
}

async function checkRows(
  verifier: VerifierInternals,
  rows: Row[],
  format: string | undefined,
): Promise<Item[]> {
  const items: Item[] = [];
  for (const some of groupsOf(rows, ROWS_IN_TURN)) {
    await platform.endOfTurn();
    items.push(...(await Promise.all(some.map((row) => checkRow(verifier, row, format)))));
  }
  return items;
}

const cured = (verification: Verification, decisions: Decision[], items: Item[]): Promise<Decision[]> =>
  inTurns(decisions, CURED_AT_ONCE, async (decision, at) => {
    const { cure } = decision;
    if (!cure) return decision;
    return afterCure(decision, cure, transformData(verification, cure, items[at]?.data?.bound));
  });

export async function verifyMany(
  verifier: VerifierInternals,
  given: readonly Row[],
  input: VerifyManyInput,
): Promise<VerifyResult[]> {
  const rows = rowsOf(given);
  for (const { data } of rows) adopt(data);
  checkOptions('verifyMany', verifyManySchema, input);
  checkTransform('verifyMany', input);
  const verification = verificationOf(verifier, input);
  const { format } = input;
  const details = timestampOf(input);
  const stages = listStages(verification);

  const results: VerifyResult[] = [];
  async function record(decisions: Decision[]): Promise<void> {
    for (const { result } of await stages.record(decisions, () => details)) results.push(result);
  }

  let decisions: Decision[] = [];
  for (const group of groupsOf(rows, GROUP_SIZE)) {
    // One group's signatures are checked while the store writes the last one's records.
    const [, items] = await Promise.all([record(decisions), checkRows(verifier, group, format)]);
    decisions = await stages.spend(await stages.check(items));
    if (verification.transform) decisions = await cured(verification, decisions, items);
  }
  await record(decisions);
  for (const [at, { decision }] of results.entries()) if (decision === 'BLOCK') discard(rows[at]?.data);
  return results;
}
