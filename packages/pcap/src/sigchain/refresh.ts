import { type Clock, PctError } from '@pctkit/core';
import { sha256Hex } from '@pctkit/core/guard';
import {
  aCount,
  aFunction,
  type Fetch,
  fetchCopy,
  isTrustworthyUrl,
  OptionError,
  parseJson,
  SingleFlight,
  warnOnce,
} from '@pctkit/core/internal';
import type { Resolver } from '@pctkit/did';
import { aDid } from '@pctkit/did/internal';
import { LruMap } from 'toad-cache';
import * as z from 'zod/mini';
import { aWholeNumber } from '../claims/fields.ts';
import { isSelfCertifying, signedBy } from '../claims/signatures.ts';
import { readBatch } from './batch.ts';
import { importClaims } from './import.ts';
import { chainLog, findClaim, type Held, type Logs, lengthOf } from './stored.ts';

export interface RefreshOptions {
  /** Where each issuer, by DID, serves its exported sigchain: https, or http on loopback. */
  urls: Readonly<Record<string, string | URL>>;
  /** A grant is denied if a chain on its path was last confirmed longer ago. 5 minutes by default. */
  maxAgeMs?: number;
  /** The age at which a chain is fetched again. A fifth of `maxAgeMs` by default. */
  intervalMs?: number;
  /** Issuers who write straight to this store, so that its copy is the original. The enforcer always does. */
  local?: readonly string[];
  /** The largest sigchain, in bytes. 32 MiB by default. */
  maxSize?: number;
  fetch?: Fetch;
}

export const refreshSchema = z.strictObject({
  urls: z.record(
    aDid,
    z.custom((url) => isTrustworthyUrl(String(url)), 'must be an https URL, or http on loopback'),
    "must map each issuer's DID to a URL",
  ),
  maxAgeMs: z.optional(aCount),
  intervalMs: z.optional(aWholeNumber),
  local: z.optional(z.array(aDid)),
  maxSize: z.optional(aCount),
  fetch: z.optional(aFunction),
});

/** At time `at`, the issuer's chain had `length` claims and ended with `head`. */
interface Confirmation {
  at: number;
  length: number;
  head: string;
  documentHash: string;
}

class Source {
  confirmed: Confirmation | undefined;
  triedAt = Number.NEGATIVE_INFINITY;
  hasFailed = false;
  readonly flight = new SingleFlight();
}

// Held for the whole process, since on Workers a guard is built for each request. What one `fetch` brought
// says nothing of what another would.
const byFetch = new WeakMap<object, LruMap<Source>>();
const BUILT_IN_FETCH = {};

function sourceFor(key: string, fetch: object = BUILT_IN_FETCH): Source {
  const sources = byFetch.get(fetch) ?? new LruMap<Source>(20_000);
  const source = sources.get(key) ?? new Source();
  sources.set(key, source);
  byFetch.set(fetch, sources);
  return source;
}

/** The least time between fetches that a caller can cause, as by naming grants that do not exist. */
const COOLDOWN_MS = 5000;

export interface Freshness {
  /** Fetches every chain that is not cooling down, in search of a grant. */
  refreshAll(): Promise<void>;
  /** Refreshes the claim's chain if that is due, and says whether the store's copy can be relied on. */
  isFresh(claim: Held): Promise<boolean>;
}

interface Surroundings {
  logs: Logs;
  resolver: Resolver;
  enforcer: string;
  clock: Clock;
  timeoutMs: number;
}

