import { ByteSink } from '../../base/bytes/sink.ts';
import { decodeTextStream } from '../../base/bytes/text.ts';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { canonicalJsonBytes } from '../../base/json/canonical-bytes.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { Chunks } from './data.ts';

const LONGEST_LINE = 16 * 1024 * 1024;
const LINE_FEED = Uint8Array.of(0x0a);
const BLANK = /^[ \t\r]*$/;
/** A carriage return between the end of one value and the start of another. */
const RETURN_BETWEEN_VALUES = /[}\]"\w][ \t]*\r[ \t\r]*[{["\w-]/;
const ENDED_BY_RETURN =
  'It has a carriage return with no line feed. End lines with LF or CRLF, not CR alone.';

/** `canon=jcs-lines`: each line in its RFC 8785 form and ended by LF, with no blank lines. */
export async function* canonicalNdjson(chunks: Chunks, maxDepth: number): Chunks {
  let lineNumber = 0;
  function fault(line: string, what: string): PctError {
    const cause = RETURN_BETWEEN_VALUES.test(line) ? ENDED_BY_RETURN : what;
    return new PctError('body_invalid', `Line ${lineNumber}: ${cause}`);
  }

  function rewrite(lines: string[]): Uint8Array {
    const sink = new ByteSink();
    for (const line of lines) {
      lineNumber++;
      if (line.length > LONGEST_LINE) throw fault(line, 'It is over 16 MiB. Split the record.');
      if (BLANK.test(line)) continue;
      if (line.startsWith('\uFEFF')) throw fault(line, 'It has a byte-order mark. Only the file may.');
      try {
        sink.write(canonicalJsonBytes(encodeUtf8(line), maxDepth));
      } catch (error) {
        throw fault(line, (error as Error).message);
      }
      sink.write(LINE_FEED);
    }
    return sink.bytes();
  }

  let unfinished = '';
  for await (const text of decodeTextStream(chunks)) {
    const lines = text.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    if (unfinished.length > LONGEST_LINE) lines.push(unfinished);
    yield rewrite(lines);
  }
  yield rewrite([unfinished]);
}
