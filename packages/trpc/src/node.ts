import { IncomingMessage, type ServerResponse } from 'node:http';
import type { PctError } from '@pctkit/core';
import { type BodyLimits, isPreflight } from '@pctkit/core/guard';
import { beforeSignature, checkBodyLimits } from '@pctkit/core/internal';
import { isBodyTaken, nodeRequest } from '@pctkit/core/node';
import { Batch, type PctContext } from './batch.ts';

/** No more than a socket buffers anyway. */
const SMALL_BODY = 64 * 1024;
/** How long a larger body waits for its guards, which may stand behind a slow `createContext`. */
const GUARD_WAIT_MS = 250;
/** How much longer it counts as a stranger's, or waits if there is no room for it. */
const LATE_GUARD_WAIT_MS = 2000;

/**
 * tRPC's Node adapter drains a request at once, signed or not. It takes a stream in `req.body` instead, so
 * it gets one that stays empty until a guard has allowed a call, or a call turns out to have no guard.
 */
function feedOnDemand(req: IncomingMessage, res: ServerResponse, batch: Batch, limits: BodyLimits): void {
  // The feed must not read from the socket or close it, as an `IncomingMessage` otherwise would.
  const detached = { _read() {}, _destroy: (_error: unknown, done: () => void) => done() };
  const feed = Object.assign(new IncomingMessage(req.socket), detached);
  const { request } = batch;
  let isFeeding = false;
  let isWanted = false;
  let stopWaiting = (): void => {};

  async function startFeeding(): Promise<void> {
    if (isFeeding || res.writableEnded) return;
    isFeeding = true;
    const bytes = await beforeSignature(request, () => request.body(limits)).catch(() => undefined);
    if (bytes) {
      feed.push(bytes);
      feed.push(null);
      req.resume();
      return;
    }
    // A guard reports a bad body itself. An unguarded procedure reads on, as it would without pctkit. The feed
    // of an aborted upload never ends, or a procedure would take the part for the whole. Once the response
    // is out, as after a refusal, the rest is dropped.
    if (res.writableEnded) return;
    const forward = (chunk: Buffer): void => void (res.writableEnded || feed.push(chunk));
    req.on('data', forward).once('end', () => req.aborted || res.writableEnded || feed.push(null));
  }

  /** A guard may yet come and refuse, so what is read on a guess stays in the budget until that is known. */
  async function feedOnGuess(): Promise<void> {
    const isBusy = await request.body(limits).then(
      () => false,
      (error: PctError) => error.code === 'server_busy',
    );
    if (!isBusy) await startFeeding();
    if (res.writableEnded || res.closed || isWanted) return;
    await new Promise<void>((resolve) => {
      stopWaiting = resolve;
      res.once('close', resolve);
      setTimeout(resolve, LATE_GUARD_WAIT_MS).unref();
    });
    if (!batch.isAllGuarded) await startFeeding();
  }

  batch.onInputWanted = () => {
    isWanted = true;
    stopWaiting();
    void startFeeding();
  };
  function feedIfUnguarded(): void {
    if (!batch.isAllGuarded && !isFeeding && !res.writableEnded) void beforeSignature(request, feedOnGuess);
  }
  if (Number(req.headers['content-length']) <= SMALL_BODY) setImmediate(feedIfUnguarded);
  else setTimeout(feedIfUnguarded, GUARD_WAIT_MS).unref();
  Object.assign(req, { body: feed });
}

/**
 * Wraps a Node tRPC handler, so that procedures can reach the HTTP request. `limits` apply when the body is
 * read before any guard has asked for it.
 *
 * @example
 * createServer(withPct((req, res, context) => createHTTPHandler({ router, createContext: () => context })(req, res)));
 */
export function withPct<
  Req extends IncomingMessage,
  Res extends ServerResponse,
  Rest extends unknown[],
  Result,
>(
  handler: (req: Req, res: Res, context: PctContext, ...rest: Rest) => Result,
  limits: BodyLimits = {},
): (req: Req, res: Res, ...rest: Rest) => Result {
  checkBodyLimits('withPct', limits);
  return (req, res, ...rest) => {
    const request = nodeRequest(req, res, (error) => batch.failureReply(error));
    const batch: Batch = new Batch(request, () => req.url ?? '/');
    // tRPC refuses the method, but keeps a status that is already set.
    if (isPreflight(request)) res.statusCode = 204;
    else if (req.method !== 'GET' && req.method !== 'HEAD' && !isBodyTaken(req))
      feedOnDemand(req, res, batch, limits);
    return handler(req, res, { pctkit: batch }, ...rest);
  };
}
