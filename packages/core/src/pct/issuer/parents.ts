import type { Auditor } from '../../audit/auditor/auditor.ts';
import { PctError } from '../../base/refusal/error.ts';
import { groupsOf } from '../../base/time/in-turns.ts';
import { deprecationKey } from '../checks/expiry.ts';
import { invalidClaims } from '../claims/compose.ts';
import { retentionDeadline } from '../claims/retention.ts';
import { claimsFaults } from '../claims/schema.ts';
import type { Claims } from '../claims/types.ts';
import { standingsOf } from '../withdrawal/standing.ts';

export type Parents = Claims | readonly Claims[];

const MOST_PARENTS = 10_000;
/** How much is asked of the store at once, so that each question can be answered within the time limit. */
export const GROUP_SIZE = 200;

const nameOf = (parent: Claims, among: readonly Claims[]): string =>
  among.length > 1 ? `The parent ${parent.pct_id}` : 'The parent';

/** The parents as a list of its own, each with well-formed claims. */
export function listParents(given: Parents): Claims[] {
  const isList = Array.isArray(given);
  if (isList && given.length === 0)
    throw invalidClaims(['The list of parents is empty. Pass at least one, or use issue().']);
  if (isList && given.length > MOST_PARENTS)
    throw invalidClaims([
      `There are ${given.length} parents, and the limit is 10,000. Combine them in steps.`,
    ]);
  const parents: Claims[] = isList ? [...given] : [given];
  for (const [at, parent] of parents.entries()) {
    const faults = claimsFaults(parent);
    const name = isList ? `The parent at index ${at}` : 'The parent';
    if (faults.length > 0) throw invalidClaims([`${name} must be a verified token's claims.`, ...faults]);
  }
  return parents;
}

export function refuseLapsed(parents: readonly Claims[], now: number): void {
  for (const parent of parents) {
    if (now > parent.expires_at)
      throw invalidClaims([
        `${nameOf(parent, parents)} has expired. Derive from a token that is still valid.`,
      ]);
    if (now > retentionDeadline(parent))
      throw invalidClaims([`${nameOf(parent, parents)}'s retention limit has passed. Delete the data.`]);
  }
}

/** Each token once, in the order given. */
export function distinct(parents: readonly Claims[]): Claims[] {
  const byKey = new Map<string, Claims>();
  for (const parent of parents) {
    const key = deprecationKey(parent);
    if (!byKey.has(key)) byKey.set(key, parent);
  }
  return [...byKey.values()];
}

const OVERTAKEN = 'The subject withdrew while the token was being made. Issue one only on fresh consent.';

/**
 * Looks at the standing of the parents, and then of the token that has been made, if it is given.
 *
 * @throws PctError `token_withdrawn`, or `claims_invalid` for a deprecated parent
 */
export async function refuseFallen(
  auditor: Auditor,
  parents: readonly Claims[],
  made?: Claims,
): Promise<void> {
  for (const group of groupsOf(distinct(made ? [...parents, made] : parents), GROUP_SIZE)) {
    const standings = await standingsOf(group, auditor);
    const at = standings.findIndex(Boolean);
    if (at < 0) continue;
    if (group[at] === made) throw new PctError('token_withdrawn', OVERTAKEN);
    const name = nameOf(group[at] as Claims, parents);
    throw standings[at] === 'withdrawn'
      ? new PctError('token_withdrawn', `${name} is withdrawn. Make nothing from its data, and delete it.`)
      : invalidClaims([`${name} is deprecated. Derive from its replacement.`]);
  }
}
