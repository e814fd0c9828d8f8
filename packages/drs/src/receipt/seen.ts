import { LruMap } from 'toad-cache';
import type { Chain } from './read.ts';

// Chains whose signatures have verified, so that the next call under one need not read it again. An entry
// holds only what the text alone settles. Trust, keys, time and revocation are looked at on every call.
const chains = new LruMap<Chain>(400);

/** With the size of the cache, this keeps a delegate from filling the memory of a Worker. */
const LONGEST_KEPT = 8192;

const keyOf = (jwts: readonly string[]): string => JSON.stringify(jwts);

export function rememberChain(chain: Chain): void {
  const key = keyOf(chain.map(({ jwt }) => jwt));
  if (key.length <= LONGEST_KEPT) chains.set(key, chain);
}

export const seenChain = (jwts: readonly string[]): Chain | undefined => chains.get(keyOf(jwts));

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
