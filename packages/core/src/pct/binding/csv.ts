import { decodeTextStream } from '../../base/bytes/text.ts';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';
import { type Chunks, type Content, pacedChunks } from './data.ts';

const LONGEST_FIELD = 16 * 1024 * 1024;
const NEEDS_QUOTES = /[",\r\n]/;
const BYTE_COST = 4;
const OTHER_SEPARATORS: Record<string, string> = { ';': 'semicolons', '\t': 'tabs', '|': 'vertical bars' };

/**
 * Rewrites CSV as it arrives. It is written here because the streaming parsers need Node, and the others
 * mend malformed quoting in silence, so that two files that readers disagree on would share a hash.
 */
class CsvRewriter {
  #state: 'start' | 'plain' | 'quoted' | 'closed' | 'return' = 'start';
  /** The end of the field, with its quotes doubled. What came in earlier writes is in `#held`. */
  #field = '';
  #held: Uint8Array[] = [];
  #fieldLength = 0;
  #lastCharacter: string | undefined;
  #needsQuotes = false;
  #wasQuoted = false;
  #isFirstField = true;
  #row = 1;
  #output = '';
  /** What goes before `#output`. A long field stays in parts, so that no step is long. */
  #ready: Uint8Array[] = [];

  write(text: string): Uint8Array[] {
    const special = /[",\r\n]/g;
    for (let at = 0; at < text.length; ) {
      special.lastIndex = at;
      const stop = this.#state === 'quoted' ? text.indexOf('"', at) : (special.exec(text)?.index ?? -1);
      const end = stop === -1 ? text.length : stop;
      if (end > at) this.#text(text.slice(at, end));
      if (stop !== -1) this.#mark(text[stop] as string);
      at = end + 1;
    }
    if (this.#field) this.#held.push(encodeUtf8(this.#field));
    this.#field = '';
    return this.#flush();
  }

  end(): Uint8Array[] {
    if (this.#state === 'quoted') this.#fail('has a quote that is never closed. Close it');
    if (this.#state === 'return') this.#failOnReturn();
    if (this.#state !== 'start' || !this.#isFirstField) this.#endField(true);
    return this.#flush();
  }

  #text(text: string): void {
    if (this.#state === 'return') this.#failOnReturn();
    if (this.#state === 'closed') {
      this.#checkSeparator(text[0]);
      this.#fail('has text after a closing quote. Quote the whole field, and separate with commas');
    }
    if (this.#state === 'start') this.#state = 'plain';
    // A leading U+FEFF stays quoted, or it could be taken for a byte-order mark.
    this.#needsQuotes ||=
      (this.#fieldLength === 0 && text[0] === '\uFEFF') || (this.#wasQuoted && NEEDS_QUOTES.test(text));
    this.#field += text === '"' ? '""' : text;
    this.#fieldLength += text.length;
    this.#lastCharacter = text[text.length - 1];
    if (this.#fieldLength > LONGEST_FIELD)
      this.#fail('has a field over 16 MiB. Bind the file as plain bytes');
  }

  #mark(mark: string): void {
    if (this.#state === 'return' && mark !== '\n') this.#failOnReturn();
    if (mark === '"') this.#quote();
    else if (mark === '\r') this.#state = 'return';
    else this.#endField(mark === '\n');
  }

  #quote(): void {
    if (this.#state === 'plain') {
      this.#checkSeparator(this.#lastCharacter);
      this.#fail('has a quote inside an unquoted field. Quote the field, and double the quote');
    }
    const isDoubled = this.#state === 'closed';
    this.#state = this.#state === 'quoted' ? 'closed' : 'quoted';
    this.#wasQuoted = true;
    if (isDoubled) this.#text('"');
  }

  #endField(endsRow: boolean): void {
    // A row of one empty field is not a blank line, which most readers skip.
    const isLoneEmpty = endsRow && this.#isFirstField && this.#wasQuoted && this.#fieldLength === 0;
    const quote = isLoneEmpty || this.#needsQuotes ? '"' : '';
    this.#output += quote;
    if (this.#held.length > 0) this.#ready = this.#flush().concat(this.#held.splice(0));
    this.#output += this.#field + quote + (endsRow ? '\r\n' : ',');
    this.#state = 'start';
    this.#field = '';
    this.#fieldLength = 0;
    this.#needsQuotes = false;
    this.#wasQuoted = false;
    this.#isFirstField = endsRow;
    if (endsRow) this.#row++;
  }

  #flush(): Uint8Array[] {
    const output = [...this.#ready.splice(0), encodeUtf8(this.#output)];
    this.#output = '';
    return output;
  }

  /** Names the likely cause of a misplaced quote, from the character beside it. */
  #checkSeparator(character = ''): void {
    const name = OTHER_SEPARATORS[character];
    if (!name) return;
    const fault =
      this.#state === 'closed' ? 'text after a closing quote' : 'a quote inside an unquoted field';
    this.#fail(
      `has ${fault}, and seems to be separated by ${name}. Save it with commas, or bind it as plain bytes`,
    );
  }

  #failOnReturn(): never {
    this.#fail(
      'has a carriage return with no line feed. End rows with CRLF or LF, not CR alone, or bind it as plain bytes',
    );
  }

  #fail(fault: string): never {
    throw new PctError('body_invalid', `Row ${this.#row} of the CSV ${fault}.`);
  }
}

/** `canon=rfc4180`: UTF-8 with no byte-order mark, CRLF after every row, and minimal quoting. */
export async function* canonicalCsv(content: Content): Chunks {
  const rewriter = new CsvRewriter();
  for await (const text of decodeTextStream(pacedChunks(content, BYTE_COST))) yield* rewriter.write(text);
  yield* rewriter.end();
}
