import { ByteSink } from './sink.ts';
import { asBytes, encodeUtf8 } from './view.ts';

export type StreamFault = 'too_large' | 'timeout' | 'broken' | 'busy';

/** Memory that a read shares with others. */
export interface Room {
  /** Counts more bytes, and says whether they fit. */
  take(bytes: number): boolean;
  /** Until the returned function is called, another read may take the room. `onEvicted` then runs. */
  awaitUpload(onEvicted: () => void): () => void;
}

export type StreamRead =
  | { bytes: Uint8Array; fault?: undefined }
  /** `rest` replays what was read, and goes on with what was not. */
  | { fault: StreamFault; rest: ReadableStream<Uint8Array> };

type Read = Promise<ReadableStreamReadResult<Uint8Array>>;

function replay(
  start: Uint8Array,
  reader: ReadableStreamDefaultReader<Uint8Array>,
  pending?: Read,
): ReadableStream {
  let next = pending;
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        if (start.length > 0) controller.enqueue(start);
      },
      async pull(controller) {
        const { done, value } = await (next ?? reader.read());
        next = undefined;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

/** Reads a whole stream, within a size limit and, if given, a time limit. `signal` breaks it off. */
export function readStream(
  stream: ReadableStream<Uint8Array>,
  maxSize: number,
  timeoutMs?: number,
  signal?: AbortSignal,
  hold?: Room,
): Promise<StreamRead> {
  const reader = stream.getReader();
  const sink = new ByteSink();
  return new Promise((resolve) => {
    let pending: Read | undefined;
    let isStopped = false;
    const stop = (fault: StreamFault): void => {
      if (isStopped) return;
      isStopped = true;
      endWaits();
      resolve({ fault, rest: replay(sink.bytes(), reader, pending) });
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(stop, timeoutMs, 'timeout');
    const breakOff = (): void => stop('broken');
    const endUpload = hold?.awaitUpload(() => stop('busy'));
    function endWaits(): void {
      clearTimeout(timer);
      endUpload?.();
      signal?.removeEventListener('abort', breakOff);
    }
    signal?.addEventListener('abort', breakOff);
    if (signal?.aborted) breakOff();

    async function pump(): Promise<void> {
      while (!isStopped) {
        pending = reader.read();
        const { done, value } = await pending;
        if (isStopped) return;
        pending = undefined;
        if (done) return resolve({ bytes: sink.bytes() });
        // Some servers let a handler enqueue strings.
        const chunk = asBytes(value) ?? encodeUtf8(String(value));
        sink.write(chunk);
        if (sink.length > maxSize) return stop('too_large');
        if (hold?.take(chunk.length) === false) return stop('busy');
      }
    }
    pump().catch(breakOff).finally(endWaits);
  });
}
