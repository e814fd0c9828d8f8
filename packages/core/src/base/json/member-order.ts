import { inSteps, type Work } from '../time/slices.ts';
import { COMMA, OPEN_BRACE } from './ascii.ts';
import { ENTRY, SMALL_GROUP, sortFewKeys, sortKeys } from './key-order.ts';
import { compareKeys } from './key-rank.ts';

/** About what it costs to visit a member. */
const MEMBER_COST = 8;
/** From here on, a call to the runtime copies faster than a loop. */
const LONG_PIECE = 256;

const wordsOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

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
  // The pieces and the members start with unlike room, so that they do not grow in the same step.
  #starts = new Int32Array(12);
  /** How much further each piece shifts than the one before it, so that a member takes all it holds along. */
  #steps = new Int32Array(12);
  #pieces = 0;
  /** The first piece of each member of every open object. */
  #members = new Int32Array(16);
  /** Where the text of each one's key starts. */
  #keys = new Int32Array(16);
  /** Each member's size, which gives way to its place, so that the loop that jumps about touches one array. */
  #places = new Int32Array(16);
  #openMembers = 0;
  #lastShifted = 0;
  /** How far `copy` has come: the next piece, and the shift of the one before. */
  #nextPiece = 0;
  #shift = 0;

  /** Readies it for a new document. */
  reset(): this {
    this.#pieces = 0;
    this.#openMembers = 0;
    this.#lastShifted = 0;
    this.#nextPiece = 0;
    this.#shift = 0;
    this.#cut(0);
    return this;
  }

  /** Returns a mark with which to close it. */
  openObject(): number {
    return this.#openMembers;
  }

  membersSince(mark: number): number {
    return this.#openMembers - mark;
  }

  /** `at` is the brace or comma before the member's key. */
  startMember(at: number): void {
    // One place stays free, to mark the last member's end.
    if (this.#openMembers + 1 === this.#members.length) {
      this.#members = grown(this.#members);
      this.#keys = grown(this.#keys);
      this.#places = new Int32Array(this.#keys.length);
    }
    this.#keys[this.#openMembers] = at + 2;
    this.#members[this.#openMembers++] = this.#cut(at);
  }

  /** `at` is the closing brace. Returns false, with nothing done, if the object needs `closeLargeObject`. */
  closeSmallObject(text: Uint8Array, mark: number, at: number): boolean {
    const end = this.#openMembers;
    if (end - mark > SMALL_GROUP) return false;
    if (this.#isInOrder(text, mark + 1, end)) return this.#closeInOrder(mark);
    const order = sortFewKeys(text, this.#keys, mark, end);
    if (!order) return false;
    this.#keys[end] = at + 2;
    this.#measure(mark, end);
    this.#place(order, 0, end - mark, this.#keys[mark] as number);
    return this.#closeShifted(text, mark, order, this.#shiftMembers(mark, end, 0));
  }

  /** The same in steps, for many keys or long ones. Returns false if two members have the same key. */
  *closeLargeObject(text: Uint8Array, mark: number, at: number, step: number): Work<boolean> {
    const end = this.#openMembers;
    const membersInStep = Math.ceil(step / MEMBER_COST);
    const each = (first: number, visit: (from: number, to: number) => void): Work<void> =>
      inSteps(first, end, membersInStep, MEMBER_COST, visit);

    let isInOrder = true;
    yield* each(mark + 1, (from, to) => {
      isInOrder &&= this.#isInOrder(text, from, to);
    });
    if (isInOrder) return this.#closeInOrder(mark);
    const order = yield* sortKeys(text, this.#keys, mark, end, membersInStep);
    if (!order) return false;
    this.#keys[end] = at + 2;
    yield* each(mark, (from, to) => this.#measure(from, to));
    let place = this.#keys[mark] as number;
    yield* each(mark, (from, to) => {
      place = this.#place(order, from - mark, to - mark, place);
    });
    let shift = 0;
    yield* each(mark, (from, to) => {
      shift = this.#shiftMembers(from, to, shift);
    });
    return this.#closeShifted(text, mark, order, shift);
  }

  /** Ends the document, whose text has this length. */
  end(length: number): void {
    this.#cut(length);
  }

  /** Copies the next part of an ended document to its place in `result`, which has every object's members in order. */
  copy(text: Uint8Array, result: Uint8Array, start: number, end: number): void {
    const starts = this.#starts;
    const steps = this.#steps;
    const source = wordsOf(text);
    const target = wordsOf(result);
    let piece = this.#nextPiece;
    let shift = this.#shift;
    // A wide object's pieces land far apart. Touched in a loop of their own, their places are fetched together.
    for (let next = piece, ahead = shift; start > 0 && (starts[next] as number) < end; next++) {
      ahead += steps[next] as number;
      result[(starts[next] as number) + ahead] = 0;
    }
    for (let from = start; from < end; ) {
      if (from === starts[piece]) shift += steps[piece++] as number;
      const to = Math.min(starts[piece] as number, end);
      if (to - from > LONG_PIECE) {
        result.set(text.subarray(from, to), from + shift);
      } else if (to - from < 4) {
        for (let at = from; at < to; at++) result[at + shift] = text[at] as number;
      } else {
        // Four bytes at a time. The last four may overlap those before.
        for (let at = from; at < to - 4; at += 4)
          target.setInt32(at + shift, source.getInt32(at, true), true);
        target.setInt32(to - 4 + shift, source.getInt32(to - 4, true), true);
      }
      from = to;
    }
    this.#nextPiece = piece;
    this.#shift = shift;
  }

  /** Whether each of these members is known to sort after the one before it. */
  #isInOrder(text: Uint8Array, from: number, to: number): boolean {
    const keys = this.#keys;
    for (let member = from; member < to; member++) {
      if (compareKeys(text, keys[member - 1] as number, keys[member] as number) >= 0) return false;
    }
    return true;
  }

  #closeInOrder(mark: number): true {
    const firstPiece = this.#members[mark] as number;
    if (this.#lastShifted < firstPiece) this.#pieces = firstPiece;
    this.#openMembers = mark;
    return true;
  }

  #measure(from: number, to: number): void {
    const keys = this.#keys;
    const places = this.#places;
    for (let member = from; member < to; member++) {
      places[member] = (keys[member + 1] as number) - (keys[member] as number);
    }
  }

  /** Lays out a run of the sorted members from `start` on, and returns where it ends. */
  #place(order: Uint32Array, from: number, to: number, start: number): number {
    const places = this.#places;
    let place = start;
    for (let entry = from; entry < to; entry++) {
      const member = order[entry * ENTRY] as number;
      const size = places[member] as number;
      places[member] = place;
      place += size;
    }
    return place;
  }

  /** Takes the shift of the member before these, and returns that of the last. */
  #shiftMembers(from: number, to: number, before: number): number {
    const members = this.#members;
    const keys = this.#keys;
    const places = this.#places;
    const steps = this.#steps;
    let shift = before;
    for (let member = from; member < to; member++) {
      const own = (places[member] as number) - (keys[member] as number);
      (steps[members[member] as number] as number) += own - shift;
      shift = own;
    }
    return shift;
  }

  #closeShifted(text: Uint8Array, mark: number, order: Uint32Array, lastShift: number): true {
    const keys = this.#keys;
    this.#lastShifted = this.#cut((keys[this.#openMembers] as number) - 2);
    this.#steps[this.#lastShifted] = -lastShift;
    text[(keys[mark] as number) - 2] = COMMA;
    text[(keys[order[0] as number] as number) - 2] = OPEN_BRACE;
    this.#openMembers = mark;
    return true;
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
