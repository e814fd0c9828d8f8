import { perFetch } from '../base/document/copies.ts';
import { type Fetch, fetchCopy } from '../base/document/fetch.ts';
import { warnOnce } from '../base/refusal/warn.ts';
import type { Clock } from '../base/time/clock.ts';
import { SingleFlight } from '../base/time/single-flight.ts';
import {
  inherit,
  type KeyAnswer,
  type KeySet,
  type KeySource,
  type LookUp,
  lookUpIn,
  parseKeySet,
  whySkipped,
} from './key-set.ts';
import type { RevocationTest } from './revoked.ts';

export interface RemoteKeys {
  /** Where the issuer serves its key set: https, or http on loopback. */
  jwksUrl: string | URL;
  fetch?: Fetch;
  /** The age at which the set is fetched again, and so how long a withdrawn key still works. 5 minutes by default. */
  maxAgeMs?: number;
  /** The least time between fetches for an unknown `kid`, or in an outage. 30 seconds by default. */
  cooldownMs?: number;
  /** How long past `maxAgeMs` the last good set is used while fetches fail. 1 hour by default. */
  maxOutageMs?: number;
}

const MAX_SET_SIZE = 512 * 1024;
/** With no set to fall back on every request is refused, so the next try comes sooner. */
const COLD_RETRY_MS = 1000;
const NEVER = Number.NEGATIVE_INFINITY;

class Remote {
  set: KeySet | undefined;
  /** When the set left its origin. */
  fetchedAt = NEVER;
  failedAt = NEVER;
  /** When a fetch last failed to turn up a wanted `kid`. */
  missedAt = NEVER;
  readonly flight = new SingleFlight();
}

const remoteFor = perFetch(2000, () => new Remote());

export function remoteKeys(
  options: RemoteKeys,
  isRefused: RevocationTest,
  clock: Clock,
  timeoutMs: number,
): KeySource {
  const { fetch, maxAgeMs = 300_000, cooldownMs = 30_000, maxOutageMs = 3_600_000 } = options;
  const url = String(options.jwksUrl);
  const remote = remoteFor(fetch, url);
  // A clock that was set back must not keep a set fresh.
  const since = (time: number): number => Math.abs(clock() - time);
  const usableSet = (): KeySet | undefined =>
    since(remote.fetchedAt) <= maxAgeMs + maxOutageMs ? remote.set : undefined;

  async function refresh(): Promise<void> {
    try {
      const accept = 'application/jwk-set+json, application/json';
      const copy = await fetchCopy(url, { fetch, timeoutMs, maxSize: MAX_SET_SIZE, accept, maxAgeMs });
      const set = parseKeySet(copy.bytes);
      if (remote.set && since(remote.fetchedAt) < copy.ageMs) {
        // A cache's older copy must not bring a withdrawn key back.
        remote.set = inherit(remote.set, set);
      } else {
        remote.set = remote.set ? inherit(set, remote.set) : set;
        remote.fetchedAt = clock() - copy.ageMs;
      }
      remote.failedAt = NEVER;
    } catch (error) {
      remote.failedAt = clock();
      warnOnce(`keys ${url}`, `The key set at ${url} could not be loaded. ${String(error)}`);
    }
  }

  let view: { set: KeySet; lookUp: LookUp } | undefined;

  function answer(kid: string): KeyAnswer {
    const { set } = remote;
    if (!set) return isRefused(kid) ? 'key_revoked' : 'keys_unavailable';
    if (view?.set !== set) view = { set, lookUp: lookUpIn(set, isRefused) };
    const found = view.lookUp(kid);
    if (found !== 'key_revoked' && !usableSet()) return 'keys_unavailable';
    // In an outage a new key cannot be told from a false one, and the caller should try again.
    return found === 'key_unknown' && remote.failedAt !== NEVER ? 'keys_unavailable' : found;
  }

  async function answerAfterFetch(kid: string): Promise<KeyAnswer> {
    const fetchFor = async (): Promise<void> => {
      await refresh();
      if (answer(kid) === 'key_unknown') remote.missedAt = clock();
    };
    const part = await remote.flight.run(timeoutMs, fetchFor);
    // A fetch that another request began may date from before this key was made.
    if (part === 'joined' && answer(kid) === 'key_unknown' && since(remote.missedAt) >= cooldownMs) {
      await remote.flight.run(timeoutMs, fetchFor);
    }
    return answer(kid);
  }

  const keys: KeySource = (kid) => {
    const known = answer(kid);
    const isFresh = since(remote.fetchedAt) < maxAgeMs;
    if (known === 'key_revoked' || (isFresh && typeof known === 'object')) return known;
    if (isFresh && known === 'key_unknown' && since(remote.missedAt) < cooldownMs) return known;
    if (remote.failedAt !== NEVER) {
      const isResting =
        since(remote.failedAt) < (usableSet() ? cooldownMs : Math.min(cooldownMs, COLD_RETRY_MS));
      // In an outage one request tries again, and the rest go on with the last good set.
      if (isResting || (remote.flight.isBusy && typeof known === 'object')) return known;
    }
    return answerAfterFetch(kid);
  };
  keys.explain = (kid) => remote.set && whySkipped(remote.set, kid);
  return keys;
}
