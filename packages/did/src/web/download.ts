import { PctError } from '@pctkit/core';
import { type Fetch, fetchCopy, parseJson, withDeadline } from '@pctkit/core/internal';
import { platform } from '#did-platform';
import { unreachable, unresolvable } from '../document/failure.ts';
import { checkedAddresses } from './addresses.ts';
import { documentUrl } from './location.ts';
import type { DidWebOptions } from './options.ts';

const MAX_DEPTH = 32;

const isTransient = (status: number): boolean => status >= 500 || status === 408 || status === 429;

/** A did:web's document, as JSON that is yet to be checked. */
export async function downloadDocument(
  did: string,
  web: DidWebOptions,
  timeoutMs: number,
): Promise<{ document: unknown; ageMs: number }> {
  const { fetch: send = platform.fetch, maxSize = 64 * 1024, maxAgeMs } = web;
  const url = documentUrl(did);
  let size = 0;

  const guarded: Fetch = async (href, init) => {
    // A look-up cannot be aborted, and one that answers late must start no request.
    const addresses = await withDeadline(timeoutMs, () => checkedAddresses(url, web));
    const { status, headers, body, redirected } = await send(href, init, addresses);
    if (redirected || (status !== 200 && !isTransient(status))) {
      throw unresolvable('The did:web host has no document there. Serve did.json with no redirect.');
    }
    const meter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        size += chunk.length;
        controller.enqueue(chunk);
      },
    });
    return new Response(body?.pipeThrough(meter), { status, headers });
  };

  const accept = 'application/did+json, application/json';
  const { bytes, ageMs } = await fetchCopy(url.href, {
    fetch: guarded,
    timeoutMs,
    maxSize,
    accept,
    maxAgeMs,
  }).catch((cause: unknown) => {
    if (cause instanceof PctError && cause.code === 'did_unresolvable') throw cause;
    if (size > maxSize) throw unresolvable(`The DID document is over ${maxSize} bytes. Shorten it.`);
    throw unreachable(
      'The did:web host failed, did not answer in time, or gave an old copy from a cache.',
      cause,
    );
  });
  try {
    return { document: parseJson(bytes, MAX_DEPTH), ageMs };
  } catch {
    throw unresolvable('The DID document is not sound JSON. Correct the did.json on its host.');
  }
}
