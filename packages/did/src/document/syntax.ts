import * as z from 'zod/mini';

export const DID_KEY = 'did:key:';

const LONGEST_DID_URL = 1024;
// W3C DID Core §3.1 and §3.2.
const DID_URL = /^(did:[a-z\d]+:(?:[\w.:-]|%[\dA-Fa-f]{2})+)(?:[/?#][\w.~!$&'()*+,;=:@/?#%-]*)?$/;

/**
 * The DID in a DID or DID URL, or nothing if the text is neither.
 *
 * @example
 * didOf('did:web:example.com#key-1'); // 'did:web:example.com'
 */
export function didOf(didOrUrl: string): string | undefined {
  const fits = typeof didOrUrl === 'string' && didOrUrl.length <= LONGEST_DID_URL;
  const did = fits ? DID_URL.exec(didOrUrl)?.[1] : undefined;
  return did?.endsWith(':') ? undefined : did;
}

/** A zod schema for a DID with no path, query or fragment. */
export const aDid: z.ZodMiniType<string> = z.custom<string>(
  (value) => typeof value === 'string' && didOf(value) === value,
  'must be a DID, such as did:key:z6Mk… or did:web:example.com',
);
