import { readStream } from '../bytes/read-stream.ts';
import { NO_BYTES } from '../bytes/view.ts';
import { withDeadline } from '../time/deadline.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface FetchDocumentOptions {
  fetch?: Fetch | undefined;
  timeoutMs: number;
  maxSize: number;
  accept: string;
}

export interface FetchedCopy {
  bytes: Uint8Array;
  /** How long a cache on the way had held it, by its `Age`. Whoever keeps the copy counts this as spent. */
  ageMs: number;
}

/** What a reader that keeps no copy allows, since a proxy may put a small `Age` on an answer that it has just fetched. */
const PASSING_AGE_MS = 10_000;

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** Whether a URL is fit to take trust from: https, or http on loopback, and without credentials. */
export function isTrustworthyUrl(value: unknown): value is string {
  if (typeof value !== 'string' || !URL.canParse(value)) return false;
  const { protocol, hostname, username, password } = new URL(value);
  return (
    !username && !password && (protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname)))
  );
}

/** workerd throws on `cache` under a compatibility date before 2024-11-11. */
function takesCacheMode(url: string): boolean {
  try {
    return Boolean(new Request(url, { cache: 'no-store' }));
  } catch {
    return false;
  }
}

/** `cache` is for the runtime's own cache, and the headers are for proxies. */
function uncached(url: string, accept: string): RequestInit & { next: object } {
  // A browser adds these headers itself. Set by hand, they would need a CORS preflight.
  const isBrowser = 'crossOriginIsolated' in globalThis;
  return {
    headers: isBrowser ? { accept } : { accept, 'cache-control': 'no-cache', pragma: 'no-cache' },
    ...(takesCacheMode(url) && { cache: 'no-store' }),
    // A Next.js route's `fetchCache = 'force-cache'` overrules `no-store`. This is how Next.js exempts its own fetches.
    next: { internal: true },
  };
}

/** Where several caches have each added an `Age`, the greatest counts. */
function ageOf({ headers }: Response): number {
  const ages = headers?.get('age')?.match(/\d+/g) ?? [];
  return 1000 * Math.max(0, ...ages.map(Number));
}

/**
 * GETs a small document past every cache, within a time and size limit. It follows no redirect, and rejects
 * on anything but a 200, or on a copy that a cache has held for over `maxAgeMs` all the same.
 */
export async function fetchCopy(
  url: string,
  options: FetchDocumentOptions & { maxAgeMs?: number },
): Promise<FetchedCopy> {
  const { fetch: send = fetch, timeoutMs, maxSize, accept, maxAgeMs = Number.POSITIVE_INFINITY } = options;
  const cancel = new AbortController();
  try {
    return await withDeadline(timeoutMs, async () => {
      const response = await send(url, {
        ...uncached(url, accept),
        redirect: 'manual',
        signal: cancel.signal,
      });
      if (response.status !== 200) throw new Error(`The server answered ${response.status}.`);
      const ageMs = ageOf(response);
      if (ageMs > (maxAgeMs || PASSING_AGE_MS)) {
        throw new Error(
          `A cache answered with a copy that is ${ageMs / 1000} s old. Serve it with "Cache-Control: no-cache", or raise "maxAgeMs".`,
        );
      }
      const read = response.body
        ? await readStream(response.body, maxSize)
        : { bytes: NO_BYTES, fault: undefined };
      if (!read.fault) return { bytes: read.bytes, ageMs };
      throw new Error(
        read.fault === 'too_large' ? `The answer is over ${maxSize} bytes.` : 'The answer was cut short.',
      );
    });
  } catch (error) {
    cancel.abort();
    throw error;
  }
}

/** The bytes of `fetchCopy`, for packages at versions that ask for no more. */
export async function fetchDocument(url: string, options: FetchDocumentOptions): Promise<Uint8Array> {
  return (await fetchCopy(url, options)).bytes;
}
