import { platform } from '#platform';
import { ByteSink } from '../bytes/sink.ts';
import { invalidText, markedEncoding, partDecoder } from '../bytes/text.ts';
import { encodeUtf8 } from '../bytes/view.ts';
import { inSteps, type Work } from '../time/slices.ts';

const isContinuation = (byte = 0): boolean => byte >> 6 === 2;

/** The same text as valid UTF-8, in which it begins at `start`, after any byte-order mark. */
export function* asUtf8(bytes: Uint8Array, step: number): Work<{ input: Uint8Array; start: number }> {
  const encoding = markedEncoding(bytes);
  const { length } = bytes;
  if (encoding !== 'utf-8') {
    const decode = partDecoder(encoding);
    const sink = new ByteSink();
    yield* inSteps(0, length, step, 1, (from, to) =>
      sink.write(encodeUtf8(decode(bytes.subarray(from, to)))),
    );
    decode();
    return { input: sink.bytes(), start: 0 };
  }
  for (let from = 0, to = 0; from < length; from = to) {
    if (from > 0) yield step / 4;
    // Each part ends between two characters, or else the next one is invalid.
    to = Math.min(from + step, length);
    for (const last = to + 3; to < last && to < length && isContinuation(bytes[to]); ) to++;
    if (!platform.isUtf8(to - from === length ? bytes : bytes.subarray(from, to)))
      throw invalidText(encoding);
  }
  return { input: bytes, start: bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0 };
}
