import type { Clock } from '@pctkit/core';
import { SingleFlight } from '@pctkit/core/internal';
import { LruMap } from 'toad-cache';
import { type ListedKey, listedKeys } from '../document/document.ts';
import { downloadDocument } from './download.ts';
import type { DidWebOptions } from './options.ts';

class Entry {
  /** What the last download gave. A failure replaces the keys, so that none outlives its document. */
  outcome: { keys: readonly ListedKey[]; asOf: number } | { keys?: undefined; error: unknown } | undefined;
  readonly flight = new SingleFlight();
}

// Held for the whole process, since on Workers a guard is built for each request.
const entries = new LruMap<Entry>(1000);
const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(given: object | undefined): number | undefined {
  if (given && !serials.has(given)) serials.set(given, ++lastSerial);
  return given && serials.get(given);
}

export function didWebResolver(
  options: DidWebOptions,
  clock: Clock,
  timeoutMs: number,
): (did: string) => Promise<readonly ListedKey[]> {
  const { maxAgeMs = 60_000, hosts, allowAddresses, maxSize, fetch, lookup } = options;
  // A lenient resolver must not fill the cache of a strict one.
  const scope = JSON.stringify([hosts, allowAddresses, maxAgeMs, maxSize, serialOf(fetch), serialOf(lookup)]);

  return async (did) => {
    const entry = entries.get(scope + did) ?? new Entry();
    entries.set(scope + did, entry);
    // A clock that was set back must not keep a document fresh.
    if (entry.outcome?.keys && Math.abs(clock() - entry.outcome.asOf) < maxAgeMs) return entry.outcome.keys;

    await entry.flight.run(timeoutMs, async () => {
      const askedAt = clock();
      try {
        const { document, ageMs } = await downloadDocument(did, { ...options, maxAgeMs }, timeoutMs);
        entry.outcome = { keys: listedKeys(did, document, askedAt), asOf: askedAt - ageMs };
      } catch (error) {
        entry.outcome = { error };
      }
    });
    if (entry.outcome?.keys) return entry.outcome.keys;
    throw entry.outcome?.error;
  };
}
