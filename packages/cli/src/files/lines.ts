import { markedEncoding } from '@pctkit/core/internal';
import { UsageError } from '../command/failure.ts';
import { checkFitsInMemory } from './memory.ts';

/** Far past any record. Without a limit, a file with no line breaks would be held whole. */
const LONGEST_LINE = 16 * 1024 * 1024;
/** No shorter line can strain a heap, so a usual record is not weighed. */
const LONG_LINE = 64 * 1024;

async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  let decoder: TextDecoder | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    start = Buffer.concat([start, chunk]);
    if (start.length < 2) continue;
    decoder = new TextDecoder(markedEncoding(start));
    yield decoder.decode(start, { stream: true });
  }
  yield decoder ? decoder.decode() : start.toString();
}

/**
 * The lines of a text file of any size, in UTF-8 or marked UTF-16, with any kind of line ending. A byte that
 * is not valid becomes U+FFFD, so that it is reported as a fault of its own line.
 */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>, name: string): AsyncIterable<string> {
  let rest = '';
  let number = 0;
  const weighed = (line: string): string => {
    number++;
    if (line.length > LONG_LINE) checkFitsInMemory(line, `${name}, line ${number},`, 'bulk');
    return line;
  };
  for await (const text of decoded(chunks)) {
    // A CR at the very end may be the first half of a CRLF.
    const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE)
      throw new UsageError(`${name} has a line of over 16 MiB, so it is not JSONL.`);
    yield* lines.map(weighed);
  }
  if (rest !== '') yield weighed(rest);
}
