import type { PctFetchOptions } from '@pctkit/core';
import type { PerRequest } from '@pctkit/core/guard';
import {
  aFunction,
  checkOptions,
  redirectOf,
  requestOf,
  resolveOption,
  secondsNow,
  senderOf,
} from '@pctkit/core/internal';
import { type CryptoKey, calculateJwkThumbprint, exportJWK, SignJWT } from 'jose';
import * as z from 'zod/mini';
import { textOrFunction } from '../registry/registry.ts';
import { athOf, targetOf } from './channel.ts';
import { type PresentOptions, present, presentShape } from './present.ts';
import { PRESENTATION_HEADER } from './read.ts';

export interface PcapFetchOptions
  extends Omit<PresentOptions, 'action' | 'resource' | 'purpose' | 'channelBinding'> {
  action: PerRequest<string, Request>;
  resource: PerRequest<string, Request>;
  purpose?: PerRequest<string | undefined, Request>;
  /** An ECDSA P-256 key pair. Each request is then bound to it with `dpop:v1`, and carries a proof. */
  dpopKey?: { privateKey: CryptoKey; publicKey: CryptoKey };
  fetch?: PctFetchOptions['fetch'];
}

export type PcapFetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

const isP256Pair = (pair: unknown): boolean =>
  ['privateKey', 'publicKey'].every((half) => Object(pair)[half]?.algorithm?.namedCurve === 'P-256');

const optionsSchema = z.strictObject({
  ...presentShape,
  action: textOrFunction,
  resource: textOrFunction,
  purpose: z.optional(textOrFunction),
  dpopKey: z.optional(z.custom(isP256Pair, 'must be an ECDSA P-256 key pair from crypto.subtle')),
  fetch: z.optional(aFunction),
});

async function proofHeaders(
  request: Request,
  terms: PresentOptions,
  key: PcapFetchOptions['dpopKey'],
): Promise<Record<string, string>> {
  if (!key) return { [PRESENTATION_HEADER]: await present(terms) };
  const jwk = await exportJWK(key.publicKey);
  const channelBinding = { profile: 'dpop:v1', value: await calculateJwkThumbprint(jwk) };
  const presentation = await present({ ...terms, channelBinding });
  const proof = await new SignJWT({
    jti: crypto.randomUUID(),
    htm: request.method,
    htu: targetOf(request.url),
    iat: secondsNow(terms.clock),
    ath: await athOf(presentation),
  })
    .setProtectedHeader({ alg: 'ES256', typ: 'dpop+jwt', jwk })
    .sign(key.privateKey);
  return { [PRESENTATION_HEADER]: presentation, DPoP: proof };
}

/**
 * A `fetch` that presents a grant, with a new presentation for each request.
 *
 * @example
 * const send = pcapFetch({ holder: runner, grant: ref, enforcer: gateway.did,
 *   action: 'deploy:to_env', resource: 'https://api.example/envs/staging' });
 * await send('https://api.example/deploy', { method: 'POST' });
 */
export function pcapFetch(options: PcapFetchOptions): PcapFetch {
  checkOptions('pcapFetch', optionsSchema, options);
  const { fetch: given, dpopKey, ...fixed } = options;
  const send = senderOf(given);
  return async (input, init) => {
    const request = requestOf(input, init);
    const terms = {
      ...fixed,
      action: await resolveOption(options.action, request),
      resource: await resolveOption(options.resource, request),
      purpose: await resolveOption(options.purpose, request),
    };
    const headers = new Headers(request.headers);
    for (const [name, value] of Object.entries(await proofHeaders(request, terms, dpopKey)))
      headers.set(name, value);
    return send(new Request(request, { headers, redirect: redirectOf(request, init) }), init);
  };
}
