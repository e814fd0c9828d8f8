import { LISTS } from './lists.ts';
import { ACCESS_FLAGS, CEILINGS, type Policy } from './schema.ts';

/** The fields that allow everything when they are left out. */
export const LIMITS = [...LISTS.map((list) => list.field), ...CEILINGS];

/** Says how a child's policy goes beyond its parent's, if it does. */
export function findEscalation(parent: Policy, child: Policy): string | undefined {
  for (const field of LIMITS) {
    if (parent[field] !== undefined && child[field] === undefined) {
      return `leaves out its parent's ${field}. Repeat the limit, or narrow it.`;
    }
  }
  for (const { field, covers } of LISTS) {
    const entries = parent[field];
    const isCovered = (own: string): boolean => !entries || entries.some((e) => e === own || covers(e, own));
    if (child[field]?.every(isCovered) === false) {
      return `has an entry in ${field} that its parent's does not cover. Remove it.`;
    }
  }
  for (const field of CEILINGS) {
    const limit = parent[field];
    if (limit !== undefined && (child[field] as number) > limit) {
      return `raises ${field} above its parent's ${limit}. Lower it.`;
    }
  }
  const gained = ACCESS_FLAGS.find((flag) => child[flag] && !parent[flag]);
  return gained && `grants ${gained}, which its parent lacks. Remove it.`;
}
