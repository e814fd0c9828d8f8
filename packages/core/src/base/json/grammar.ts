import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './ascii.ts';
import type { MemberOrder } from './member-order.ts';
import type { Scanner } from './scanner.ts';

// What comes next.
const VALUE = 0;
const FIRST_ITEM = 1;
const KEY = 2;
const FIRST_KEY = 3;
const AFTER_KEY = 4;
const AFTER_VALUE = 5;
const REST_OF_KEY = 6;
const REST_OF_STRING = 7;

const IN_ARRAY = -1;

const isSpace = (byte: number): boolean =>
  byte <= 0x20 && (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09);

/** RFC 8259's grammar, a token at a time, so that it can pause anywhere. */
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
    const { input } = scanner;
    while (scanner.read < scanner.pauseAt && scanner.read < input.length) {
      const next = this.#next;
      const byte = input[scanner.read] as number;
      if (next >= REST_OF_KEY) {
        if (scanner.restOfString()) this.#next = next === REST_OF_KEY ? AFTER_KEY : AFTER_VALUE;
      } else if (isSpace(byte)) {
        scanner.read++;
      } else if (next === AFTER_VALUE) {
        const largeObject = this.#afterValue(byte);
        if (largeObject !== undefined) return largeObject;
      } else if (next === AFTER_KEY) {
        this.#take(byte, COLON, VALUE);
      } else if (next === FIRST_KEY ? byte === CLOSE_BRACE : next === FIRST_ITEM && byte === CLOSE_BRACKET) {
        this.#open.pop();
        this.#take(byte, byte, AFTER_VALUE);
      } else if (next >= KEY) {
        this.#order.startMember(scanner.written - 1);
        this.#take(byte, QUOTE, REST_OF_KEY);
      } else if (!this.#value(byte)) {
        break;
      }
    }
    return undefined;
  }

  #take(byte: number, expected: number, next: number): void {
    if (byte !== expected) this.#scanner.fail();
    this.#scanner.take(byte);
    this.#next = next;
  }

  /** Returns false if it paused in a number. */
  #value(byte: number): boolean {
    if (byte === QUOTE) {
      this.#take(byte, byte, REST_OF_STRING);
    } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
      if (this.#open.length >= this.#maxDepth) {
        this.#scanner.fail(`is nested past the depth limit of ${this.#maxDepth}. Flatten it`);
      }
      this.#open.push(byte === OPEN_BRACE ? this.#order.openObject() : IN_ARRAY);
      this.#take(byte, byte, byte === OPEN_BRACE ? FIRST_KEY : FIRST_ITEM);
    } else {
      if (!this.#scanner.word(byte)) return false;
      this.#next = AFTER_VALUE;
    }
    return true;
  }

  #afterValue(byte: number): number | undefined {
    const scanner = this.#scanner;
    const open = this.#open;
    if (open.length === 0) scanner.fail();
    const mark = open[open.length - 1] as number;
    if (byte === COMMA) {
      this.#take(byte, byte, mark === IN_ARRAY ? VALUE : KEY);
      return undefined;
    }
    this.#take(byte, mark === IN_ARRAY ? CLOSE_BRACKET : CLOSE_BRACE, AFTER_VALUE);
    open.pop();
    if (mark === IN_ARRAY) return undefined;
    const members = this.#order.membersSince(mark);
    if (!this.#order.closeSmallObject(scanner.output, mark, scanner.written - 1)) return mark;
    scanner.pauseAt -= 2 * members * members;
    return undefined;
  }
}
