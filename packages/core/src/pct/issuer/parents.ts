import type { AuditFacts, Auditor } from '../../audit/auditor/auditor.ts';
import { clipped } from '../checks/check.ts';
import { deprecationKey } from '../checks/expiry.ts';
import { invalidClaims } from '../claims/compose.ts';
import { retentionDeadline } from '../claims/retention.ts';
import { claimsFaults } from '../claims/schema.ts';
import type { Claims } from '../claims/types.ts';

export type Parents = Claims | readonly Claims[];

const MOST_PARENTS = 10_000;
/** How much is asked of the store at once, so that each question can be answered within the time limit. */
const GROUP_SIZE = 200;

function* inGroups<Item>(items: readonly Item[]): Iterable<Item[]> {
  for (let at = 0; at < items.length; at += GROUP_SIZE) yield items.slice(at, at + GROUP_SIZE);
}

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

/** Each token once, in the order given, by its deprecation key. */
function byKey(parents: readonly Claims[]): Map<string, Claims> {
  const distinct = new Map<string, Claims>();
  for (const parent of parents) {
    const key = deprecationKey(parent);
    if (!distinct.has(key)) distinct.set(key, parent);
  }
  return distinct;
}

export async function refuseDeprecated(auditor: Auditor, parents: readonly Claims[]): Promise<void> {
  const distinct = byKey(parents);
  for (const keys of inGroups([...distinct.keys()])) {
    const [flagged] = await auditor.ask((store) => store.flagged(keys));
    if (flagged === undefined) continue;
    const name = nameOf(distinct.get(flagged) as Claims, parents);
    throw invalidClaims([`${name} is deprecated. Derive from its replacement.`]);
  }
}

/** What one record says of how a token came to be. */
export type Provenance = Pick<AuditFacts, 'record_type' | 'derived_from' | 'details'>;

export const ISSUANCE: readonly Provenance[] = [{ record_type: 'issuance' }];

/** One record for each parent, so that a query by any of them finds the child. */
export function derivationFrom(parents: readonly Claims[], transformation: string): Provenance[] {
  const distinct = [...byKey(parents).values()];
  const shared = {
    transformation: clipped(transformation),
    ...(distinct.length > 1 && { parent_count: distinct.length }),
  };
  return distinct.map(({ pct_id, issuer }) => ({
    record_type: 'derivation',
    derived_from: pct_id,
    details: { ...shared, parent_issuer: issuer },
  }));
}

/** Stores every record of a new token, under one `request_id`. */
export async function recordToken(
  auditor: Auditor,
  { pct_id, issuer, subject_id }: Claims,
  provenance: readonly Provenance[],
  { kid, requestId = crypto.randomUUID() }: { kid: string | undefined; requestId: string | undefined },
): Promise<void> {
  const records = provenance.map(
    (facts): AuditFacts => ({
      ...facts,
      scheme: 'pct',
      request_id: requestId,
      pct_id,
      issuer,
      kid,
      details: { ...facts.details, subject_id },
    }),
  );
  // The first goes alone: readers take the oldest record's parent for the one that the token names.
  for (const group of [records.slice(0, 1), ...inGroups(records.slice(1))]) await auditor.recordEvents(group);
}
