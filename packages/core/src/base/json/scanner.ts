import { decodeUtf8, encodeUtf8 } from '../bytes/view.ts';
import { PctError } from '../refusal/error.ts';
import { withFlaw } from '../refusal/flaw.ts';
import { BACKSLASH, DOT, LETTER_E, LETTER_U, MINUS, PLUS, QUOTE, SLASH, ZERO } from './ascii.ts';
import { canonicalNumber } from './number.ts';

const LOWER_CASE_BIT = 0x20;
const KEPT_ESCAPES = new Set(encodeUtf8('"\\bfnrt'));
/** A decimal of this many digits survives the trip through a double, so it is its own shortest form. */
const EXACT_DIGITS = 15;
const LONGEST_NUMBER = 32;

const isDigit = (byte: number | undefined): boolean => byte !== undefined && byte >= ZERO && byte <= 0x39;

/** Reads JSON's strings, numbers and literals from valid UTF-8, and writes each in its canonical spelling. */
export class Scanner {
  readonly input: Uint8Array;
  output: Uint8Array;
  read: number;
  written = 0;

  /** `output` has room for the input. Only numbers can grow, and they make room themselves. */
  constructor(input: Uint8Array, start: number, output: Uint8Array) {
    this.input = input;
    this.read = start;
    this.output = output;
  }

  /** The fault's place is named, never its content. */
  fail(fault?: string): never {
    const message = `The JSON, near byte ${this.read}, ${fault ?? 'has a syntax error. Send well-formed JSON'}.`;
    throw withFlaw(new PctError('body_invalid', message), { fault, offset: this.read });
  }

  /** Skips white space, and returns the next byte without taking it, or -1 at the end. */
  peek(): number {
    const { input } = this;
    for (let at = this.read; at < input.length; at++) {
      const byte = input[at] as number;
      if (byte > 0x20 || (byte !== 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) {
        this.read = at;
        return byte;
      }
    }
    this.read = input.length;
    return -1;
  }

  take(byte: number): void {
    if (this.peek() !== byte) this.fail();
    this.read++;
    this.output[this.written++] = byte;
  }

  scalar(first: number): void {
    if (first === QUOTE) this.string();
    else if (first === 0x74) this.#literal('true');
    else if (first === 0x66) this.#literal('false');
    else if (first === 0x6e) this.#literal('null');
    else this.#number();
  }

  string(): void {
    this.take(QUOTE);
    const { input, output } = this;
    let { read, written } = this;
    while (read < input.length) {
      const byte = input[read] as number;
      if (byte === BACKSLASH) {
        this.read = read;
        this.written = written;
        this.#escape();
        ({ read, written } = this);
        continue;
      }
      if (byte < 0x20) break;
      output[written++] = byte;
      read++;
      if (byte === QUOTE) {
        this.read = read;
        this.written = written;
        return;
      }
    }
    this.read = read;
    this.fail();
  }

  #escape(): void {
    const kind = this.input[this.read + 1] ?? -1;
    if (kind === LETTER_U) {
      this.#writeCodePoint(this.#escapedCodePoint());
      return;
    }
    if (KEPT_ESCAPES.has(kind)) this.output[this.written++] = BACKSLASH;
    else if (kind !== SLASH) this.fail();
    this.output[this.written++] = kind;
    this.read += 2;
  }

  #escapedCodePoint(): number {
    const unit = this.#escapedUnit();
    if (unit < 0xd800 || unit > 0xdfff) return unit;
    const isPaired =
      unit < 0xdc00 && this.input[this.read] === BACKSLASH && this.input[this.read + 1] === LETTER_U;
    const low = isPaired ? this.#escapedUnit() : 0;
    if (low < 0xdc00 || low > 0xdfff) this.fail('has a lone surrogate. Send whole Unicode characters');
    return 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00);
  }

  #escapedUnit(): number {
    let unit = 0;
    for (let at = this.read + 2; at < this.read + 6; at++) {
      const byte = this.input[at] ?? 0;
      const letter = byte | LOWER_CASE_BIT;
      if (isDigit(byte)) unit = unit * 16 + byte - ZERO;
      else if (letter >= 0x61 && letter <= 0x66) unit = unit * 16 + letter - 0x57;
      else this.fail();
    }
    this.read += 6;
    return unit;
  }

  #writeCodePoint(point: number): void {
    if (point < 0x80) {
      this.#writeAscii(JSON.stringify(String.fromCharCode(point)).slice(1, -1));
      return;
    }
    let trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    this.output[this.written++] = (0xff80 >> trailing) | (point >> (6 * trailing));
    while (trailing-- > 0) this.output[this.written++] = 0x80 | ((point >> (6 * trailing)) & 0x3f);
  }

  #writeAscii(text: string): void {
    for (let at = 0; at < text.length; at++) this.output[this.written++] = text.charCodeAt(at);
  }

  #literal(word: string): void {
    for (let at = 0; at < word.length; at++) if (this.input[this.read++] !== word.charCodeAt(at)) this.fail();
    this.#writeAscii(word);
  }

  #digits(from: number): number {
    let at = from;
    while (isDigit(this.input[at])) at++;
    if (at === from) this.fail();
    return at;
  }

  #number(): void {
    const { input, read: start } = this;
    const firstDigit = input[start] === MINUS ? start + 1 : start;
    const startsWithZero = input[firstDigit] === ZERO;
    let end = startsWithZero ? firstDigit + 1 : this.#digits(firstDigit);
    let isCanonical = !startsWithZero || firstDigit === start;
    if (input[end] === DOT) {
      const mayNeedExponent = startsWithZero && input[end + 1] === ZERO && input[end + 2] === ZERO;
      end = this.#digits(end + 1);
      isCanonical = !mayNeedExponent && input[end - 1] !== ZERO;
    }
    if (((input[end] ?? 0) | LOWER_CASE_BIT) === LETTER_E) {
      end = this.#digits(input[end + 1] === PLUS || input[end + 1] === MINUS ? end + 2 : end + 1);
      isCanonical = false;
    }
    if (isCanonical && end - firstDigit <= EXACT_DIGITS) {
      for (let at = start; at < end; at++) this.output[this.written++] = input[at] as number;
    } else {
      this.#respellNumber(start, end);
    }
    this.read = end;
  }

  #respellNumber(start: number, end: number): void {
    let literal = '';
    // For a few bytes, a loop is several times as fast as a decoder.
    if (end - start > LONGEST_NUMBER) literal = decodeUtf8(this.input.subarray(start, end));
    else for (let at = start; at < end; at++) literal += String.fromCharCode(this.input[at] as number);
    const number = canonicalNumber(literal);
    if ('fault' in number) this.fail(number.fault);
    const needed = this.written + LONGEST_NUMBER + this.input.length - end;
    if (needed > this.output.length) {
      const larger = new Uint8Array(needed + (needed >> 1));
      larger.set(this.output.subarray(0, this.written));
      this.output = larger;
    }
    this.#writeAscii(number.text);
  }
}
