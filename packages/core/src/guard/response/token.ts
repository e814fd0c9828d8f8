import { warnOnce } from '../../base/refusal/warn.ts';
import type { ResponseBinder } from '../contract.ts';
import { notBound } from './faults.ts';

const NGINX_HEADER_BUFFER = 4096;

/** Whether a response is a whole representation. A cache could pair any other's token with the wrong bytes. */
export const takesToken = (method: string, status: number): boolean =>
  method !== 'HEAD' && status >= 200 && status < 400 && status !== 206 && status !== 304;

export function checkHoldable(contentType: string | null | undefined): void {
  if (contentType && /^\s*text\/event-stream/i.test(contentType)) {
    throw notBound('Server-sent events have no end to hash. Send each event through pct.seal().');
  }
}

/** The headers that give a response its token. */
export async function tokenHeaders(
  binder: ResponseBinder,
  bytes: Uint8Array,
  header: (name: string) => string | undefined,
): Promise<[string, string][]> {
  const token = await binder.sign(bytes, header('content-type'));
  if (token.length > NGINX_HEADER_BUFFER) {
    warnOnce('token-size', 'A response token is over 4 KB, where nginx gives up. Raise proxy_buffer_size.');
  }
  const exposed = header('access-control-expose-headers');
  const isExposed = exposed
    ?.split(',')
    .some((name) => name.trim().toLowerCase() === binder.header.toLowerCase());
  const expose = exposed ? `${exposed}${isExposed ? '' : `, ${binder.header}`}` : binder.header;
  return [
    [binder.header, token],
    ['Access-Control-Expose-Headers', expose],
  ];
}

/** Headers that describe the withheld data, and so must not go out with the error that replaces it. */
export const describesContent = (name: string): boolean =>
  /^(content-(?!security)|etag$|last-modified$|transfer-encoding$|accept-ranges$|location$|expires$)/i.test(
    name,
  );
