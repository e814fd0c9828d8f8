// A token is for one response. A cache that kept the data would serve it under that token for as long as it
// liked, and a 304 would tell it to go on, so a handler's request for a token switches both off.

type Header = (name: string) => string | null | undefined;

/** A CDN heeds these in place of `Cache-Control`. */
export const overridesCacheControl = (name: string): boolean =>
  /^(?:.+-cache-control|surrogate-control|edge-control|x-accel-expires)$/i.test(name);

/** `no-transform` stays, as compression middleware and proxies go by it. */
export const uncached = (cacheControl: string | null | undefined): string =>
  /\bno-transform\b/i.test(cacheControl ?? '') ? 'no-store, no-transform' : 'no-store';

/** The request's headers that ask the server to confirm or complete a copy that the client has. */
export function revalidationHeaders(method: string, header: Header): string[] {
  // On a write they guard against lost updates.
  if (method !== 'GET' && method !== 'QUERY') return [];
  const names = ['if-none-match', 'if-modified-since', ...(header('if-range') ? ['if-range', 'range'] : [])];
  return names.filter((name) => header(name));
}

/** Whether ETag middleware might answer 304. Where a response has no tag, it makes one from the body. */
export const mayMatch = (ifNoneMatch: string, etag: string | null): boolean =>
  etag === null || ifNoneMatch.includes(etag.replace(/^W\//, ''));
