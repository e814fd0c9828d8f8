import type { IncomingMessage } from 'node:http';
import { ByteSink } from '../../base/bytes/sink.ts';
import { bodyCutShort, bodyTimedOut, bodyTooLarge, type ReadLimits } from './decode.ts';
import { serverBusy } from '../budget/budget.ts';

// Hono on Node reads its body here too, so this file imports nothing from Node but types.

type WithState = { _readableState?: { ended: boolean; dataEmitted: boolean } };

/**
 * Whether the last byte is in the stream's buffer. Node has no public word for this: `complete` is true
 * too early on mock requests, and too late on HTTP/2.
 */
const hasArrived = (req: IncomingMessage): boolean =>
  (req as WithState)._readableState?.ended ?? req.complete;

/** Whether something else has taken bytes from the stream, or is about to. Some mock requests have no stream. */
export const isTaken = (req: IncomingMessage): boolean =>
  typeof req.read !== 'function' ||
  req.readableDidRead ||
  req.readableEnded ||
  req.readableFlowing === true ||
  Boolean(req.readableEncoding) ||
  req.listenerCount('data') > 0;

/** Puts bytes at the front of the stream, and marks it unread: `fetch` and `Request` refuse one that was read. */
export function putBack(req: IncomingMessage, bytes: Uint8Array): void {
  req.unshift(bytes);
  const state = (req as WithState)._readableState;
  if (state) state.dataEmitted = false;
}

/**
 * Reads the body and puts it back, so that a later parser finds the stream as it was. `end` never fires,
 * as the bytes are back in the same tick in which the last was taken, and an empty stream is never read.
 */
export function readAndRestore(req: IncomingMessage, limits: ReadLimits): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const sink = new ByteSink();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let endUpload: (() => void) | undefined;

    function settle(error?: Error): true {
      if (timer) {
        clearTimeout(timer);
        endUpload?.();
        req.off('readable', drain).off('error', abort).off('close', abort).off('aborted', abort);
      }
      if (sink.length > 0 && !req.destroyed) putBack(req, sink.bytes());
      if (error) reject(error);
      else resolve(sink.bytes());
      return true;
    }

    function abort(): true {
      return settle(bodyCutShort());
    }

    function drain(): boolean {
      if (req.destroyed || req.aborted) return abort();
      while (req.readableLength > 0) {
        const chunk: Uint8Array = req.read();
        sink.write(chunk);
        if (sink.length > limits.maxBodySize) return settle(bodyTooLarge(limits.maxBodySize));
        if (limits.hold?.take(chunk.length) === false) return settle(serverBusy());
      }
      if (hasArrived(req)) return settle();
      // Asks for more, which the loop has not done if the buffer was empty.
      req.read(0);
      return false;
    }

    if (drain()) return;
    // A mock request can deliver its whole body as soon as it is asked.
    if (hasArrived(req) && drain()) return;
    timer = setTimeout(() => settle(bodyTimedOut(limits.bodyTimeoutMs)), limits.bodyTimeoutMs);
    endUpload = limits.hold?.awaitUpload(() => settle(serverBusy()));
    req.on('readable', drain).on('error', abort).on('close', abort).on('aborted', abort);
  });
}

/** Whether the Node stream that a fetch-style request stands on has given bytes to anyone, up to its end. */
export function isDrainedBehind(request: Request, env: unknown): boolean {
  const held = Object.getOwnPropertySymbols(request).map((key): unknown => Reflect.get(request, key));
  return [Object(env).incoming, ...held].some(
    (stream?: Partial<IncomingMessage>) => stream?.readableDidRead === true && stream.readableEnded === true,
  );
}

/**
 * The unread Node stream that a request of @hono/node-server will take its body from. Reading it directly
 * spares two web streams and two `Request`s, which cost more than the whole verification.
 */
export function streamBehind(request: Request, env: unknown): IncomingMessage | undefined {
  const { incoming } = Object(env) as { incoming?: IncomingMessage };
  // That server prefers `rawBody` to the stream, and gives a GET no body at all.
  if (!incoming || 'rawBody' in incoming || !/^(?:POST|PUT|PATCH)$/.test(request.method)) return undefined;
  // A middleware may have put another request in its place. Only the server's own holds the stream.
  const holdsIt = Object.getOwnPropertySymbols(request).some((key) => Reflect.get(request, key) === incoming);
  return holdsIt && !request.bodyUsed && !isTaken(incoming) ? incoming : undefined;
}
