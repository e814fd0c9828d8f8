import { ByteSink } from '../../base/bytes/sink.ts';
import { decodeUtf8, NO_BYTES } from '../../base/bytes/view.ts';
import { LF, TOKEN_LINE } from '../../guard/response/event-stream.ts';

const CR = 0x0d;
const COLON = 0x3a;
/** Four times the default `maxTokenSize`. */
const LONGEST_LINE = 64 * 1024;

const TOKEN_SO_FAR = /^([\w.-]*)([\r\n]*)$/;
const ONE_LINE_END = /^(?:\r\n?|\n)?$/;
const ENDS_AN_EVENT = /(?:\n\n|[\r\n]\r\n?)$/;

const isLineEnd = (byte: number | undefined): boolean => byte === LF || byte === CR;
const lastThree = (before: string, bytes: Uint8Array): string =>
  (before + String.fromCharCode(...bytes.subarray(-3))).slice(-3);

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const sink = new ByteSink();
  sink.write(first);
  sink.write(second);
  return sink.bytes();
}

/** Where the last line with any text begins, as far as `bytes` show and the token's line could reach. */
function lastLineStart(bytes: Uint8Array): number {
  const floor = Math.max(0, bytes.length - LONGEST_LINE);
  let at = bytes.length;
  while (at > floor && isLineEnd(bytes[at - 1])) at--;
  while (at > floor && !isLineEnd(bytes[at - 1])) at--;
  return at;
}

/** Parts a stream's events from its token. It holds back only a comment that may yet be the last line. */
export class TokenLineReader {
  #held = NO_BYTES;
  /** The last bytes that were passed on. A stream begins as if after an event. */
  #tail = '\n\n';

  /** The bytes that are now known to come before the token's line. */
  take(chunk: Uint8Array): Uint8Array {
    const bytes = joined(this.#held, chunk);
    const start = lastLineStart(bytes);
    const isHeld = mayBeTokenLine(lastThree(this.#tail, bytes.subarray(0, start)), bytes.subarray(start));
    const passed = isHeld ? bytes.subarray(0, start) : bytes;
    this.#held = isHeld ? Uint8Array.from(bytes.subarray(start)) : NO_BYTES;
    this.#tail = lastThree(this.#tail, passed);
    return passed;
  }

  /** The token, if the bytes so far end with its whole line. */
  token(): string | undefined {
    const [, token, ending] = TOKEN_SO_FAR.exec(decodeUtf8(this.#held).slice(TOKEN_LINE.length)) ?? [];
    return (ending && token) || undefined;
  }
}

function mayBeTokenLine(before: string, line: Uint8Array): boolean {
  if (line[0] !== COLON || !isLineEnd(before.charCodeAt(before.length - 1))) return false;
  const text = decodeUtf8(line);
  if (!text.startsWith(TOKEN_LINE)) return TOKEN_LINE.startsWith(text);
  const ending = TOKEN_SO_FAR.exec(text.slice(TOKEN_LINE.length))?.[2];
  // Blank lines may follow it, unless they would complete an event: that must be neither unbound nor late.
  return ending !== undefined && (ONE_LINE_END.test(ending) || ENDS_AN_EVENT.test(before));
}
