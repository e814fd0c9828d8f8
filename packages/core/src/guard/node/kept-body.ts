import type { IncomingMessage } from 'node:http';
import { ByteSink } from '../../base/bytes/sink.ts';
import { asBytes, NO_BYTES } from '../../base/bytes/view.ts';
import { codingsOf, decodeContent } from '../body/decode.ts';
import { bodyTooLarge, readUndecoded } from '../body/faults.ts';
import { isTaken } from '../body/node-stream.ts';
import { Hold, processBudget, serverBusy } from '../budget/budget.ts';
import { checkBodyLimits, DEFAULT_BODY_SIZE } from '../options.ts';
import { bodyFromHost, takenByParser } from './hosts.ts';

// A registered symbol, since `keepRawBody` and the guard may come from different copies of this package.
const TAP = Symbol.for('pctkit.tap');

interface Tap {
  sink: ByteSink;
  maxSize: number;
  isText: boolean;
  /** Set if the copy was given up, for lack of room in the budget. */
  isDropped?: boolean;
  /** Whether the parser undid the `Content-Encoding`, as body-parser does and multer does not. */
  isDecoded: boolean;
}

export type HostedRequest = IncomingMessage & { body?: unknown; rawBody?: unknown; [TAP]?: Tap };

const isDecompressor = (stream: object): boolean =>
  /^(?:Gunzip|Inflate|Unzip|BrotliDecompress|ZstdDecompress)$/.test(stream.constructor?.name);

/** No guard has run yet, so the copy counts against the budget for as long as the upload lasts. */
function budgetedWriter(req: IncomingMessage, tap: Tap): (bytes: Uint8Array) => void {
  const hold = new Hold(processBudget(), Number(req.headers['content-length']) || 0);
  const endUpload = hold.awaitUpload(drop);
  const { socket } = req;
  function end(): void {
    endUpload();
    hold.release();
    socket?.off?.('close', end);
  }
  function drop(): void {
    Object.assign(tap, { sink: new ByteSink(), isDropped: true });
    end();
  }
  req.once('end', end).once('close', end);
  // A request that has been answered is not told when its connection goes.
  socket?.once?.('close', end);
  return (bytes) => (hold.take(bytes.length) ? tap.sink.write(bytes) : drop());
}

/** Copies the bytes that a later parser reads, without reading any itself. */
function tapBody(req: HostedRequest, maxSize: number): void {
  if (req[TAP] || isTaken(req)) return;
  const tap: Tap = { sink: new ByteSink(), maxSize, isText: false, isDecoded: false };
  req[TAP] = tap;
  const { emit, pipe } = req;
  let write: ((bytes: Uint8Array) => void) | undefined;
  req.pipe = function (this: IncomingMessage, ...values: Parameters<typeof pipe>): unknown {
    tap.isDecoded ||= isDecompressor(values[0]);
    return Reflect.apply(pipe, this, values);
  } as typeof pipe;
  // A listener for `data` would start the flow before the parser is there.
  req.emit = function (this: IncomingMessage, event: string, ...values: unknown[]): boolean {
    if (event === 'data' && req[TAP] && tap.sink.length <= maxSize) {
      const bytes = asBytes(values[0]);
      write ??= budgetedWriter(req, tap);
      if (bytes) write(bytes);
      else tap.isText = true;
    }
    return Reflect.apply(emit, this, [event, ...values]);
  } as typeof emit;
}

/** The work of `keepRawBody`, for each request. */
export function bodyTap(options: { maxBodySize?: number }): (req: IncomingMessage) => void {
  checkBodyLimits('keepRawBody', options);
  return (req) => tapBody(req, options.maxBodySize ?? DEFAULT_BODY_SIZE);
}

/** For when pctkit reads the stream itself, and must leave no copy behind. */
export function stopTap(req: HostedRequest): void {
  if (req[TAP]) req[TAP] = undefined;
}

const declaresBody = (req: IncomingMessage): boolean =>
  Number(req.headers['content-length']) > 0 || req.headers['transfer-encoding'] !== undefined;

/** Whether a host has put parsed data in `req.body`. Express 4 puts an empty object there on its own. */
export const hasParsedBody = ({ body }: HostedRequest): boolean =>
  typeof body === 'string' ? body !== '' : isPlain(body) && Object.keys(body).length > 0;

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  !asBytes(value) &&
  typeof (value as IncomingMessage).pipe !== 'function';

/** Whether a parser seems to have come first, and left the stream unread. tRPC's `body` is a stream, not a parser's. */
export const mayHaveBeenSkipped = (req: HostedRequest): boolean =>
  !isTaken(req) && (req[TAP] !== undefined || ('body' in req && !Object(req.body).pipe));

/** What a host kept is what its parser saw, and so is already decoded. A string is not bytes. */
export function bytesKeptByHost(req: HostedRequest): Uint8Array | undefined {
  const copies = [asBytes(req.rawBody), asBytes(bodyFromHost(req))];
  const filled = copies.find((bytes) => bytes?.length);
  if (filled) return filled;
  // A host that came too late to the stream keeps an empty copy of a body that was not empty.
  const hadBytes = req.readableDidRead || Number(req.headers['content-length']) > 0;
  return hadBytes || hasParsedBody(req) ? undefined : copies.find(Boolean);
}

/** The body of a request whose stream something else has read. */
export async function keptBody(req: HostedRequest, maxSize: number, hold?: Hold): Promise<Uint8Array> {
  const tap = req[TAP];
  if (tap && !tap.isText && req.readableEnded) {
    if (tap.isDropped) throw serverBusy();
    const limit = Math.min(maxSize, tap.maxSize);
    if (tap.sink.length > limit) throw bodyTooLarge(limit);
    const coding = req.headers['content-encoding'];
    if (tap.sink.length > 0 && codingsOf(coding).length > Number(tap.isDecoded)) throw readUndecoded();
    return decodeContent(tap.sink.bytes(), coding, maxSize, hold);
  }
  const kept = bytesKeptByHost(req);
  if (kept) return kept;
  const wasEmpty = req.readableEnded
    ? !req.readableDidRead
    : req.httpVersionMajor === 1 && !declaresBody(req);
  if (wasEmpty && !hasParsedBody(req) && !(Number(req.headers['content-length']) > 0)) return NO_BYTES;
  throw takenByParser(req);
}
