import { PctError } from '../../base/refusal/error.ts';
import { warnOnce } from '../../base/refusal/warn.ts';
import type { ResponseBinder } from '../contract.ts';

const NGINX_HEADER_BUFFER = 4096;

/** Whether a response is a whole representation. A cache could pair any other's token with the wrong bytes. */
export const takesToken = (method: string, status: number): boolean =>
  method !== 'HEAD' && status >= 200 && status < 400 && status !== 206 && status !== 304;

export const notBound = (reason: string, cause?: unknown): PctError =>
  new PctError(
    'response_not_bound',
    `The response was withheld, as it could not be given its token. ${reason}`,
    {
      cause,
    },
  );

export const responseTooLarge = (limit: number): PctError =>
  notBound(`It is larger than ${limit} bytes. Raise maxResponseSize, or issue a token for the stream.`);

export const streamFailed = (): PctError => notBound('Its stream failed.');

/** Why a response's `Content-Encoding` could not be undone, in words for the server's owner and not for a sender. */
export function undecodable(error: unknown, maxSize: number): PctError {
  if (error instanceof PctError && error.code === 'body_too_large') return responseTooLarge(maxSize);
  return notBound(
    'Its Content-Encoding could not be undone. Have the compression middleware, or the server that was fetched, use gzip.',
    error,
  );
}

export const tooLateToBind = (): PctError =>
  notBound('Ask for the token before the first byte of the response is written.');

export function checkHoldable(contentType: string | null | undefined): void {
  if (contentType && /^\s*text\/event-stream/i.test(contentType)) {
    throw notBound('Server-sent events have no end to hash. Send each event through pct.seal().');
  }
}

/** Any failure on the way to a token, as the error that the client gets instead of the data. */
export function asBindingFailure(error: unknown): PctError {
  if (error instanceof PctError && ['response_not_bound', 'store_unavailable'].includes(error.code))
    return error;
  if (error instanceof PctError) return notBound(error.message, error);
  console.error('pctkit: A response token could not be signed.', error);
  return notBound("Signing failed; the server's log has the cause.", error);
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
