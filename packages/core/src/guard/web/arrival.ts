import type { IncomingMessage } from 'node:http';
import { readStream } from '../../base/bytes/read-stream.ts';
import { unshared } from '../../base/bytes/view.ts';
import type { BodyLimits, GuardRequest } from '../contract.ts';
import { bodyCutShort, bodyTimedOut, readFault, withDefaultLimits } from '../body/decode.ts';
import { isTaken, putBack, streamBehind } from '../body/node-stream.ts';
import { createGuardRequest, type Transport } from '../request/request.ts';
import { type BodyHost, withBody } from './body.ts';

type Limits = Required<BodyLimits>;

/** Node will not buffer more than 1 GiB. */
const MOST_BUFFERED = 2 ** 30 - 1;

const hasEnded = (req: IncomingMessage): boolean =>
  (req as { _readableState?: { ended: boolean } })._readableState?.ended ?? req.complete !== false;

/** Lets the body gather in the stream's own buffer. Nothing is taken out, so a later reader sees no difference. */
export function nodeArrival(req: IncomingMessage, limits: Limits): Promise<boolean> {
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

export async function webArrival({ holder, env }: BodyHost, limits: Limits): Promise<boolean> {
  const { raw } = holder;
  const incoming = streamBehind(raw, env);
  if (incoming) return nodeArrival(incoming, limits);
  if (raw.bodyUsed || !raw.body) return true;
  if (raw.body.locked) return false;
  const read = await readStream(raw.body, limits.maxBodySize, limits.bodyTimeoutMs);
  holder.raw = withBody(raw, read.fault ? read.rest : unshared(read.bytes));
  if (read.fault && read.fault !== 'too_large') throw readFault(read.fault, limits);
  return !read.fault;
}

/** A request that can also wait for its body. Waits and the one read take turns, since they share a stream. */
export function requestWithArrival(
  wait: (limits: Limits) => Promise<boolean>,
  transport: Transport,
): GuardRequest {
  let last: Promise<unknown> | undefined;
  let isHere = false;

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = last ? last.then(work, work) : work();
    last = done;
    return done;
  }

  const request = createGuardRequest({
    ...transport,
    readBody: (...given) =>
      inTurn(async () => {
        const bytes = await transport.readBody(...given);
        isHere = true;
        return bytes;
      }),
  });

  // A batch has many calls, which must not each wait out the time limit.
  let failure: unknown;
  request.arrival = (given) =>
    inTurn(async () => {
      const limits = withDefaultLimits(given);
      if (failure) throw failure;
      if (isHere || Number(transport.header('content-length')) > limits.maxBodySize) return isHere;
      isHere = await wait(limits).catch((error: unknown) => {
        failure = error;
        throw error;
      });
      return isHere;
    });
  return request;
}
