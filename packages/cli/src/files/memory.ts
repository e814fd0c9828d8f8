import { getHeapStatistics } from 'node:v8';
import { UsageError } from '../command/failure.ts';

const MIB = 1024 * 1024;
/** V8's limit includes up to this much for new objects, where nothing can stay. */
const YOUNG_SPACE = 192 * MIB;

/**
 * Heap bytes for each JSON value. Settings are checked against a schema, which describes every wrong value.
 * Bulk, such as a sigchain, is only parsed, or checked a piece at a time.
 */
const VALUE_COST = { settings: 2000, bulk: 200 };
export type Content = keyof typeof VALUE_COST;

/** A text is held as read, as parsed, as decoded and as printed. */
const CHARACTER_COST = 6;
/** A character outside printable ASCII may be printed as an escape, and widens the string that holds it. */
const UNUSUAL_COST = 40;
/** Indentation, when the value is printed. */
const LEVEL_COST = 16;

const BASE64 = /[\w+/-][\w\s+/-]{15}[\w\s+/-]*/g;
/** A bundle's header holds receipts, and each of those a payload. */
const DEEPEST_ENCODING = 2;

function structureCost(text: string, valueCost: number): number {
  let cost = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at] as string;
    if (character === '{' || character === '[') cost += valueCost + LEVEL_COST * depth++;
    else if (character === ',') cost += valueCost + LEVEL_COST * depth;
    else if (character === '}' || character === ']') depth = Math.max(0, depth - 1);
    else if (character < ' ' || character > '~') cost += UNUSUAL_COST;
  }
  return cost;
}

/** The values of a text, with those of the tokens in it. */
function valuesCost(text: string, valueCost: number, encodings: number): number {
  let cost = structureCost(text, valueCost);
  if (encodings === DEEPEST_ENCODING) return cost;
  for (const [run] of text.matchAll(BASE64)) {
    const decoded = Buffer.from(run, 'base64').toString('latin1');
    if (/^(?:\xef\xbb\xbf)?\s*[{[]/.test(decoded)) cost += valuesCost(decoded, valueCost, encodings + 1);
  }
  return cost;
}

/**
 * Refuses a text that might exhaust the heap, which no handler can catch. A limit on size would not do: three
 * bytes of JSON can take sixty in memory, and what is too much for a small container is little for a server.
 */
export function checkFitsInMemory(text: string, name: string, content: Content): void {
  const limit = getHeapStatistics().heap_size_limit;
  const room = Math.max(limit - YOUNG_SPACE, limit / 2);
  const textCost = text.length * CHARACTER_COST;
  if (textCost <= room && textCost + valuesCost(text, VALUE_COST[content], 0) <= room) return;
  const more = 4 * Math.ceil(room / MIB);
  throw new UsageError(
    `${name} is too large to read in this process's memory. If it is the right file, set NODE_OPTIONS=--max-old-space-size=${more} or more.`,
  );
}
