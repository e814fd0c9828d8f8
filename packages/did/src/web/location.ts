import { unresolvable } from '../document/failure.ts';

const DOT_SEGMENT = /^(?:\.|%2e){0,2}$/i;
const ENCODED_SLASH = /%2f|%5c/i;

/** Where a did:web keeps its document. */
export function documentUrl(did: string): URL {
  const [authority = '', ...path] = did.split(':').slice(2);
  const host = authority.replace(/%3a/i, ':').toLowerCase();
  const text = `https://${host}/${path.length > 0 ? path.join('/') : '.well-known'}/did.json`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // The parser rewrites hosts such as 0x7f.1 and %6cocalhost. One that it had to rewrite is refused.
  const isPlain = url?.host === host.replace(/:443$/, '') && !url.hostname.endsWith('.');
  if (!url || !isPlain || path.some((segment) => DOT_SEGMENT.test(segment) || ENCODED_SLASH.test(segment))) {
    throw unresolvable('The did:web has no plain host and path. Write it as did:web:example.com:agents:1.');
  }
  return url;
}
