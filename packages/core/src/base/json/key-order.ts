import { compareKeys, DIGITS, END, RANKS, widthOf, writeWords } from './key-rank.ts';

const SMALL_GROUP = 24;

/** An entry is a member's number, and two words with the next ranks of its key. */
export const ENTRY = 3;

interface Sort {
  text: Uint8Array;
  /** Where each member's key starts in the text, after its opening quote. */
  keys: Int32Array;
  entries: Uint32Array;
}

/** Entries whose keys are alike for `offset` bytes, and then for `digit` ranks. At 0, they have no words yet. */
type Group = [from: number, to: number, offset: number, digit: number];

/** Sorts entries whose keys are alike for `offset` bytes. Returns false if two are equal. */
function sortByInsertion({ text, keys, entries }: Sort, from: number, to: number, offset: number): boolean {
  for (let next = from + ENTRY; next < to; next += ENTRY) {
    const member = entries[next] as number;
    const high = entries[next + 1] as number;
    const low = entries[next + 2] as number;
    let at = next;
    for (; at > from; at -= ENTRY) {
      const before = entries[at - 3] as number;
      const difference =
        (entries[at - 2] as number) - high ||
        (entries[at - 1] as number) - low ||
        compareKeys(text, (keys[before] as number) + offset, (keys[member] as number) + offset);
      if (difference === 0) return false;
      if (difference < 0) break;
      entries[at] = before;
      entries[at + 1] = entries[at - 2] as number;
      entries[at + 2] = entries[at - 1] as number;
    }
    entries[at] = member;
    entries[at + 1] = high;
    entries[at + 2] = low;
  }
  return true;
}

const keyAt = ({ keys, entries }: Sort, at: number): number => keys[entries[at] as number] as number;

/** Takes the words from near where the keys first differ, so that they last. Returns that offset. */
function loadWords(sort: Sort, [from, to, start]: Group): number {
  const { text, entries } = sort;
  for (let offset = start; ; ) {
    let high = 0;
    let low = 0;
    for (let at = from; at < to; at += ENTRY) {
      writeWords(text, keyAt(sort, at) + offset, entries, at + 1);
      high |= (entries[at + 1] as number) ^ (entries[from + 1] as number);
      low |= (entries[at + 2] as number) ^ (entries[from + 2] as number);
    }
    const width = high ? 0 : widthOf(text, keyAt(sort, from) + offset, 4 + (Math.clz32(low) >> 3));
    if (width === 0) return offset;
    offset += width;
  }
}

/** A count for each rank, and then the next place for it. All are zero between two splits. */
const places = new Int32Array(RANKS);

/** Sorts a group by the next rank of its keys, and adds the parts still to sort. False, if two keys are equal. */
function split(sort: Sort, group: Group, pending: Group[]): boolean {
  const { text, entries } = sort;
  const [from, to, loadedAt, digit] = group;
  const offset = digit === 0 ? loadWords(sort, group) : loadedAt;
  const word = 1 + (digit >> 2);
  const shift = 24 - 8 * (digit & 3);
  let lowest = RANKS;
  let highest = 0;
  for (let at = from; at < to; at += ENTRY) {
    const slot = ((entries[at + word] as number) >>> shift) & 0xff;
    (places[slot] as number) += ENTRY;
    if (slot < lowest) lowest = slot;
    if (slot > highest) highest = slot;
  }
  let isUnique = (places[END] as number) <= ENTRY;
  for (let slot = lowest, start = from; slot <= highest; slot++) {
    const size = places[slot] as number;
    places[slot] = start;
    start += size;
  }
  const spare = entries.length >> 1;
  entries.copyWithin(spare, from, to);
  for (let at = spare; at < spare + to - from; at += ENTRY) {
    const slot = ((entries[at + word] as number) >>> shift) & 0xff;
    const place = places[slot] as number;
    places[slot] = place + ENTRY;
    entries[place] = entries[at] as number;
    entries[place + 1] = entries[at + 1] as number;
    entries[place + 2] = entries[at + 2] as number;
  }
  const next = (digit + 1) % DIGITS;
  for (let slot = lowest, start = from; slot <= highest; slot++) {
    const end = places[slot] as number;
    places[slot] = 0;
    if (isUnique && end - start > ENTRY) {
      const alike = next === 0 ? offset + widthOf(text, keyAt(sort, start) + offset, DIGITS) : offset;
      if (end - start > SMALL_GROUP * ENTRY) pending.push([start, end, alike, next]);
      else isUnique = sortByInsertion(sort, start, end, alike);
    }
    start = end;
  }
  return isUnique;
}

/** Its words stay zero, so a small object is sorted by its text alone. */
const smallEntries = new Uint32Array(SMALL_GROUP * ENTRY);

/**
 * Gives an entry for each member from `from` up to `to`, in the order of their keys, or nothing if two keys are
 * equal. It is a radix sort, so that the cost of a wide object grows only with its size. The ranks move with the
 * entries: fetched from all over the text, each would be a wait on memory.
 */
export function sortKeys(
  text: Uint8Array,
  keys: Int32Array,
  from: number,
  to: number,
): Uint32Array | undefined {
  const size = (to - from) * ENTRY;
  const isSmall = size <= smallEntries.length;
  // The second half is room to split in.
  const entries = isSmall ? smallEntries : new Uint32Array(size * 2);
  for (let at = 0, member = from; at < size; at += ENTRY) entries[at] = member++;
  const sort = { text, keys, entries };
  if (isSmall) return sortByInsertion(sort, 0, size, 0) ? entries : undefined;
  const pending: Group[] = [[0, size, 0, 0]];
  for (let group = pending.pop(); group; group = pending.pop()) {
    if (!split(sort, group, pending)) return undefined;
  }
  return entries;
}
