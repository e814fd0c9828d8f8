import { decodeBase64url, encodeBase64url } from '@pctkit/did/internal';
import QuickLRU from 'quick-lru';
import type { Chain } from './read.ts';
import { VERSION } from './schema.ts';

// Chains whose signatures have verified, so that the next call under one need not read it again. An entry
// holds only what the text alone settles. Trust, keys, time and revocation are looked at on every call.
const byJson = new QuickLRU<string, { chain: Chain; ending: string }>({ maxSize: 200 });
/** Base64 works in threes, so a chain's ending has three spellings. `lead` is what falls before the first three. */
const byHeader = new QuickLRU<string, { chain: Chain; lead: string; ending: string }>({ maxSize: 600 });

/** With the size of the caches, this keeps a delegate from filling the memory of a Worker. */
const LONGEST_KEPT = 8192;
/** The end of the last signature. It only finds the entry: the whole text is then compared. */
const KEY_LENGTH = 40;

/** A bundle in canonical JSON is this, its invocation, and an ending that its chain alone decides. */
const OPENING = `{"bundle_version":"${VERSION}","invocation":"`;
const endingOf = (jwts: readonly unknown[]): string => `","receipts":${JSON.stringify(jwts)}}`;
const keyOf = (text: string): string => text.slice(-KEY_LENGTH);
const utf8 = new TextDecoder();

export function rememberChain(chain: Chain): void {
  const json = endingOf(chain.map(({ jwt }) => jwt));
  if (json.length > LONGEST_KEPT) return;
  byJson.set(keyOf(json), { chain, ending: json });
  for (const lead of [0, 1, 2].map((length) => json.slice(0, length))) {
    const ending = encodeBase64url(new TextEncoder().encode(json.slice(lead.length)));
    byHeader.set(keyOf(ending), { chain, lead, ending });
  }
}

export function seenChain(jwts: readonly string[]): Chain | undefined {
  const ending = endingOf(jwts);
  const entry = byJson.get(keyOf(ending));
  return entry?.ending === ending ? entry.chain : undefined;
}

/** Splits the header of a canonical bundle under a seen chain. It decodes the invocation alone, and parses nothing. */
export function seenBundle(header: string): { chain: Chain; invocation: string } | undefined {
  const entry = byHeader.get(keyOf(header));
  if (!entry) return undefined;
  const { chain, lead, ending } = entry;
  const split = header.length - ending.length;
  if (split % 4 !== 0 || header.slice(split) !== ending) return undefined;
  const front = utf8.decode(decodeBase64url(header.slice(0, split)));
  if (!front.startsWith(OPENING) || !front.endsWith(lead)) return undefined;
  const invocation = front.slice(OPENING.length, front.length - lead.length);
  return invocation === '' || invocation.includes('"') || invocation.includes('\\')
    ? undefined
    : { chain, invocation };
}

/** Works out once for each chain what its text alone decides. Freeze or copy what is handed on. */
export function perChain<T extends object>(derive: (chain: Chain) => T): (chain: Chain) => Readonly<T> {
  const derived = new WeakMap<Chain, T>();
  return (chain) => {
    const known = derived.get(chain);
    if (known) return known;
    const value = derive(chain);
    derived.set(chain, value);
    return value;
  };
}
