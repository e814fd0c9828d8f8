import type { StreamWitness } from '@pctkit/core/internal';
import type { Context } from 'hono';
import { StreamingApi } from 'hono/utils/stream';

// When its callback throws, `streamSSE` closes the stream just as it would have otherwise. It leaves one of two signs:
// it writes an `error` event if it has an `onError`, and if not, calls `console.error` straight before `close()`. So
// those functions are watched, from the first stream that asks for a token. None changes in what it does.

const ERROR_EVENT = 'event: error\n';

/** For each body that Hono's helpers have closed, whether no error came before that. */
const closings = new WeakMap<object, boolean>();
let watchedLog: typeof console.error | undefined;
let logCount = 0;
let hasJustLogged = false;

function watchHelpers(): void {
  const { write, close } = StreamingApi.prototype;
  StreamingApi.prototype.write = function (this: StreamingApi, input): Promise<StreamingApi> {
    // The event never reaches a stream that the callback or `onError` has closed.
    if (this.closed && typeof input === 'string' && input.startsWith(ERROR_EVENT))
      closings.set(this.responseReadable, false);
    return write.call(this, input);
  };
  StreamingApi.prototype.close = function (this: StreamingApi): Promise<void> {
    const body = this.responseReadable;
    const isClean = console.error === watchedLog && !hasJustLogged && !this.aborted;
    closings.set(body, isClean && closings.get(body) !== false);
    return close.call(this);
  };
}

function watchLog(): void {
  const log = console.error;
  watchedLog = (...values) => {
    logCount++;
    hasJustLogged = true;
    queueMicrotask(() => {
      hasJustLogged = false;
    });
    log.apply(console, values);
  };
  console.error = watchedLog;
}

/** Tells a stream that its handler finished from one that Hono closed after an error. */
export function streamWitness(c: Context): StreamWitness {
  if (!watchedLog) watchHelpers();
  if (console.error !== watchedLog) watchLog();
  const [log, loggedBefore] = [watchedLog, logCount];

  // This is how the helpers answer. Middleware may put another body around theirs.
  let helperBody: object | undefined;
  const { newResponse } = c;
  const noting = (...values: unknown[]): Response => {
    if (values.length === 1 && values[0] instanceof ReadableStream) helperBody ??= values[0];
    return Reflect.apply(newResponse, c, values);
  };
  Object.defineProperty(c, 'newResponse', { configurable: true, writable: true, value: noting });

  const isAskedLate = c.finalized;
  let body: object | null = null;
  let mayHaveClosedUnseen = false;
  let endsInError = false;
  return {
    meet(response) {
      body = helperBody ?? response.body;
      // `streamSSE` sets this header.
      mayHaveClosedUnseen = isAskedLate && !response.url && response.headers.has('transfer-encoding');
    },
    see(chunk) {
      endsInError = String.fromCharCode(...chunk.subarray(0, ERROR_EVENT.length)) === ERROR_EVENT;
    },
    async isWhole() {
      if (endsInError || c.error) return false;
      // A callback that closes the stream in `finally` is seen to have failed only after that.
      await new Promise((resolve) => setTimeout(resolve));
      if (body && closings.has(body)) return closings.get(body) === true;
      // The helper of another copy of Hono closes unseen, so then any error in the log may have been this stream's.
      return helperBody ? console.error === log && logCount === loggedBefore : !mayHaveClosedUnseen;
    },
  };
}
