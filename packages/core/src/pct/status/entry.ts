import type { Claims } from '../claims/types.ts';

/** A token's place in a Token Status List (draft-ietf-oauth-status-list). */
export interface StatusEntry {
  idx: number;
  uri: string;
}

export const VALID = 0;
export const WITHDRAWN = 1;
/** The draft leaves this value to the application. */
export const DEPRECATED = 3;

/** What a token has as `status.status_list`, well-formed or not. Any other `status` is a claim of its issuer's own. */
export const statedEntry = ({ status }: Readonly<Record<string, unknown>>): unknown =>
  (status as { status_list?: unknown } | undefined)?.status_list;

export function asEntry(value: unknown): StatusEntry | undefined {
  const { idx, uri } = Object(value);
  return Number.isSafeInteger(idx) && idx >= 0 && typeof uri === 'string' ? { idx, uri } : undefined;
}

export const entryOf = (claims: Claims): StatusEntry | undefined => asEntry(statedEntry(claims));
