import { LISTS } from './lists.ts';
import { ACCESS_FLAGS, type Policy, policyShape } from './schema.ts';

/** Says how a call breaks a policy, if it does. It never quotes the call, which is body content. */
export type ViolationTest = (call: Readonly<Record<string, unknown>>) => string | undefined;

/** Reads a policy once, for all the calls that are made under it. */
export function violationTest(policy: Policy): ViolationTest {
  if (Object.keys(policy).some((field) => !Object.hasOwn(policyShape, field))) {
    return () =>
      'has a policy field that DRS 4.0 does not define, so it cannot be enforced. Delegate without it.';
  }
  const lists = LISTS.flatMap((list) => {
    const entries = policy[list.field];
    return entries ? [{ ...list, entries: [...entries] }] : [];
  });
  return (call) => {
    for (const { field, argument, covers, entries } of lists) {
      const value = call[argument];
      if (typeof value !== 'string') return `sets ${field}, so the call needs "${argument}" as a string.`;
      if (!entries.some((entry) => covers(entry, value))) {
        return `does not have the call's "${argument}" in ${field}. Ask for a delegation that does.`;
      }
    }
    const { max_cost_usd: limit } = policy;
    const { estimated_cost_usd: cost } = call;
    if (limit !== undefined) {
      if (typeof cost !== 'number' || !(cost >= 0)) {
        return 'sets max_cost_usd, so the call needs "estimated_cost_usd" as a number of 0 or more.';
      }
      if (cost > limit)
        return `has a max_cost_usd of ${limit}, and the call costs more. Ask for a higher limit.`;
    }
    for (const flag of ACCESS_FLAGS) {
      const isNeeded = call[flag] !== undefined && call[flag] !== false;
      if (isNeeded && !(policy[flag] && call[flag] === true)) {
        return policy[flag]
          ? `needs "${flag}" as true or false.`
          : `does not grant ${flag}. Ask for a delegation that does.`;
      }
    }
    return policy.max_calls === 0
      ? 'has a max_calls of 0. Ask for a delegation that allows calls.'
      : undefined;
  };
}
