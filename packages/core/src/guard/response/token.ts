import { warnOnce } from '../../base/refusal/warn.ts';
import type { ResponseBinder } from '../contract.ts';
import { isEventStream } from './event-stream.ts';
import { notBound } from './faults.ts';

const NGINX_HEADER_BUFFER = 4096;

/** Whether a response is a whole representation. A cache could pair any other's token with the wrong bytes. */
export const takesToken = (method: string, status: number): boolean =>
  method !== 'HEAD' && status >= 200 && status < 400 && status !== 206 && status !== 304;

export function checkHoldable(contentType: string | null | undefined): void {
  if (isEventStream(contentType)) {
    throw notBound(
      'Server-sent events cannot be held for a header. Pass "stream: true", or send each event through pct.seal().',
    );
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
  return [[binder.header, token], exposing(binder.header, header('access-control-expose-headers'))];
}

/** The header that lets a browser's script read `name`, as well as those that are `exposed` already. */
export function exposing(name: string, exposed: string | null | undefined): [string, string] {
  const isExposed = exposed?.split(',').some((listed) => listed.trim().toLowerCase() === name.toLowerCase());
  return ['Access-Control-Expose-Headers', exposed ? `${exposed}${isExposed ? '' : `, ${name}`}` : name];
}

/** Headers that describe the withheld data, and so must not go out with the error that replaces it. */
export const describesContent = (name: string): boolean =>
  /^(content-(?!security)|etag$|last-modified$|transfer-encoding$|accept-ranges$|location$|expires$)/i.test(
    name,
  );
