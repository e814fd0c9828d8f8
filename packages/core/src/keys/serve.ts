import type { Awaitable } from '../base/platform/contract.ts';
import type { Reply } from '../base/refusal/error.ts';
import type { Jwks } from './key-set.ts';

/** An issuer or a key registry. */
export interface JwksSource {
  jwks(): Awaitable<Jwks>;
}

export async function jwksReply(source: JwksSource, method = 'GET'): Promise<Reply> {
  if (method !== 'GET' && method !== 'HEAD')
    return { status: 405, headers: { Allow: 'GET, HEAD' }, body: null };
  return {
    status: 200,
    // Verifiers keep their own copy. One in a proxy would only delay a rotation or a revocation.
    headers: { 'Content-Type': 'application/jwk-set+json', 'Cache-Control': 'no-cache' },
    body: method === 'GET' ? JSON.stringify(await source.jwks()) : null,
  };
}

/**
 * A fetch-style handler that serves the public key set, as it is at each request. `@pctkit/core/node` has
 * the same for Node handlers.
 *
 * @example
 * const serveKeys = jwksHandler(issuer);
 * app.get('/jwks.json', (c) => serveKeys(c.req.raw));
 */
export function jwksHandler(source: JwksSource): (request?: { method: string }) => Promise<Response> {
  return async (request) => {
    const { body, ...init } = await jwksReply(source, request?.method);
    return new Response(body, init);
  };
}
