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
/** What it costs to convert a number, beside its bytes. */
const CONVERSION_COST = 32;
export const PAUSED = -1;

const isDigit = (byte: number | undefined): boolean => byte !== undefined && byte >= ZERO && byte <= 0x39;

/**
 * Reads JSON's strings, numbers and literals from valid UTF-8, and writes each in its canonical spelling. A string
 * or a number can be of any length, so each stops at `pauseAt`, and goes on when it is called again.
 */
export class Scanner {
  readonly input: Uint8Array;
  /** Whoever sets `pauseAt` makes room here. */
  output: Uint8Array;
  read = 0;
  written = 0;
  /** Work that costs more than its bytes brings it nearer. */
  pauseAt = 0;
  /** Whether a number so far has another canonical spelling. */
  hasRespelled = false;
  readonly #keepsNumbers: boolean;
  /** How far each run of digits in a paused number has been read, by its start. */
  #runs: Map<number, number> | undefined;

  constructor(input: Uint8Array, start: number, output: Uint8Array, keepsNumbers: boolean) {
    this.input = input;
    this.read = start;
    this.output = output;
    this.#keepsNumbers = keepsNumbers;
  }

  /** The fault's place is named, never its content. */
  fail(fault?: string): never {
    const message = `The JSON, near byte ${this.read}, ${fault ?? 'has a syntax error. Send well-formed JSON'}.`;
    throw withFlaw(new PctError('body_invalid', message), { fault, offset: this.read });
  }

  /** Skips white space, and returns the next byte without taking it. `PAUSED`, at `pauseAt` or the end. */
  peek(): number {
    const { input } = this;
    for (let at = this.read; at < this.pauseAt && at < input.length; this.read = ++at) {
      const byte = input[at] as number;
      if (byte > 0x20 || (byte !== 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) return byte;
    }
    return PAUSED;
  }

  /** Copies the byte that `peek` gave, which must be the one `expected`. */
  take(byte: number, expected: number = byte): void {
    if (byte !== expected) this.fail();
    this.read++;
    this.output[this.written++] = byte;
  }

  /** Reads a number or a literal. Returns false if it paused. */
  word(first: number): boolean {
    if (first === 0x74) this.#literal('true');
    else if (first === 0x66) this.#literal('false');
    else if (first === 0x6e) this.#literal('null');
    else return this.#number();
    return true;
  }

  /** Reads on in a string whose opening quote is taken. Returns false if it paused. */
  restOfString(): boolean {
    const { input, output } = this;
    const end = Math.min(this.pauseAt, input.length);
    for (;;) {
      let { read, written } = this;
      let byte = PAUSED;
      for (; read < end; read++) {
        byte = input[read] as number;
        if (byte <= BACKSLASH && (byte === QUOTE || byte === BACKSLASH || byte < 0x20)) break;
        output[written++] = byte;
      }
      if (byte === QUOTE) {
        output[written] = byte;
        this.read = read + 1;
        this.written = written + 1;
        return true;
      }
      this.read = read;
      this.written = written;
      if (read >= end) return false;
      if (byte !== BACKSLASH) this.fail();
      this.#escape();
    }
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

  /** The end of a run of one digit or more, or `PAUSED`. */
  #digits(from: number): number {
    const { input, pauseAt } = this;
    let at = this.#runs?.get(from) ?? from;
    while (at < pauseAt && isDigit(input[at])) at++;
    const isPaused = at >= pauseAt && isDigit(input[at]);
    if (isPaused) this.#runs ??= new Map();
    else if (at === from) this.fail();
    this.#runs?.set(from, at);
    return isPaused ? PAUSED : at;
  }

  /** A paused number is read again from its start, less the digits that are known. */
  #number(): boolean {
    const { input, read: start } = this;
    const firstDigit = input[start] === MINUS ? start + 1 : start;
    const startsWithZero = input[firstDigit] === ZERO;
    let end = startsWithZero ? firstDigit + 1 : this.#digits(firstDigit);
    let isCanonical = !startsWithZero || firstDigit === start;
    if (end !== PAUSED && input[end] === DOT) {
      const mayNeedExponent = startsWithZero && input[end + 1] === ZERO && input[end + 2] === ZERO;
      end = this.#digits(end + 1);
      isCanonical = end !== PAUSED && !mayNeedExponent && input[end - 1] !== ZERO;
    }
    if (end !== PAUSED && ((input[end] ?? 0) | LOWER_CASE_BIT) === LETTER_E) {
      end = this.#digits(input[end + 1] === PLUS || input[end + 1] === MINUS ? end + 2 : end + 1);
      isCanonical = false;
    }
    if (end === PAUSED) return false;
    this.#runs = undefined;
    if (isCanonical && end - firstDigit <= EXACT_DIGITS) {
      for (let at = start; at < end; at++) this.output[this.written++] = input[at] as number;
    } else {
      this.#convertNumber(start, end);
    }
    this.read = end;
    return true;
  }

  #convertNumber(start: number, end: number): void {
    const isLong = end - start > LONGEST_NUMBER;
    let literal = '';
    // For a few bytes, a loop is several times as fast as a decoder.
    if (isLong) literal = decodeUtf8(this.input.subarray(start, end));
    else for (let at = start; at < end; at++) literal += String.fromCharCode(this.input[at] as number);
    const number = canonicalNumber(literal);
    if ('fault' in number) this.fail(number.fault);
    this.hasRespelled ||= number.text !== literal;
    this.pauseAt -= CONVERSION_COST;
    if (this.#keepsNumbers && isLong) {
      this.output.set(this.input.subarray(start, end), this.written);
      this.written += end - start;
    } else {
      this.#writeAscii(this.#keepsNumbers ? literal : number.text);
    }
  }
}
