import type { Clock } from '@pctkit/core';
import { aFunction, type Fetch, fetchCopy, isTrustworthyUrl, secondsNow } from '@pctkit/core/internal';
import { aDid } from '@pctkit/did/internal';
import { LruMap } from 'toad-cache';
import * as z from 'zod/mini';
import { MAX_LIST_BYTES, readCredential, readPlainBytes, type StatusList } from './status-list.ts';

interface Formatted {
  /** `w3c`, the default, is a Bitstring Status List credential. `bytes` is the bitstring alone. */
  format?: 'w3c' | 'bytes';
}

export interface RemoteList extends Formatted {
  /** https, or http on loopback. */
  url: string;
  /** How long a copy is used, and so how late a revocation may take effect. A cache's `Age` counts. By default every call fetches it. */
  maxAgeMs?: number;
  fetch?: Fetch;
}

export interface SavedList extends Formatted {
  document: Uint8Array;
}

/** A URL, or `store` for an issuer whose indexes are revoked in this very store. */
export type StatusListSource = 'store' | (string & {}) | RemoteList | SavedList;

/** By the DID of a receipt's issuer, since each issuer numbers its own receipts. */
export type StatusLists =
  | Readonly<Record<string, StatusListSource>>
  | ((issuer: string) => StatusListSource | undefined | Promise<StatusListSource | undefined>);

const aUrl = z.custom(isTrustworthyUrl);
const format = z.optional(z.enum(['w3c', 'bytes']));

export const sourceSchema = z.union([
  z.literal('store'),
  aUrl,
  z.strictObject({
    url: aUrl,
    format,
    maxAgeMs: z.optional(z.int().check(z.minimum(0))),
    fetch: z.optional(aFunction),
  }),
  z.strictObject({ document: z.custom(ArrayBuffer.isView), format }),
]);

export const statusListsSchema = z.custom(
  (value) => typeof value === 'function' || z.safeParse(z.record(aDid, sourceSchema), value).success,
  'must map each DID to an https URL, "store", { url, format, maxAgeMs } or { document, format }, or be a function',
);

const read = async (document: Uint8Array, { format }: Formatted): Promise<StatusList> =>
  format === 'bytes' ? readPlainBytes(document) : readCredential(document);

// Held for the whole process, since on Workers a guard is built for each request.
const copies = new LruMap<{ list: StatusList; asOf: number; fetch?: Fetch }>(64);

/** A request fetches for itself: a fetch that another began earlier could miss a revocation. */
export async function loadList(
  source: RemoteList | SavedList,
  { clock, timeoutMs }: { clock: Clock; timeoutMs: number },
): Promise<StatusList> {
  if ('document' in source) return read(source.document, source);
  const { url, fetch, maxAgeMs = 0 } = source;
  const key = `${source.format} ${url}`;
  const askedAt = clock();
  const copy = copies.get(key);
  const isFresh =
    copy &&
    Math.abs(askedAt - copy.asOf) < Math.min(maxAgeMs, copy.list.ttlMs) &&
    secondsNow(clock) <= copy.list.validUntil;
  if (isFresh && copy.fetch === fetch) return copy.list;

  const accept = source.format === 'bytes' ? 'application/octet-stream' : 'application/vc, application/json';
  const { bytes, ageMs } = await fetchCopy(url, {
    fetch,
    timeoutMs,
    maxSize: MAX_LIST_BYTES,
    accept,
    maxAgeMs,
  });
  const list = await read(bytes, source);
  const asOf = askedAt - ageMs;
  const held = copies.get(key);
  const isNewest = !held || held.fetch !== fetch || held.asOf <= asOf;
  if (maxAgeMs > 0 && isNewest) copies.set(key, { list, asOf, fetch });
  return list;
}
