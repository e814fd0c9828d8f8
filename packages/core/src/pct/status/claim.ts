import { deepFreeze, isObject } from '../../base/json/canonical-value.ts';
import { invalidClaims } from '../claims/compose.ts';
import type { Claims } from '../claims/types.ts';
import { type StatusEntry, statedEntry } from './entry.ts';

/** A parent as its child inherits from it. An entry is one token's own; the rest of `status` is a claim like any other. */
export function withoutEntry(parent: Claims): Claims {
  if (statedEntry(parent) === undefined) return parent;
  const { status, ...claims } = parent;
  const { status_list: _entry, ...rest } = status as Record<string, unknown>;
  return (Object.keys(rest).length > 0 ? { ...claims, status: rest } : claims) as Claims;
}

/** For an issuer with a `statusUrl`, which would otherwise have to drop a claim unseen. */
export function refuseOwnStatus(draft: Readonly<Record<string, unknown>>): void {
  if (statedEntry(draft) !== undefined)
    throw invalidClaims(['"status.status_list" is set by an issuer that has a "statusUrl". Remove it.']);
  if (draft.status !== undefined && !isObject(draft.status))
    throw invalidClaims([
      '"status" holds the entry of an issuer that has a "statusUrl". Give your own claim another name.',
    ]);
}

export const statusClaim = (draft: Claims, entry: StatusEntry): { status: unknown } => ({
  status: deepFreeze({ ...(draft.status as object | undefined), status_list: entry }),
});
