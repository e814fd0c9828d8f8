import { platform } from '#platform';
import { asBytes, encodeUtf8, tagOf } from '../../base/bytes/view.ts';
import type { Awaitable } from '../../base/platform/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import { Pace, SLICE, STEP } from '../../base/time/slices.ts';

/** Data in any usual form. A string is its UTF-8 bytes. A stream is read once, in constant memory. */
export type Data =
  string | ArrayBuffer | ArrayBufferView | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

export type Chunks = AsyncIterable<Uint8Array>;
export type Content = Uint8Array | Chunks;

const notData = (): PctError =>
  new PctError(
    'body_invalid',
    '"data" must be a string, bytes, a Blob or a stream of bytes. Pass a value as "json".',
  );

function wholeBytes(value: unknown): Uint8Array | undefined {
  if (typeof value !== 'string') return asBytes(value);
  if (value.isWellFormed()) return encodeUtf8(value);
  throw new PctError(
    'body_invalid',
    'The text has a lone surrogate, which UTF-8 cannot hold. Pass bytes instead.',
  );
}

async function* checkedChunks(source: AsyncIterable<unknown>): Chunks {
  try {
    for await (const chunk of source) {
      const bytes = wholeBytes(chunk);
      if (!bytes) throw notData();
      yield bytes;
    }
  } catch (cause) {
    if (cause instanceof PctError) throw cause;
    throw new PctError('body_invalid', 'The data could not be read to its end. Check its source.', { cause });
  }
}

export function contentOf(data: Data): Content {
  const bytes = wholeBytes(data);
  if (bytes) return bytes;
  adopt(data);
  const source = ['Blob', 'File'].includes(tagOf(data)) ? (data as Blob).stream() : data;
  if (Symbol.asyncIterator in Object(source)) return checkedChunks(source as AsyncIterable<unknown>);
  throw notData();
}

export const isWhole = (content: Content): content is Uint8Array => ArrayBuffer.isView(content);

interface AnyStream {
  on?(name: string, listener: () => void): unknown;
  destroy?(): void;
  cancel?(): Promise<void>;
}

/** A Node stream that fails before it is read would crash the process. Reading it reports the failure all the same. */
export function adopt(data: unknown): void {
  const stream = Object(data) as AnyStream;
  if (typeof stream.on === 'function') stream.on('error', () => {});
}

/** Frees a stream that will not be read, so that a refused token leaks no file handle. */
export function discard(data: unknown): void {
  const stream = Object(data) as AnyStream;
  if (typeof stream.destroy === 'function') stream.destroy();
  else if (typeof stream.cancel === 'function') stream.cancel().catch(() => {});
}

export async function* chunksOf(content: Content): Chunks {
  if (isWhole(content)) yield content;
  else yield* content;
}

/** What it costs to pass a chunk on, however small. */
const CHUNK_COST = 256;

/** The content in small chunks, with turns for others between them. Its reader spends `cost` on each byte. */
export async function* pacedChunks(content: Content, cost: number, pace: Pace = new Pace()): Chunks {
  const size = Math.ceil(STEP / cost);
  for await (const chunk of chunksOf(content)) {
    for (let at = 0; at === 0 || at < chunk.length; at += size) {
      const part = chunk.subarray(at, at + size);
      await pace.after(CHUNK_COST + part.length * cost);
      yield part;
    }
  }
}

/**
 * A caller's content, for work that may take many turns. Bytes could change between two, so they are copied. A large
 * copy has a turn to itself.
 */
export function steady<Given extends Content>(content: Given): Awaitable<Given | Uint8Array> {
  if (!isWhole(content) || content.length < SLICE) return content;
  return platform.nextTurn().then(() => new Uint8Array(content));
}
