import { decodeText } from '../../base/bytes/text.ts';
import { perFetch } from '../../base/document/copies.ts';
import { fetchCopy } from '../../base/document/fetch.ts';
import type { Clock } from '../../base/time/clock.ts';
import { SingleFlight } from '../../base/time/single-flight.ts';
import type { KeySource } from '../../keys/key-set.ts';
import type { StatusTrust } from '../../keys/trust.ts';
import { baseOf } from './address.ts';
import {
  isOlder,
  isSigned,
  LIST_MEDIA_TYPE,
  MAX_LIST_SIZE,
  readList,
  SIGNATURE_SECONDS,
  type StatusList,
} from './list.ts';

/** One issuer's lists, as a verifier sees them. */
export interface RemoteLists {
  base: string;
  /**
   * The list at `uri`, which must be under `base`. With `isUrgent`, no copy will do.
   *
   * @throws Error, saying why there is no list that is fresh enough
   */
  load(uri: string, isUrgent?: boolean): Promise<StatusList>;
  /** The last list that came from `uri`, however old. */
  last(uri: string): Promise<StatusList | undefined>;
}

export interface Timing {
  clock: Clock;
  timeoutMs: number;
  clockTolerance: number;
}

interface Remote {
  /** `asOf` is when the list left its origin. */
  copy?: { list: StatusList; asOf: number };
  /** Set if the last fetch failed. */
  failure?: { error: unknown; at: number } | undefined;
  flight: SingleFlight;
}

const DEFAULT_MAX_AGE_MS = 60_000;
const RETRY_MS = 1000;

const remoteFor = perFetch<Remote>(256, () => ({ flight: new SingleFlight() }));

export function remoteLists(
  issuer: string,
  { statusUrl, statusMaxAgeMs, fetch }: StatusTrust & { statusUrl: string | URL },
  keys: KeySource,
  { clock, timeoutMs, clockTolerance }: Timing,
): RemoteLists {
  const maxAgeMs = statusMaxAgeMs ?? DEFAULT_MAX_AGE_MS;
  const remoteAt = (uri: string): Remote => remoteFor(fetch, `${issuer} ${uri}`);
  // A clock that was set back must not keep a copy fresh.
  const since = (time: number): number => Math.abs(clock() - time);

  /**
   * Anyone on the way can serve an old list, so its age is also judged by what its issuer signed. pctkit signs afresh
   * every few seconds. Others sign when something changes, and say with `exp` how long that holds.
   */
  function timeFault({ iat, exp, revision }: StatusList): string | undefined {
    const now = clock() / 1000;
    if (now >= exp) return 'It has expired.';
    if (iat - now > clockTolerance) return 'Its "iat" is in the future.';
    if (revision === undefined && exp < Number.MAX_VALUE) return undefined;
    const isRecent = now - iat <= maxAgeMs / 1000 + SIGNATURE_SECONDS + clockTolerance;
    return isRecent ? undefined : 'It is stale: its "iat" is older than "statusMaxAgeMs".';
  }

  /** Verifiers that trust other keys share the copy, and a key may have been revoked since it came. */
  async function freshList({ copy }: Remote): Promise<StatusList | undefined> {
    if (!copy || timeFault(copy.list)) return undefined;
    const isFresh = since(copy.asOf) < (statusMaxAgeMs ?? Math.min(maxAgeMs, copy.list.ttl * 1000));
    return isFresh && (await isSigned(copy.list, keys)) ? copy.list : undefined;
  }

  async function refresh(uri: string, remote: Remote): Promise<void> {
    try {
      const askedAt = clock();
      const limits = { fetch, timeoutMs, maxSize: MAX_LIST_SIZE, accept: LIST_MEDIA_TYPE, maxAgeMs };
      const { bytes, ageMs } = await fetchCopy(uri, limits);
      const list = await readList(decodeText(bytes).trim(), uri, keys);
      const fault = timeFault(list);
      if (fault) throw new Error(fault);
      const held = remote.copy?.list;
      if (held && isOlder(list, held) && (await isSigned(held, keys)))
        throw new Error('It is older than one that came before.');
      remote.copy = { list, asOf: askedAt - ageMs };
      remote.failure = undefined;
    } catch (error) {
      remote.failure = { error, at: clock() };
    }
  }

  return {
    base: baseOf(statusUrl),
    async last(uri) {
      const list = remoteAt(uri).copy?.list;
      return list && (await isSigned(list, keys)) ? list : undefined;
    },
    async load(uri, isUrgent) {
      const remote = remoteAt(uri);
      // The first fetch that is joined may have begun before this call. The second cannot have.
      for (let joined = 0; joined < 2; joined++) {
        if (!isUrgent) {
          const list = await freshList(remote);
          if (list) return list;
          if (remote.failure && since(remote.failure.at) < Math.min(RETRY_MS, maxAgeMs)) break;
        }
        if ((await remote.flight.run(timeoutMs, () => refresh(uri, remote))) === 'ran') break;
      }
      if (remote.failure) throw remote.failure.error;
      const list = remote.copy?.list;
      if (list && !timeFault(list) && (await isSigned(list, keys))) return list;
      throw new Error('It is stale, or its key is not trusted here.');
    },
  };
}
