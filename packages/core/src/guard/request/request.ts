import { bodyTooLarge } from '../body/faults.ts';
import { holdOf, type ReadLimits } from '../budget/unsigned.ts';
import type { BodyLimits, GuardRequest, ResponseWatcher, StreamBinder } from '../contract.ts';
import { withDefaultLimits } from '../options.ts';

/** What a platform supplies. The rest of a `GuardRequest` is the same everywhere. */
export interface Transport
  extends Pick<
    GuardRequest,
    'method' | 'url' | 'header' | 'peer' | 'setResponseHeader' | 'bindResponse' | 'vetResponse'
  > {
  bindStream(binder: StreamBinder): void;
  watchResponse(watcher: ResponseWatcher): void;
  /** Called at most once. Whatever the outcome, the body stays readable. */
  readBody(limits: ReadLimits): Promise<Uint8Array>;
  /** Waits for the last byte and takes none. False if the body is too large to wait for. */
  awaitBody(limits: Required<BodyLimits>): Promise<boolean>;
  replaceBody(bytes: Uint8Array, headers: Record<string, string>): void;
}

const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(?:-|$)/;

export function createGuardRequest(transport: Transport): GuardRequest {
  const shared = new Map<unknown, unknown>();
  let reading: Promise<Uint8Array> | undefined;
  let lastTurn: Promise<unknown> | undefined;
  let hasArrived = false;
  let waitFailure: unknown;

  /** Waits and the one read take turns, since they share a stream. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = lastTurn ? lastTurn.then(work, work) : work();
    lastTurn = turn;
    return turn;
  }

  const declaresMore = ({ maxBodySize }: Required<BodyLimits>): boolean =>
    Number(transport.header('content-length')) > maxBodySize;

  const read = (limits: ReadLimits): Promise<Uint8Array> =>
    inTurn(async () => {
      const bytes = await transport.readBody(limits);
      hasArrived = true;
      return bytes;
    });

  const arrival = (given?: BodyLimits): Promise<boolean> =>
    inTurn(async () => {
      const limits = withDefaultLimits(given);
      // A batch has many calls, which must not each wait out the time limit.
      if (waitFailure) throw waitFailure;
      if (hasArrived || declaresMore(limits)) return hasArrived;
      hasArrived = await transport.awaitBody(limits).catch((error: unknown) => {
        waitFailure = error;
        throw error;
      });
      return hasArrived;
    });

  async function body(given?: BodyLimits): Promise<Uint8Array> {
    const limits = withDefaultLimits(given);
    if (!reading && declaresMore(limits)) throw bodyTooLarge(limits.maxBodySize);
    reading ??= read({ hold: holdOf({ shared }), ...limits });
    const bytes = await reading;
    // An earlier guard may have read it under a larger limit.
    if (bytes.length > limits.maxBodySize) throw bodyTooLarge(limits.maxBodySize);
    return bytes;
  }

  const traceparent = transport.header('traceparent');
  return {
    id: crypto.randomUUID(),
    traceId: traceparent === undefined ? undefined : TRACEPARENT.exec(traceparent)?.[1],
    method: transport.method,
    url: transport.url,
    header: transport.header,
    peer: transport.peer,
    contentType: () => transport.header('content-type'),
    body,
    arrival,
    input: body,
    replaceInput(bytes, headers = {}) {
      transport.replaceBody(bytes, headers);
      reading = Promise.resolve(bytes);
    },
    setResponseHeader: transport.setResponseHeader,
    bindResponse: transport.bindResponse,
    bindStream: transport.bindStream,
    vetResponse: transport.vetResponse,
    watchResponse: transport.watchResponse,
    shared,
    states: {},
  };
}

/** Keeps one value on a framework's request object, so that stacked guards share it. */
export function oncePerRequest<T>(holder: object, make: () => T): T {
  const slots = holder as Record<symbol, T | undefined>;
  slots[SLOT] ??= make();
  return slots[SLOT];
}

// A registered symbol, since an app can hold both the ES module and the CommonJS copy of this package.
const SLOT = Symbol.for('pctkit.request');
