import type { StatusEntry } from './entry.ts';

// Stored keys: their form is fixed, and the 1 is the version of the values too. Each names the issuer, so that
// no token can reach another issuer's list by naming its URI.
const key = (kind: string, ...parts: (string | number)[]): string =>
  `pct:status:1:${kind} ${JSON.stringify(parts)}`;

/** A log of the URIs of an issuer's lists. New entries come from the last. */
export const listsLog = (issuer: string, base: string): string => key('lists', issuer, base);
export const listTag = (issuer: string, name: string): string => key('list', issuer, name);
/** A quota of one, kept for good. */
export const takenKey = (issuer: string, { uri, idx }: StatusEntry): string => key('taken', issuer, uri, idx);

/** A log of `Change`s to one list. */
export const changesLog = (issuer: string, uri: string): string => key('changes', issuer, uri);
export const changeTag = (issuer: string, { uri, idx }: StatusEntry, status: number): string =>
  key('change', issuer, uri, idx, status);

/** A log of the lists, as `[issuer, uri]`, in which accepted tokens have entries. */
export const FOLLOWED_LOG = 'pct:status:1:followed';
/** A log of the accepted tokens of one list, as `[idx, pct_id]`. */
export const acceptedLog = (issuer: string, uri: string): string => key('accepted', issuer, uri);
export const acceptedTag = (issuer: string, { uri, idx }: StatusEntry): string =>
  key('accepted', issuer, uri, idx);
/** A log of `Bookmark`s. The last one counts. */
export const BOOKMARKS_LOG = 'pct:status:1:bookmarks';
/** A flag, set once a token's withdrawal here has reached all its descendants. */
export const syncedKey = (issuer: string, pctId: string): string => key('synced', issuer, pctId);
