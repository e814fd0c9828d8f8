import { BACKSLASH, QUOTE } from './ascii.ts';

const SHORT_ESCAPES: Record<number, number> = { 98: 8, 116: 9, 110: 10, 102: 12, 114: 13, 34: 34, 92: 92 };

/** The rank of a key's end. Any other is one more than the byte, once that is unescaped. */
export const END = 0;
export const RANKS = 256;
/** How many ranks two words hold. */
export const DIGITS = 8;

/** Where the byte at `at` in a canonical string sorts, in UTF-16 order (RFC 8785 §3.2.3). */
export function rank(text: Uint8Array, at: number): number {
  const byte = text[at] as number;
  return byte !== QUOTE && byte !== BACKSLASH && byte < 0xee ? byte + 1 : rareRank(text, at, byte);
}

function rareRank(text: Uint8Array, at: number, byte: number): number {
  if (byte === QUOTE) return END;
  if (byte === BACKSLASH) {
    const short = SHORT_ESCAPES[text[at + 1] as number];
    return (
      1 + (short ?? Number.parseInt(String.fromCharCode(text[at + 4] as number, text[at + 5] as number), 16))
    );
  }
  // U+E000 to U+FFFF follow the surrogate pairs in UTF-16, though they precede them in UTF-8.
  return 1 + (byte < 0xf0 ? byte + 8 : byte);
}

/** How far two keys are compared in one go. */
const REACH = 128;

/**
 * Compares two canonical strings, each given by the place after its opening quote. Zero means that they are equal,
 * or alike for too long to tell.
 */
export function compareKeys(text: Uint8Array, first: number, second: number): number {
  for (let a = first, b = second; a < first + REACH; a++, b++) {
    const byte = text[a];
    if (byte !== text[b]) return rank(text, a) - rank(text, b);
    if (byte === QUOTE) return 0;
    if (byte === BACKSLASH) {
      const difference = rank(text, a++) - rank(text, b++);
      if (difference !== 0) return difference;
    }
  }
  return 0;
}

/**
 * How many bytes the next `ranks` ranks of a key take, or those up to its end. The digits of a `\u` escape
 * count as ranks of their own, which is harmless: they follow from the escape's rank.
 */
export function widthOf(text: Uint8Array, start: number, ranks: number): number {
  let at = start;
  for (let left = ranks; left > 0 && text[at] !== QUOTE; left--) {
    at += text[at] === BACKSLASH ? 2 : 1;
  }
  return at - start;
}

/** Writes the next eight ranks of a key as two words, which sort as the key does. */
export function writeWords(text: Uint8Array, start: number, words: Uint32Array, place: number): void {
  let high = 0;
  let low = 0;
  for (let digit = 0, at = start; digit < DIGITS; digit++) {
    const byte = text[at] as number;
    const isPlain = byte !== QUOTE && byte !== BACKSLASH && byte < 0xee;
    high = (high << 8) | (low >>> 24);
    low = (low << 8) | (isPlain ? byte + 1 : rank(text, at));
    at += isPlain ? 1 : widthOf(text, at, 1);
  }
  words[place] = high;
  words[place + 1] = low;
}
