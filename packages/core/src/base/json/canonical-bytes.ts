import { platform } from '#platform';
import { decodeText, invalidText, markedEncoding } from '../bytes/text.ts';
import { decodeUtf8, encodeUtf8 } from '../bytes/view.ts';
import { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET } from './ascii.ts';
import { MemberOrder } from './member-order.ts';
import { Scanner } from './scanner.ts';

export const DEFAULT_JSON_DEPTH = 512;

const IN_ARRAY = -1;

/** Reused for small documents, where fresh buffers would cost more than the scan. Never handed out. */
const scratch = { output: new Uint8Array(16_384), order: new MemberOrder() };

function scanKey(scanner: Scanner, order: MemberOrder): void {
  order.startMember(scanner.written - 1);
  scanner.string();
  scanner.take(COLON);
}

/** Takes every closing brace and bracket after a value. Returns whether another value follows. */
function scanToNextValue(scanner: Scanner, order: MemberOrder, open: number[]): boolean {
  while (open.length > 0) {
    const mark = open[open.length - 1] as number;
    if (scanner.peek() === COMMA) {
      scanner.take(COMMA);
      if (mark !== IN_ARRAY) scanKey(scanner, order);
      return true;
    }
    scanner.take(mark === IN_ARRAY ? CLOSE_BRACKET : CLOSE_BRACE);
    if (mark !== IN_ARRAY && !order.closeObject(scanner.output, mark, scanner.written - 1)) {
      scanner.fail('has an object with a duplicate key. Give each key once');
    }
    open.pop();
  }
  return false;
}

function scanDocument(scanner: Scanner, order: MemberOrder, maxDepth: number): void {
  const open: number[] = [];
  for (;;) {
    const byte = scanner.peek();
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
      if (open.length >= maxDepth) scanner.fail(`is nested past the depth limit of ${maxDepth}. Flatten it`);
      scanner.take(byte);
      const closer = byte === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
      if (scanner.peek() !== closer) {
        open.push(byte === OPEN_BRACE ? order.openObject() : IN_ARRAY);
        if (byte === OPEN_BRACE) scanKey(scanner, order);
        continue;
      }
      scanner.take(closer);
    } else {
      scanner.scalar(byte);
    }
    if (!scanToNextValue(scanner, order, open)) break;
  }
  if (scanner.peek() !== -1) scanner.fail();
}

function scan(bytes: Uint8Array, maxDepth: number): { scanner: Scanner; order: MemberOrder } {
  const isUtf16 = markedEncoding(bytes) !== 'utf-8';
  const input = isUtf16 ? encodeUtf8(decodeText(bytes)) : bytes;
  if (!platform.isUtf8(input)) throw invalidText('utf-8');
  const hasBom = !isUtf16 && input[0] === 0xef && input[1] === 0xbb && input[2] === 0xbf;
  const isSmall = input.length <= scratch.output.length;
  const output = isSmall ? scratch.output : new Uint8Array(input.length);
  const scanner = new Scanner(input, hasBom ? 3 : 0, output);
  const order = (isSmall ? scratch.order : new MemberOrder()).reset();
  scanDocument(scanner, order, maxDepth);
  return { scanner, order };
}

/**
 * The RFC 8785 form of JSON text. It works on the bytes because `JSON.parse` hides duplicate keys and
 * rounds integers, which would let two bodies that a reader can tell apart share a hash.
 *
 * @throws PctError `body_invalid`, naming the fault.
 */
export function canonicalJsonBytes(
  bytes: Uint8Array,
  maxDepth: number = DEFAULT_JSON_DEPTH,
  allocate?: (length: number) => Uint8Array,
): Uint8Array {
  const { scanner, order } = scan(bytes, maxDepth);
  return order.assemble(scanner.output, scanner.written, allocate);
}

/**
 * `JSON.parse` for bytes from outside: it refuses whatever `canonicalJsonBytes` refuses.
 *
 * @throws PctError `body_invalid`, naming the fault.
 */
export function parseJson(bytes: Uint8Array, maxDepth: number = DEFAULT_JSON_DEPTH): unknown {
  const { scanner, order } = scan(bytes, maxDepth);
  // Node 24's JSON.parse can mistake an escaped key for an earlier one with a backslash, so it gets no needless escape.
  const hasEscapes = scanner.input.includes(BACKSLASH);
  return JSON.parse(decodeUtf8(hasEscapes ? order.assemble(scanner.output, scanner.written) : scanner.input));
}
