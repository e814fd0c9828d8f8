import { readStream } from '../../base/bytes/read-stream.ts';
import { encodeUtf8, NO_BYTES, tagOf, unshared } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';
import { requestOf } from '../client/send.ts';

type Whole = string | Uint8Array<ArrayBuffer> | Blob | null;

/** A request that its caller can no longer change, so that what is sent is what was decided on. */
export interface Outgoing {
  url: URL;
  method: string;
  headers: Headers;
  body: Whole | ReadableStream<Uint8Array>;
  /** The rest of the caller's init, such as `signal` and undici's `dispatcher`. */
  init: RequestInit;
  /** Set while `body` is a stream that is to be read whole, so that it keeps its length and can follow a redirect. */
  madeFrom?: 'value' | 'request' | undefined;
}

/** For a `Request` that only encodes a body. The real URL may hold a password, which its constructor would quote. */
const ANY_URL = 'https://unsent.invalid/';

const isStream = (body: unknown): boolean =>
  tagOf(body) === 'ReadableStream' || Symbol.asyncIterator in Object(body);

const isText = (body: unknown): body is string | null | undefined =>
  typeof body === 'string' || body === null || body === undefined;

/** The arguments of `fetch`, copied before anything is awaited. */
export function outgoingOf(input: string | URL | Request, given: RequestInit | undefined): Outgoing {
  // Each is named, since `given` may be a `Request`, whose members a rest pattern does not see.
  const { method = 'GET', headers, body, signal, redirect, ...rest } = given ?? {};
  const isRequest = tagOf(input) === 'Request';
  const url = new URL(isRequest ? (input as Request).url : String(input));
  // Making a `Request` costs more than the whole decision, and text or a `Blob` cannot change.
  if (!isRequest && (isText(body) || body instanceof Blob))
    return {
      url,
      method,
      headers: new Headers(headers),
      body: body ?? null,
      init: { ...rest, signal, redirect },
    };

  const request = requestOf(isRequest ? input : ANY_URL, given);
  const source = isText(body) && typeof body !== 'string' ? 'request' : 'value';
  return {
    url,
    method: request.method,
    headers: new Headers(request.headers),
    body: request.body,
    init: { ...rest, signal: request.signal, redirect: request.redirect },
    madeFrom: isStream(body) ? undefined : source,
  };
}

/** Lets go of a body that will not be sent. */
export function discardBody({ body }: Outgoing): void {
  if (body instanceof ReadableStream) body.cancel().catch(() => {});
}

/**
 * The request, with a body that can be read again. `maxSize` bounds one that was not in memory already.
 *
 * @throws PctError `body_too_large` or `body_invalid`
 */
export async function withWholeBody(outgoing: Outgoing, maxSize: number): Promise<Outgoing> {
  const { body, init, madeFrom } = outgoing;
  if (!(body instanceof ReadableStream)) return outgoing;
  const limit = madeFrom === 'value' ? Number.POSITIVE_INFINITY : maxSize;
  const read = await readStream(body, limit, undefined, init.signal ?? undefined);
  if (!read.fault) return { ...outgoing, body: unshared(read.bytes), madeFrom: undefined };
  read.rest.cancel().catch(() => {});
  init.signal?.throwIfAborted();
  throw read.fault === 'too_large'
    ? new PctError(
        'body_too_large',
        `The outgoing body is over ${maxSize} bytes. Raise the egress's "maxBodySize".`,
      )
    : new PctError('body_invalid', 'The stream of the outgoing body failed. Send the request again.');
}

/** For a request whose body is whole. */
export const copyOf = ({ url, method, headers, body }: Outgoing): Request =>
  new Request(url, { method, headers, body });

/** The bytes of a whole body, and the type that `fetch` will send them under. */
export async function contentOf({
  headers,
  body,
}: Outgoing): Promise<{ bytes: Uint8Array; type: string | null }> {
  const type = headers.get('content-type');
  if (typeof body === 'string') return { bytes: encodeUtf8(body), type: type ?? 'text/plain;charset=UTF-8' };
  if (body instanceof Blob)
    return { bytes: new Uint8Array(await body.arrayBuffer()), type: type ?? (body.type || null) };
  return { bytes: (body as Uint8Array | null) ?? NO_BYTES, type };
}

/** The arguments that send it, and follow no redirect. */
export function argumentsOf({ url, method, headers, body, init }: Outgoing): [string, RequestInit] {
  const streaming = body instanceof ReadableStream && { duplex: 'half' as const };
  return [url.href, { ...init, ...streaming, method, headers, body, redirect: 'manual' }];
}
