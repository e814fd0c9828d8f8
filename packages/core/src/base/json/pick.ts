import { decodeUtf8 } from '../bytes/view.ts';
import { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './ascii.ts';

// Everything here takes what `canonicalJsonBytes` gave, or a part of it, and gives views of it. The scanner
// has refused what is unsound and left one spelling of the rest, so there is nothing to check or unescape.

/** No name that is asked for is longer, and an unknown one is cut to this. */
const LONGEST_NAME = 64;

export interface Members {
  found: ReadonlyMap<string, Uint8Array>;
  /** The first name that was not asked for, as it is spelled in JSON. */
  other: string | undefined;
}

function closingQuote(json: Uint8Array, opening: number): number {
  let at = opening;
  while (json[++at] !== QUOTE) if (json[at] === BACKSLASH) at++;
  return at;
}

/** The place of the comma, brace or bracket after the value at `start`. */
function endOfValue(json: Uint8Array, start: number): number {
  for (let at = start, depth = 0; ; at++) {
    const byte = json[at];
    if (byte === QUOTE) at = closingQuote(json, at);
    else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) depth++;
    else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) {
      if (depth-- === 0) return at;
    } else if (byte === COMMA && depth === 0) return at;
  }
}

/** The members of an object that have these names, which are plain ASCII. Nothing, if it is no object. */
export function pickMembers(json: Uint8Array | undefined, names: readonly string[]): Members | undefined {
  if (json?.[0] !== OPEN_BRACE) return undefined;
  const wanted = new Set(names);
  const found = new Map<string, Uint8Array>();
  let other: string | undefined;
  for (let start = 1; start < json.length - 1; ) {
    const quote = closingQuote(json, start);
    const end = endOfValue(json, quote + 2);
    const nameEnd = Math.min(quote, start + 1 + LONGEST_NAME);
    // For a few bytes, a loop is several times as fast as a decoder.
    let name = '';
    for (let at = start + 1; at < nameEnd; at++) name += String.fromCharCode(json[at] as number);
    if (wanted.has(name)) found.set(name, json.subarray(quote + 2, end));
    else other ??= decodeUtf8(json.subarray(start + 1, nameEnd));
    start = end + 1;
  }
  return { found, other };
}

export const pickMember = (json: Uint8Array | undefined, name: string): Uint8Array | undefined =>
  pickMembers(json, [name])?.found.get(name);

/** The first `limit` items of a list. Nothing, if it is no list. */
export function pickItems(json: Uint8Array | undefined, limit: number): Uint8Array[] | undefined {
  if (json?.[0] !== OPEN_BRACKET) return undefined;
  const items: Uint8Array[] = [];
  for (let start = 1; start < json.length - 1 && items.length < limit; ) {
    const end = endOfValue(json, start);
    items.push(json.subarray(start, end));
    start = end + 1;
  }
  return items;
}

/** A string, number or literal as its value. An object or a list comes as an empty one, and is not built. */
export function shallowValue(json: Uint8Array | undefined): unknown {
  if (!json) return undefined;
  if (json[0] === OPEN_BRACE) return {};
  return json[0] === OPEN_BRACKET ? [] : JSON.parse(decodeUtf8(json));
}
