import { PctError } from '../refusal/error.ts';
import { NO_BYTES } from './view.ts';

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The encoding that a byte-order mark declares. Without one it is UTF-8. */
export function markedEncoding(bytes: Uint8Array): TextEncoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
}

export const invalidText = (encoding: TextEncoding): PctError =>
  new PctError('body_invalid', `The data is not valid ${encoding.toUpperCase()}. Save or send it as UTF-8.`);

/** Decodes text as people save it: UTF-8, or UTF-16 with a byte-order mark. The mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalidText(encoding);
  }
}

/** Decodes text that comes in parts. The last call has none. */
export function partDecoder(encoding: TextEncoding): (part?: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (part) => {
    try {
      return decoder.decode(part, { stream: part !== undefined });
    } catch {
      throw invalidText(encoding);
    }
  };
}

/** `decodeText` for a stream. */
export async function* decodeTextStream(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  let decode: ReturnType<typeof partDecoder> | undefined;
  let start = NO_BYTES;
  for await (const chunk of chunks) {
    const bytes = start.length > 0 ? Uint8Array.from([...start, ...chunk]) : chunk;
    const markIsIncomplete = !decode && bytes.length < 2;
    start = markIsIncomplete ? Uint8Array.from(bytes) : NO_BYTES;
    if (markIsIncomplete) continue;
    decode ??= partDecoder(markedEncoding(bytes));
    yield decode(bytes);
  }
  yield decode ? decode() : decodeText(start);
}
