import { ByteSink } from '../../base/bytes/sink.ts';
import { decodeTextStream } from '../../base/bytes/text.ts';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { readJson } from '../../base/json/canonical-bytes.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSlicesBySize } from '../../base/time/lines.ts';
import { Pace, type Work } from '../../base/time/slices.ts';
import { type Chunks, type Content, pacedChunks } from './data.ts';

const LONGEST_LINE = 16 * 1024 * 1024;
/** What a line costs beside its bytes. */
const LINE_COST = 256;
const LINE_FEED = Uint8Array.of(0x0a);
const BLANK = /^[ \t\r]*$/;
/** A carriage return between the end of one value and the start of another. */
const RETURN_BETWEEN_VALUES = /[}\]"\w][ \t]*\r[ \t\r]*[{["\w-]/;
/** How much of a line is searched for one. */
const SEARCHED = 1024 * 1024;
const ENDED_BY_RETURN =
  'It has a carriage return with no line feed. End lines with LF or CRLF, not CR alone.';

/** The current line, as it arrives. No step goes over all of it. */
class Line {
  isBlank = true;
  readonly #bytes = new ByteSink();
  #number = 1;
  #start = '';
  #length = 0;

  get size(): number {
    return this.#bytes.length;
  }

  next(): void {
    this.isBlank = true;
    this.#bytes.length = 0;
    this.#number++;
    this.#start = '';
    this.#length = 0;
  }

  add(text: string): void {
    if (text === '') return;
    this.#start += text.slice(0, SEARCHED - this.#start.length);
    this.#length += text.length;
    if (this.#length > LONGEST_LINE) throw this.#fault('It is over 16 MiB. Split the record.');
    this.isBlank &&= BLANK.test(text);
    this.#bytes.write(encodeUtf8(text));
  }

  *canonical(maxDepth: number): Work<Uint8Array> {
    yield LINE_COST;
    if (this.#start.startsWith('\uFEFF')) throw this.#fault('It has a byte-order mark. Only the file may.');
    try {
      return (yield* readJson(this.#bytes.bytes(), { maxDepth })).canonical;
    } catch (error) {
      throw this.#fault((error as Error).message);
    }
  }

  #fault(what: string): PctError {
    const cause = RETURN_BETWEEN_VALUES.test(this.#start) ? ENDED_BY_RETURN : what;
    return new PctError('body_invalid', `Line ${this.#number}: ${cause}`);
  }
}

async function* endedText(chunks: Chunks): AsyncIterable<string> {
  yield* decodeTextStream(chunks);
  yield '\n';
}

/** `canon=jcs-lines`: each line in its RFC 8785 form and ended by LF, with no blank lines. */
export async function* canonicalNdjson(content: Content, maxDepth: number): Chunks {
  const pace = new Pace();
  const line = new Line();
  for await (const text of endedText(pacedChunks(content, 2, pace))) {
    const [first = '', ...others] = text.split('\n');
    line.add(first);
    const sink = new ByteSink();
    for (const next of others) {
      if (!line.isBlank) {
        const canonical = await inSlicesBySize(line.size, line.canonical(maxDepth), pace);
        // Only the first can have begun in an earlier chunk, and be too long to copy.
        if (sink.length === 0) yield canonical;
        else sink.write(canonical);
        sink.write(LINE_FEED);
      }
      line.next();
      line.add(next);
    }
    if (sink.length > 0) yield sink.bytes();
  }
}
