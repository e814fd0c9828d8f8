import type { IncomingMessage } from 'node:http';
import { ByteSink } from '../../base/bytes/sink.ts';
import { serverBusy } from '../budget/budget.ts';
import type { ReadLimits } from '../budget/unsigned.ts';
import type { BodyLimits } from '../contract.ts';
import { bodyCutShort, bodyTimedOut, bodyTooLarge } from './faults.ts';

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

/** Node will not buffer more than 1 GiB. */
const MOST_BUFFERED = 2 ** 30 - 1;

/** As `hasArrived`, but a mock request that cannot tell has nothing to wait for. */
const hasEnded = (req: IncomingMessage): boolean =>
  (req as WithState)._readableState?.ended ?? req.complete !== false;

/** Lets the body gather in the stream's own buffer. Nothing is taken out, so a later reader sees no difference. */
export function awaitBuffered(req: IncomingMessage, limits: Required<BodyLimits>): Promise<boolean> {
  if (hasEnded(req) || isTaken(req)) return Promise.resolve(hasEnded(req));
  return new Promise((resolve, reject) => {
    function settle(outcome: boolean | Error): true {
      clearTimeout(timer);
      req.off('readable', gather).off('error', abort).off('close', abort).off('aborted', abort);
      if (typeof outcome === 'boolean') resolve(outcome);
      else reject(outcome);
      return true;
    }

    function abort(): true {
      return settle(bodyCutShort());
    }

    function gather(): boolean {
      if (req.destroyed || req.aborted) return abort();
      if (hasEnded(req)) return settle(true);
      if (req.readableLength > Math.min(limits.maxBodySize, MOST_BUFFERED)) return settle(false);
      // Asking for more than there is makes room for it. Only a mock request answers at once.
      const taken = req.read(req.readableLength + 1);
      if (taken) putBack(req, taken);
      return (taken || hasEnded(req)) && gather();
    }

    const timer = setTimeout(() => settle(bodyTimedOut(limits.bodyTimeoutMs)), limits.bodyTimeoutMs);
    if (!gather()) req.on('readable', gather).on('error', abort).on('close', abort).on('aborted', abort);
  });
}
