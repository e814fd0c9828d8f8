import { tagOf } from '../../base/bytes/view.ts';
import type { Around } from '../../guard/contract.ts';
import { isEventStream } from '../../guard/response/event-stream.ts';

/** What makes an async iterator or a Node stream run its producer's code. */
const READING_METHODS = ['next', 'return', 'throw', '_read'];

function webStreamWithin(around: Around, source: ReadableStream): ReadableStream {
  const reader = source.getReader();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await around(() => reader.read());
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => around(() => reader.cancel(reason)),
    },
    { highWaterMark: 0 },
  );
}

/** A runtime gives text, bytes or a file as a byte stream, and an app's own stream is seldom one. */
function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** One that was fetched runs none of the app's code. */
function responseWithin(around: Around, response: Response, keepsLength: boolean): Response {
  const { url, headers, body } = response;
  if (url || !body || body.locked) return response;
  if (keepsLength && !isEventStream(headers.get('content-type')) && isByteStream(body)) return response;
  const copy = new Response(webStreamWithin(around, body), response);
  // Such as the decision that `pctFetch` puts on it.
  const added = Object.entries(Object.getOwnPropertyDescriptors(response)).filter(
    ([name]) => !(name in copy),
  );
  return Object.defineProperties(copy, Object.fromEntries(added));
}

/** As tRPC makes one. */
interface Observable {
  subscribe(observer: unknown): unknown;
  pipe(...operators: ((source: Observable) => Observable)[]): Observable;
}

const isObservable = (source: object): source is Observable =>
  ['subscribe', 'pipe'].every(
    (name) => typeof Object.getOwnPropertyDescriptor(source, name)?.value === 'function',
  );

/** It may serve many requests, so it is copied and not changed. */
function observableWithin(around: Around, source: Observable): Observable {
  const copy: Observable = {
    ...source,
    subscribe: (observer) => around(() => source.subscribe(observer)),
    pipe: (...operators) => operators.reduce((piped, operator) => operator(piped), copy),
  };
  return copy;
}

/**
 * A generator, a stream or an observable runs its code when it is read, holding what its reader holds, which may be only a part of
 * what its maker did. This gives one that is read within `around`. Any other value is returned as it is.
 *
 * `keepsLength` leaves alone a response that looks finished, since its copy would lose its length. One that is made
 * from a generator looks so too, so this is only for a reader that holds as much as `around` does, or nothing.
 */
export function readWithin<T>(around: Around, body: T, { keepsLength = false } = {}): T {
  if (body instanceof ReadableStream) return body.locked ? body : (webStreamWithin(around, body) as T);
  if (body instanceof Response || tagOf(body) === 'Response')
    return responseWithin(around, body as Response, keepsLength) as T;
  const source = Object(body);
  if (!(Symbol.asyncIterator in source))
    return isObservable(source) ? (observableWithin(around, source) as T) : body;
  for (const name of READING_METHODS) {
    const method = source[name];
    if (typeof method === 'function')
      Reflect.set(source, name, (...values: unknown[]) => around(() => method.apply(source, values)));
  }
  return body;
}
