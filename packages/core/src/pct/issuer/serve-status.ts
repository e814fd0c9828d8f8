import type { Reply } from '../../base/refusal/error.ts';
import { warnOnce } from '../../base/refusal/warn.ts';
import { LIST_MEDIA_TYPE } from '../status/list.ts';
import { SIGNED_LISTS, type SignedLists } from '../status/signed-lists.ts';
import type { Issuer } from './issuer.ts';

/** The last segment alone counts, since a framework or a proxy may have cut or changed those before it. */
const LIST_NAME = /^[^?#]*\/([\da-f-]{36})(?:$|\?)/;

// Verifiers keep their own copy. One in a proxy would only delay a withdrawal.
const HEADERS = { 'Cache-Control': 'no-cache', 'Access-Control-Allow-Origin': '*' };

const emptyReply = (status: number, headers?: Record<string, string>): Reply => ({
  status,
  headers: { ...HEADERS, ...headers },
  body: null,
});

/** The replies never reject. */
export function statusReplies(
  issuer: Issuer,
): (request: { method?: string; url?: string }) => Promise<Reply> {
  const signedList: SignedLists | undefined = Object(issuer)[SIGNED_LISTS];
  if (!signedList)
    throw new TypeError('statusHandler: pass an issuer from createIssuer() with a "statusUrl".');

  return async ({ method = 'GET', url = '' }) => {
    const name = LIST_NAME.exec(url)?.[1];
    if (!name) return emptyReply(404);
    if (method !== 'GET' && method !== 'HEAD') return emptyReply(405, { Allow: 'GET, HEAD' });
    try {
      const token = await signedList(name);
      if (!token) return emptyReply(404);
      return {
        ...emptyReply(200, { 'Content-Type': LIST_MEDIA_TYPE }),
        body: method === 'GET' ? token : null,
      };
    } catch (error) {
      warnOnce(`status of ${issuer.id}`, 'A status list could not be served.', error);
      return emptyReply(503, { 'Retry-After': '1' });
    }
  };
}

/**
 * A fetch-style handler that serves an issuer's signed status lists, as its store has them at each request. Mount it
 * on every path under the issuer's `statusUrl`. `@pctkit/core/node` has the same for Node handlers.
 *
 * @example
 * const serveStatus = statusHandler(issuer);
 * app.get('/status/*', (c) => serveStatus(c.req.raw));
 */
export function statusHandler(
  issuer: Issuer,
): (request: { method: string; url: string }) => Promise<Response> {
  const replyTo = statusReplies(issuer);
  return async (request) => {
    const { body, ...init } = await replyTo(request);
    return new Response(body, init);
  };
}
