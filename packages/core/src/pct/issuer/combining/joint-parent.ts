import { isObject } from '../../../base/json/canonical-value.ts';
import { clipped } from '../../checks/check.ts';
import { overlay, refuseFaults } from '../../claims/compose.ts';
import type { Claims, ClaimsInput } from '../../claims/types.ts';
import type { CombiningRule } from '../../extensions/combiners.ts';
import { combineClaims } from './combine.ts';
import type { Family } from './family.ts';

interface Combining {
  claims: ClaimsInput;
  /** Whether the caller may widen, and so settle a conflict by stating the claim. */
  mayWiden: boolean;
  extensions: ReadonlyMap<string, CombiningRule>;
  now: number;
}

/** Whether `given` sets or removes the claim at `path`, or removes its whole group. */
function states(given: ClaimsInput, path: string): boolean {
  const [name = '', ...rest] = path.split('.');
  const group = given[name];
  return Object.hasOwn(given, name) && (!isObject(group) || Object.hasOwn(group, rest.join('.')));
}

/**
 * The claims from which a child of `parents` inherits.
 *
 * @throws PctError `claims_invalid`, naming each claim that cannot be combined and two parents
 */
export function jointParent(
  parents: readonly Claims[],
  { claims, mayWiden, extensions, now }: Combining,
): Claims {
  if (parents.length === 1) return parents[0] as Claims;
  const given = overlay({}, claims) as ClaimsInput;
  const faults = new Map<string, string>();
  const conflict: Family['conflict'] = (path, between, why) => {
    if (faults.has(path) || (mayWiden && states(given, path))) return;
    const [a, b = a] = new Set([...between, ...parents].flatMap((parent) => parent?.pct_id ?? []));
    faults.set(path, `"${clipped(path)}" cannot be combined for the parents ${a} and ${b}. ${why}`);
  };
  const joint = combineClaims({ parents, given, conflict }, extensions, now);
  refuseFaults([...faults.values()]);
  return joint;
}
