import { decodeUtf8 } from '../bytes/view.ts';
import { atOnce, type Work } from '../time/slices.ts';
import { OPEN_BRACE, OPEN_BRACKET } from './ascii.ts';
import { Cursor } from './cursor.ts';

// Everything here takes what `readJson` gave, or a part of it, and gives views of it.

/** No name that is asked for is longer, and an unknown one is cut to this. */
const LONGEST_NAME = 64;

export interface Members {
  found: ReadonlyMap<string, Uint8Array>;
  /** The first name that was not asked for, as it is spelled in JSON. */
  other: string | undefined;
}

/** The members of an object that have these names, which are plain ASCII. Nothing, if it is no object. */
export function* membersOf(
  json: Uint8Array | undefined,
  names: readonly string[],
  step?: number,
): Work<Members | undefined> {
  if (json?.[0] !== OPEN_BRACE) return undefined;
  const wanted = new Set(names);
  const found = new Map<string, Uint8Array>();
  let other: string | undefined;
  for (const cursor = new Cursor(json, step); ++cursor.at < json.length - 1; ) {
    const nameStart = cursor.at + 1;
    while (!cursor.pass()) yield cursor.step;
    const nameEnd = Math.min(cursor.at - 1, nameStart + LONGEST_NAME);
    const start = ++cursor.at;
    while (!cursor.pass()) yield cursor.step;
    // For a few bytes, a loop is several times as fast as a decoder.
    let name = '';
    for (let at = nameStart; at < nameEnd; at++) name += String.fromCharCode(json[at] as number);
    if (wanted.has(name)) found.set(name, json.subarray(start, cursor.at));
    else other ??= decodeUtf8(json.subarray(nameStart, nameEnd));
  }
  return { found, other };
}

/** The first `limit` items of a list. Nothing, if it is no list. */
export function* itemsOf(
  json: Uint8Array | undefined,
  limit: number,
  step?: number,
): Work<Uint8Array[] | undefined> {
  if (json?.[0] !== OPEN_BRACKET) return undefined;
  const items: Uint8Array[] = [];
  for (const cursor = new Cursor(json, step); ++cursor.at < json.length - 1 && items.length < limit; ) {
    const start = cursor.at;
    while (!cursor.pass()) yield cursor.step;
    items.push(json.subarray(start, cursor.at));
  }
  return items;
}

export const pickMembers = (json: Uint8Array | undefined, names: readonly string[]): Members | undefined =>
  atOnce(membersOf(json, names));

export const pickMember = (json: Uint8Array | undefined, name: string): Uint8Array | undefined =>
  pickMembers(json, [name])?.found.get(name);

export const pickItems = (json: Uint8Array | undefined, limit: number): Uint8Array[] | undefined =>
  atOnce(itemsOf(json, limit));

/** A string, number or literal as its value. An object or a list comes as an empty one, and is not built. */
export function shallowValue(json: Uint8Array | undefined): unknown {
  if (!json) return undefined;
  if (json[0] === OPEN_BRACE) return {};
  return json[0] === OPEN_BRACKET ? [] : JSON.parse(decodeUtf8(json));
}
