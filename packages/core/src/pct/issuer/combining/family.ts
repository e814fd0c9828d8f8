import { canonicalJson } from '../../../base/json/canonical-value.ts';
import { unionOf } from '../../claims/joining.ts';
import type { Claims, ClaimsInput } from '../../claims/types.ts';

/** The parents that are being combined, and what the rules need beside them. */
export interface Family {
  parents: readonly Claims[];
  /** The claims that the caller gave for the child. */
  given: ClaimsInput;
  /** Notes that no value of the claim at `path` would do for both of two parents. */
  conflict(path: string, between: readonly (Claims | undefined)[], why: string): void;
}

/** A list that one parent sets. */
export type Listing = readonly [parent: Claims, items: readonly string[]];

export const APART = 'Derive from them apart.';

/** The claim at a path such as `lawful_basis.framework`. */
export const claimAt = (claims: object, path: string): unknown =>
  path.split('.').reduce<unknown>((group, name) => Object(group)[name], claims);

/** The first parent with each value, by the value's canonical form. */
export function variantsOf(
  parents: readonly Claims[],
  read: (parent: Claims) => unknown,
): Map<string, Claims> {
  const variants = new Map<string, Claims>();
  for (const parent of parents) {
    const value = read(parent);
    const form = value === undefined ? undefined : canonicalJson(value, undefined, true);
    if (form !== undefined && !variants.has(form)) variants.set(form, parent);
  }
  return variants;
}

/** The value of a claim on which all the parents that have it must agree. */
export function agreed(
  family: Family,
  path: string,
  read = (parent: Claims): unknown => claimAt(parent, path),
): unknown {
  const [first, second] = variantsOf(family.parents, read).values();
  if (second) family.conflict(path, [first, second], `It differs, and a token has room for one. ${APART}`);
  return first && read(first);
}

/** The same for a claim that describes the data. Where the parents differ, the caller names one of theirs. */
export function chosen(family: Family, path: string): unknown {
  const variants = [...variantsOf(family.parents, (parent) => claimAt(parent, path)).values()];
  const values = variants.map((parent) => claimAt(parent, path));
  const choice = claimAt(family.given, path);
  if (values.includes(choice)) return choice;
  if (values.length > 1) family.conflict(path, variants, 'It differs. Name one of theirs in "claims".');
  return values.sort()[0];
}

/** What every listing has, sorted. */
export function commonTo(listings: readonly Listing[]): string[] {
  const [first] = listings;
  return unionOf([first?.[1]]).filter((item) => listings.every(([, items]) => items.includes(item)));
}

/** The same, where a child with none of it could be used for nothing. */
export function leftOf(family: Family, path: string, listings: readonly Listing[]): string[] {
  let left = unionOf([listings[0]?.[1]]);
  for (const [parent, items] of listings) {
    left = left.filter((item) => items.includes(item));
    if (left.length > 0) continue;
    const lacks =
      ([, others]: Listing) =>
      (item: string) =>
        !others.includes(item);
    const others = listings.filter(([other]) => other !== parent);
    const rival =
      others.find((other) => items.every(lacks(other))) ?? others.find((other) => items.some(lacks(other)));
    family.conflict(path, [rival?.[0], parent], `Nothing is left that every parent allows. ${APART}`);
    break;
  }
  return left;
}
