import { LruMap } from 'toad-cache';
import type { Fetch } from './fetch.ts';

/**
 * A bounded place for what was fetched, to be held for the whole process, since on Workers a verifier is built for
 * each request. What one `fetch` brought is never given to the user of another.
 */
export function perFetch<Kept>(
  maxSize: number,
  create: () => Kept,
): (fetch: Fetch | undefined, name: string) => Kept {
  const caches = new WeakMap<object, LruMap<Kept>>();
  return (fetch, name) => {
    const owner = fetch ?? caches;
    let cache = caches.get(owner);
    if (!cache) {
      cache = new LruMap(maxSize);
      caches.set(owner, cache);
    }
    let kept = cache.get(name);
    if (!kept) {
      kept = create();
      cache.set(name, kept);
    }
    return kept;
  };
}
