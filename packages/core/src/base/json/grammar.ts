import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './ascii.ts';
import type { MemberOrder } from './member-order.ts';
import { PAUSED, type Scanner } from './scanner.ts';

// What comes next, in the order of a member's parts.
const KEY = 0;
const REST_OF_KEY = 1;
const AFTER_KEY = 2;
const VALUE = 3;
const REST_OF_STRING = 4;
const AFTER_VALUE = 5;

const IN_ARRAY = -1;

/** RFC 8259's grammar, as a state that can pause anywhere. */
export class Grammar {
  readonly #scanner: Scanner;
  readonly #order: MemberOrder;
  readonly #maxDepth: number;
  /** The mark of each open object, or `IN_ARRAY`. */
  readonly #open: number[] = [];
  #next = VALUE;

  constructor(scanner: Scanner, order: MemberOrder, maxDepth: number) {
    this.#scanner = scanner;
    this.#order = order;
    this.#maxDepth = maxDepth;
  }

  get isComplete(): boolean {
    return this.#next === AFTER_VALUE && this.#open.length === 0;
  }

  /** Reads up to the scanner's `pauseAt`. It stops sooner at the end of a large object, and returns its mark. */
  advance(): number | undefined {
    const scanner = this.#scanner;
    const order = this.#order;
    const open = this.#open;
    // Each part falls through to the next, so a round reads a whole member.
    for (;;) {
      if (this.#next === KEY) {
        const byte = scanner.peek();
        if (byte === PAUSED) return undefined;
        if (!this.#closesEmpty(byte)) {
          order.startMember(scanner.written - 1);
          scanner.take(byte, QUOTE);
          this.#next = REST_OF_KEY;
        }
      }
      if (this.#next === REST_OF_KEY) {
        if (!scanner.restOfString()) return undefined;
        this.#next = AFTER_KEY;
      }
      if (this.#next === AFTER_KEY) {
        const byte = scanner.peek();
        if (byte === PAUSED) return undefined;
        scanner.take(byte, COLON);
        this.#next = VALUE;
      }
      if (this.#next === VALUE && !this.#startValue(scanner.peek())) return undefined;
      if (this.#next === REST_OF_STRING) {
        if (!scanner.restOfString()) return undefined;
        this.#next = AFTER_VALUE;
      }
      while (this.#next === AFTER_VALUE) {
        const byte = scanner.peek();
        if (byte === PAUSED) return undefined;
        if (open.length === 0) scanner.fail();
        const mark = open[open.length - 1] as number;
        if (byte === COMMA) {
          scanner.take(byte);
          this.#next = mark === IN_ARRAY ? VALUE : KEY;
        } else if (!this.#close(byte, mark)) {
          return mark;
        }
      }
    }
  }

  /** Returns false if it paused. */
  #startValue(byte: number): boolean {
    const scanner = this.#scanner;
    if (byte === QUOTE) {
      scanner.take(byte);
      this.#next = REST_OF_STRING;
    } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
      if (this.#open.length >= this.#maxDepth) {
        scanner.fail(`is nested past the depth limit of ${this.#maxDepth}. Flatten it`);
      }
      scanner.take(byte);
      this.#open.push(byte === OPEN_BRACE ? this.#order.openObject() : IN_ARRAY);
      this.#next = byte === OPEN_BRACE ? KEY : VALUE;
    } else if (!this.#closesEmpty(byte)) {
      if (byte === PAUSED || !scanner.word(byte)) return false;
      this.#next = AFTER_VALUE;
    }
    return true;
  }

  /** Takes the end of `{}` or `[]`. */
  #closesEmpty(byte: number): boolean {
    if (byte !== CLOSE_BRACE && byte !== CLOSE_BRACKET) return false;
    const scanner = this.#scanner;
    if (scanner.output[scanner.written - 1] !== (byte === CLOSE_BRACE ? OPEN_BRACE : OPEN_BRACKET))
      return false;
    scanner.take(byte);
    this.#open.pop();
    this.#next = AFTER_VALUE;
    return true;
  }

  /** Returns false if the members are still to be put in order. */
  #close(byte: number, mark: number): boolean {
    const scanner = this.#scanner;
    scanner.take(byte, mark === IN_ARRAY ? CLOSE_BRACKET : CLOSE_BRACE);
    this.#open.pop();
    if (mark === IN_ARRAY) return true;
    const members = this.#order.membersSince(mark);
    if (!this.#order.closeSmallObject(scanner.output, mark, scanner.written - 1)) return false;
    scanner.pauseAt -= 2 * members * members;
    return true;
  }
}
