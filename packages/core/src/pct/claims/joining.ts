import { RISK_TIERS } from './vocabulary.ts';

type Flag = boolean | undefined;
type RiskTier = (typeof RISK_TIERS)[number];

/** A duty: it is owed if any owes it. */
export const anyOf = (flags: readonly Flag[]): Flag =>
  flags.every((flag) => flag === undefined) ? undefined : flags.includes(true);

/** A grant: it stands only if all give it. */
export const allOf = (flags: readonly Flag[]): Flag =>
  flags.every((flag) => flag === undefined) ? undefined : flags.every(Boolean);

/** True grants, false forbids, and silence does neither. */
export const leastOf = (flags: readonly Flag[]): Flag =>
  flags.includes(false) ? false : flags.every(Boolean) || undefined;

/** A statement that is true of the whole only if all make it. */
export const sharedBy = <Value>(values: readonly Value[]): Value | undefined =>
  values.every((value) => value === values[0]) ? values[0] : undefined;

export const highestTier = (tiers: readonly (RiskTier | undefined)[]): RiskTier | undefined =>
  RISK_TIERS.filter((tier) => tiers.includes(tier)).at(-1);

/** Sorted, so that the order of the lists leaves no trace. */
export const unionOf = <Item extends string>(lists: readonly (readonly Item[] | undefined)[]): Item[] =>
  [...new Set(lists.flatMap((list) => list ?? []))].sort();
