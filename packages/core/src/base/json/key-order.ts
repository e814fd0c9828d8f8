import { inSteps, type Work } from '../time/slices.ts';
import { compareKeys, DIGITS, END, RANKS, rank, widthOf, writeWords } from './key-rank.ts';

export const SMALL_GROUP = 24;

/** An entry is a member's number, and two words with the next ranks of its key. */
export const ENTRY = 3;

interface Entries {
  text: Uint8Array;
  /** Where each member's key starts in the text, after its opening quote. */
  keys: Int32Array;
  entries: Uint32Array;
}

interface Sort extends Entries {
  /** A count for each rank, and then the next place for it. All are zero between two splits. */
  places: Int32Array;
  /** How much of `entries` one step visits. */
  step: number;
}

/** Entries whose keys are alike for `offset` bytes, and then for `digit` ranks. At 0, they have no words yet. */
type Group = [from: number, to: number, offset: number, digit: number];

/** Sorts entries whose keys are alike for `offset` bytes. It gives up on two that `compareKeys` cannot tell apart. */
function sortByInsertion(
  { text, keys, entries }: Entries,
  from: number,
  to: number,
  offset: number,
): boolean {
  for (let next = from + ENTRY; next < to; next += ENTRY) {
    const member = entries[next] as number;
    const high = entries[next + 1] as number;
    const low = entries[next + 2] as number;
    let at = next;
    let difference = 1;
    for (; at > from; at -= ENTRY) {
      const before = entries[at - 3] as number;
      difference =
        (entries[at - 2] as number) - high ||
        (entries[at - 1] as number) - low ||
        compareKeys(text, (keys[before] as number) + offset, (keys[member] as number) + offset);
      if (difference <= 0) break;
      entries[at] = before;
      entries[at + 1] = entries[at - 2] as number;
      entries[at + 2] = entries[at - 1] as number;
    }
    entries[at] = member;
    entries[at + 1] = high;
    entries[at + 2] = low;
    if (difference === 0) return false;
  }
  return true;
}

const keyAt = ({ keys, entries }: Sort, at: number): number => keys[entries[at] as number] as number;

/** Takes the words from near where the keys first differ, so that they last. Returns that offset. */
function* loadWords(sort: Sort, [from, to, start]: Group): Work<number> {
  const { text, entries, step } = sort;
  let offset = start;
  let high = 0;
  let low = 0;
  const load = (first: number, end: number): void => {
    for (let at = first; at < end; at += ENTRY) {
      writeWords(text, keyAt(sort, at) + offset, entries, at + 1);
      high |= (entries[at + 1] as number) ^ (entries[from + 1] as number);
      low |= (entries[at + 2] as number) ^ (entries[from + 2] as number);
    }
  };
  for (; ; low = 0) {
    yield* inSteps(from, to, step, 3, load);
    const width = high ? 0 : widthOf(text, keyAt(sort, from) + offset, 4 + (Math.clz32(low) >> 3));
    if (width === 0) return offset;
    offset += width;
  }
}

/** Sorts a group by the next rank of its keys, and adds the parts still to sort. False, if two keys are equal. */
function* split(sort: Sort, group: Group, pending: Group[]): Work<boolean> {
  const { text, entries, places, step } = sort;
  const [from, to, loadedAt, digit] = group;
  const offset = digit === 0 ? yield* loadWords(sort, group) : loadedAt;
  const word = 1 + (digit >> 2);
  const shift = 24 - 8 * (digit & 3);
  const spare = entries.length >> 1;
  let lowest = RANKS;
  let highest = 0;
  yield* inSteps(from, to, step, 1, (first, end) => {
    entries.copyWithin(spare + first, first, end);
    for (let at = first; at < end; at += ENTRY) {
      const slot = ((entries[at + word] as number) >>> shift) & 0xff;
      (places[slot] as number) += ENTRY;
      if (slot < lowest) lowest = slot;
      if (slot > highest) highest = slot;
    }
  });
  if ((places[END] as number) > ENTRY) return false;
  for (let slot = lowest, start = from; slot <= highest; slot++) {
    const size = places[slot] as number;
    places[slot] = start;
    start += size;
  }
  yield* inSteps(spare + from, spare + to, step, 1, (first, end) => {
    for (let at = first; at < end; at += ENTRY) {
      const slot = ((entries[at + word] as number) >>> shift) & 0xff;
      const place = places[slot] as number;
      places[slot] = place + ENTRY;
      entries[place] = entries[at] as number;
      entries[place + 1] = entries[at + 1] as number;
      entries[place + 2] = entries[at + 2] as number;
    }
  });
  const next = (digit + 1) % DIGITS;
  for (let slot = lowest, start = from; slot <= highest; slot++) {
    const end = places[slot] as number;
    const size = end - start;
    places[slot] = 0;
    if (size > ENTRY) {
      const alike = next === 0 ? offset + widthOf(text, keyAt(sort, start) + offset, DIGITS) : offset;
      const isSmall = size <= SMALL_GROUP * ENTRY;
      if (!isSmall || !sortByInsertion(sort, start, end, alike)) pending.push([start, end, alike, next]);
      if (isSmall) yield 16 * size;
    }
    start = end;
  }
  return true;
}

/**
 * Gives an entry for each member from `from` up to `to`, in the order of their keys, or nothing if two keys are
 * equal. It is a radix sort, so that the cost of a wide object grows only with its size. The ranks move with the
 * entries: fetched from all over the text, each would be a wait on memory.
 */
export function* sortKeys(
  text: Uint8Array,
  keys: Int32Array,
  from: number,
  to: number,
  membersInStep: number,
): Work<Uint32Array | undefined> {
  const size = (to - from) * ENTRY;
  // The second half is room to split in.
  const entries = new Uint32Array(size * 2);
  yield* inSteps(from, to, membersInStep, 2, (first, end) => {
    for (let member = first; member < end; member++) entries[(member - from) * ENTRY] = member;
  });
  const sort = { text, keys, entries, places: new Int32Array(RANKS), step: membersInStep * ENTRY };
  const pending: Group[] = [[0, size, 0, 0]];
  for (let group = pending.pop(); group; group = pending.pop()) {
    if (!(yield* split(sort, group, pending))) return undefined;
  }
  return entries;
}

const fewEntries = new Uint32Array(SMALL_GROUP * ENTRY);

/** As `sortKeys`, at once, for a small group. Nothing, if it takes `sortKeys` to tell. Use the result before any pause. */
export function sortFewKeys(
  text: Uint8Array,
  keys: Int32Array,
  from: number,
  to: number,
): Uint32Array | undefined {
  const size = (to - from) * ENTRY;
  for (let at = 0, member = from; at < size; at += ENTRY, member++) {
    fewEntries[at] = member;
    // The first rank tells most keys apart. The second word stays zero.
    fewEntries[at + 1] = rank(text, keys[member] as number);
  }
  return sortByInsertion({ text, keys, entries: fewEntries }, 0, size, 0) ? fewEntries : undefined;
}
