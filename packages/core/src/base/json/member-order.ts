import type { Platform } from '../platform/contract.ts';
import { COMMA, OPEN_BRACE } from './ascii.ts';
import { ENTRY, sortKeys } from './key-order.ts';
import { compareKeys } from './key-rank.ts';

const BATCH = 64;

function grown(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/**
 * Sorts the members of objects without moving them. The text is cut into pieces, one at each member, and
 * sorting notes how far each piece shifts. Each byte is then copied once, however deep it lies.
 */
export class MemberOrder {
  #starts = new Int32Array(16);
  /** How much further each piece shifts than the one before it, so that a member takes all it holds along. */
  #steps = new Int32Array(16);
  #pieces = 0;
  /** The first piece of each member of every open object. */
  #members = new Int32Array(16);
  /** Where the text of each one's key starts. */
  #keys = new Int32Array(16);
  #places = new Int32Array(16);
  #openMembers = 0;
  #lastShifted = 0;

  /** Readies it for a new document. */
  reset(): this {
    this.#pieces = 0;
    this.#openMembers = 0;
    this.#lastShifted = 0;
    this.#cut(0);
    return this;
  }

  /** Returns a mark to pass to `closeObject`. */
  openObject(): number {
    return this.#openMembers;
  }

  /** `at` is the brace or comma before the member's key. */
  startMember(at: number): void {
    // One place stays free, for `closeObject` to mark the last member's end.
    if (this.#openMembers + 1 === this.#members.length) {
      this.#members = grown(this.#members);
      this.#keys = grown(this.#keys);
      this.#places = new Int32Array(this.#keys.length);
    }
    this.#keys[this.#openMembers] = at + 2;
    this.#members[this.#openMembers++] = this.#cut(at);
  }

  /** `at` is the closing brace. Returns false if two members have the same key. */
  closeObject(text: Uint8Array, mark: number, at: number): boolean {
    const members = this.#members;
    const keys = this.#keys;
    const end = this.#openMembers;
    const firstPiece = members[mark] as number;
    this.#openMembers = mark;

    let inOrder = mark + 1;
    while (inOrder < end && compareKeys(text, keys[inOrder - 1] as number, keys[inOrder] as number) < 0)
      inOrder++;
    if (inOrder === end) {
      if (this.#lastShifted < firstPiece) this.#pieces = firstPiece;
      return true;
    }

    const order = sortKeys(text, keys, mark, end);
    if (!order) return false;
    keys[end] = at + 2;
    this.#lastShifted = this.#cut(at);
    this.#shiftMembers(order, mark, end);
    text[(keys[mark] as number) - 2] = COMMA;
    text[(keys[order[0] as number] as number) - 2] = OPEN_BRACE;
    return true;
  }

  /** The first `length` bytes of the text, with every object's members in order. It ends the document. */
  assemble(text: Uint8Array, length: number, allocate?: Platform['allocate']): Uint8Array {
    const result = allocate?.(length) ?? new Uint8Array(length);
    const lastPiece = this.#cut(length);
    const starts = this.#starts;
    const steps = this.#steps;
    for (let first = 0, shift = 0; first < lastPiece; first += BATCH) {
      const end = Math.min(first + BATCH, lastPiece);
      // A wide object's pieces land far apart. Touched in a loop of their own, their places are fetched together.
      for (let piece = first, ahead = shift; piece < end; piece++) {
        ahead += steps[piece] as number;
        result[(starts[piece] as number) + ahead] = 0;
      }
      for (let piece = first; piece < end; piece++) {
        shift += steps[piece] as number;
        let from = starts[piece] as number;
        let place = from + shift;
        const to = starts[piece + 1] as number;
        if (to - from > 96) result.set(text.subarray(from, to), place);
        else while (from < to) result[place++] = text[from++] as number;
      }
    }
    return result;
  }

  #shiftMembers(order: Uint32Array, mark: number, end: number): void {
    const members = this.#members;
    const keys = this.#keys;
    const steps = this.#steps;
    // Each member's size gives way to its place, so that the loop that jumps about touches one array.
    const places = this.#places;
    for (let member = mark; member < end; member++) {
      places[member] = (keys[member + 1] as number) - (keys[member] as number);
    }
    for (let entry = 0, place = keys[mark] as number; entry < (end - mark) * ENTRY; entry += ENTRY) {
      const member = order[entry] as number;
      const size = places[member] as number;
      places[member] = place;
      place += size;
    }
    let shift = 0;
    for (let member = mark; member < end; member++) {
      const own = (places[member] as number) - (keys[member] as number);
      (steps[members[member] as number] as number) += own - shift;
      shift = own;
    }
    steps[this.#lastShifted] = -shift;
  }

  #cut(at: number): number {
    const piece = this.#pieces++;
    if (piece === this.#starts.length) {
      this.#starts = grown(this.#starts);
      this.#steps = grown(this.#steps);
    }
    this.#starts[piece] = at;
    this.#steps[piece] = 0;
    return piece;
  }
}
