import type { Obligations } from './obligations.ts';

function joined(duty: string, values: unknown[]): unknown {
  if (duty === 'retentionDeadline') return Math.min(...(values as number[]));
  if (duty === 'automatedDecisions') return values.every(Boolean);
  if (values.length === 1) return values[0];
  return duty === 'accessCondition' ? values.join('; ') : values;
}

/** What is owed for several pieces of data. Where an extension's own duty differs between them, it is a list. */
export function allObligations(each: readonly Obligations[]): Obligations {
  const duties = new Map<string, Set<unknown>>();
  for (const [duty, value] of each.flatMap(Object.entries))
    duties.set(duty, (duties.get(duty) ?? new Set()).add(value));
  return Object.fromEntries(Array.from(duties, ([duty, values]) => [duty, joined(duty, [...values])]));
}
