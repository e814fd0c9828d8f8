import { decodeUtf8 } from '../bytes/view.ts';
import type { Platform } from '../platform/contract.ts';
import { atOnce, inSteps, STEP, type Work } from '../time/slices.ts';
import { BACKSLASH } from './ascii.ts';
import { Grammar } from './grammar.ts';
import { MemberOrder } from './member-order.ts';
import { Scanner } from './scanner.ts';
import { asUtf8 } from './utf8.ts';

export const DEFAULT_JSON_DEPTH = 512;

export interface ReadOptions {
  maxDepth?: number | undefined;
  allocate?: Platform['allocate'] | undefined;
  /** Leaves each number as it was written. It is checked all the same. */
  keepsNumbers?: boolean;
  /** Leaves `canonical` empty. */
  checksOnly?: boolean;
  /** How many bytes are read between two chances to pause. */
  step?: number;
}

export interface ReadJson {
  /** The RFC 8785 form, but for `keepsNumbers`. */
  canonical: Uint8Array;
  /** The text as it came, in UTF-8 with no byte-order mark. */
  text: Uint8Array;
  /** Whether RFC 8785 spells one of its numbers another way. */
  hasRespelled: boolean;
}

/** Room for `left` more bytes, of which a step is read next. Only numbers grow: 1e20 has 21 digits. */
const roomFor = (left: number, step: number = STEP): number => left + 5 * Math.min(left, step) + 32;

const newScratch = (length: number): { output: Uint8Array; order: MemberOrder } => ({
  output: new Uint8Array(roomFor(length)),
  order: new MemberOrder(),
});

/** For small documents, where fresh buffers would cost more than the scan. One has it at a time, since it may pause. */
let spare: ReturnType<typeof newScratch> | undefined;

function* makeRoom(scanner: Scanner, needed: number, step: number): Work<void> {
  const { output, written } = scanner;
  scanner.output = new Uint8Array(needed + (needed >> 1));
  yield* inSteps(0, written, step, 1 / 8, (from, to) => scanner.output.set(output.subarray(from, to), from));
}

/**
 * The one reader of JSON text. It works on the bytes because `JSON.parse` hides duplicate keys and rounds integers,
 * which would let two bodies that a reader can tell apart share a hash.
 *
 * @throws PctError `body_invalid`, naming the fault.
 */
export function* readJson(bytes: Uint8Array, options: ReadOptions = {}): Work<ReadJson> {
  const { maxDepth = DEFAULT_JSON_DEPTH, keepsNumbers = false, step = STEP } = options;
  const { input, start } = yield* asUtf8(bytes, step);
  const { length } = input;
  const isSmall = length <= STEP;
  const scratch = isSmall ? (spare ?? newScratch(STEP)) : newScratch(length);
  if (isSmall) spare = undefined;
  try {
    const order = scratch.order.reset();
    const scanner: Scanner = new Scanner(input, start, scratch.output, keepsNumbers);
    const grammar = new Grammar(scanner, order, maxDepth);
    while (scanner.read < input.length) {
      const needed = scanner.written + roomFor(length - scanner.read, step);
      if (needed > scanner.output.length) yield* makeRoom(scanner, needed, step);
      scanner.pauseAt = Math.max(scanner.read, scanner.pauseAt) + step;
      for (let mark = grammar.advance(); mark !== undefined; mark = grammar.advance()) {
        if (yield* order.closeLargeObject(scanner.output, mark, scanner.written - 1, step)) continue;
        scanner.fail('has an object with a duplicate key. Give each key once');
      }
      if (scanner.read < length) yield step;
    }
    if (!grammar.isComplete) scanner.fail();

    const { output, hasRespelled } = scanner;
    const written = options.checksOnly ? 0 : scanner.written;
    const canonical = options.allocate?.(written) ?? new Uint8Array(written);
    order.end(written);
    for (let from = 0; from < written; from += step) {
      if (from > 0) yield step / 2;
      order.copy(output, canonical, from, Math.min(from + step, written));
    }
    return { canonical, text: start > 0 ? input.subarray(start) : input, hasRespelled };
  } finally {
    if (isSmall) spare = scratch;
  }
}

/**
 * The RFC 8785 form of JSON text, at once.
 *
 * @throws PctError `body_invalid`, naming the fault.
 */
export function canonicalJsonBytes(
  bytes: Uint8Array,
  maxDepth?: number,
  allocate?: (length: number) => Uint8Array,
): Uint8Array {
  return atOnce(readJson(bytes, { maxDepth, allocate })).canonical;
}

/**
 * `JSON.parse` for bytes from outside: it refuses whatever `readJson` refuses.
 *
 * @throws PctError `body_invalid`, naming the fault.
 */
export function parseJson(bytes: Uint8Array, maxDepth?: number): unknown {
  // Node 24's JSON.parse can mistake an escaped key for an earlier one with a backslash, so it gets no needless escape.
  const checksOnly = !bytes.includes(BACKSLASH);
  const { canonical, text } = atOnce(readJson(bytes, { maxDepth, checksOnly }));
  return JSON.parse(decodeUtf8(checksOnly ? text : canonical));
}