export function createFreshness(options: RefreshOptions, surroundings: Surroundings): Freshness {
  const { logs, resolver, enforcer, clock, timeoutMs } = surroundings;
  const { maxAgeMs = 300_000, intervalMs = maxAgeMs / 5, local = [], maxSize = 32 * 2 ** 20 } = options;
  if (intervalMs > maxAgeMs)
    throw new OptionError('pcapGuard', '"refresh.intervalMs" must be "maxAgeMs" or less.');
  const urls = new Map(Object.entries(options.urls).map(([did, url]) => [did, String(url)]));
  const sourceOf = (issuer: string): Source => sourceFor(`${issuer} ${urls.get(issuer)}`, options.fetch);
  const isLocal = (did: string): boolean => did === enforcer || local.includes(did);
  // A clock that was set back must not keep a copy fresh.
  const since = (time: number): number => Math.abs(clock() - time);

  /** The confirmation outlives the guard and its store, so it counts only for a store that holds its head. */
  async function heldConfirmation({ confirmed }: Source): Promise<Confirmation | undefined> {
    return confirmed && (await findClaim(logs, confirmed.head)) ? confirmed : undefined;
  }

  /** The document, and when its origin last vouched for it: a cache on the way says so in `Age`. */
  async function download(url: string): Promise<{ bytes: Uint8Array; at: number }> {
    const askedAt = clock();
    // However old a copy is, it may hold a revocation, so its age is judged after it is imported.
    const { bytes, ageMs } = await fetchCopy(url, {
      fetch: options.fetch,
      timeoutMs,
      maxSize,
      accept: 'application/json',
    });
    return { bytes, at: askedAt - ageMs };
  }

  async function confirm(
    issuer: string,
    earlier: Confirmation | undefined,
  ): Promise<Confirmation | undefined> {
    const heldLength = await lengthOf(logs, chainLog(issuer));
    const { bytes, at } = await download(urls.get(issuer) as string);
    const documentHash = sha256Hex(bytes);
    let copy = earlier;
    if (copy?.documentHash !== documentHash) {
      // Anyone on the way can add a co-signature, so none may send the enforcer to a host of its choosing.
      const claims = readBatch(parseJson(bytes)).map((claim) =>
        signedBy(claim, (did) => isSelfCertifying(did) || urls.has(did) || isLocal(did)),
      );
      const last = claims.at(-1);
      if (last && last.payload.iss !== issuer) throw new Error("It is another issuer's sigchain.");
      const { length } = await importClaims(logs, claims, resolver);
      copy = last && { at, length, head: last.ref, documentHash };
    }
    if ((copy?.length ?? 0) < heldLength) throw new Error('It is older than the copy that the store holds.');
    return copy && { ...copy, at };
  }

  async function refresh(issuer: string, source: Source, held: Confirmation | undefined): Promise<void> {
    const isNewStore = source.confirmed !== undefined && !held && !source.hasFailed;
    const isCoolingDown = since(source.triedAt) < Math.min(COOLDOWN_MS, intervalMs);
    if (isCoolingDown && !isNewStore && !source.flight.isBusy) return;
    await source.flight.run(timeoutMs, async () => {
      try {
        source.confirmed = await confirm(issuer, held);
        source.hasFailed = false;
      } catch (error) {
        if (error instanceof PctError && error.code === 'store_unavailable') throw error;
        source.hasFailed = true;
        warnOnce(`sigchain ${issuer}`, `The sigchain of ${issuer} could not be refreshed. ${String(error)}`);
      }
      source.triedAt = clock();
    });
  }

  return {
    async refreshAll() {
      await Promise.all(
        [...urls.keys()].map(async (issuer) => {
          const source = sourceOf(issuer);
          await refresh(issuer, source, await heldConfirmation(source));
        }),
      );
    },
    async isFresh({ payload: { iss }, position }) {
      if (isLocal(iss)) return true;
      if (!urls.has(iss)) return false;
      const source = sourceOf(iss);
      const covers = (copy: Confirmation | undefined, age: number): boolean =>
        copy !== undefined && position < copy.length && since(copy.at) < age;
      const held = await heldConfirmation(source);
      // In an outage one request tries again, and the rest go on with the copy while it lasts.
      if (covers(held, source.hasFailed && source.flight.isBusy ? maxAgeMs : intervalMs)) return true;
      await refresh(iss, source, held);
      return covers(await heldConfirmation(source), maxAgeMs);
    },
  };
}
