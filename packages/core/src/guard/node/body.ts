import { Buffer } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { platform } from '#platform';
import { asBytes } from '../../base/bytes/view.ts';
import type { PctError } from '../../base/refusal/error.ts';
import { decodeContent } from '../body/decode.ts';
import { alreadyParsed } from '../body/faults.ts';
import { awaitBuffered, isTaken, putBack, readAndRestore } from '../body/node-stream.ts';
import type { ReadLimits } from '../budget/unsigned.ts';
import type { BodyLimits } from '../contract.ts';
import { mendedJsonType } from '../json-type.ts';
import { takenByParser } from './hosts.ts';
import {
  bytesKeptByHost,
  type HostedRequest,
  hasParsedBody,
  keptBody,
  mayHaveBeenSkipped,
  stopTap,
} from './kept-body.ts';

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Whether a parser or host has got to the body first. */
export const isBodyTaken = (req: IncomingMessage): boolean => isTaken(req) || hasParsedBody(req);

/** Some hosts fill both the stream and a property. The handler must find the checked bytes in each. */
function overwriteCopies(req: HostedRequest, bytes: Uint8Array): void {
  for (const name of ['body', 'rawBody'] as const) {
    if (asBytes(req[name])) Object.assign(req, { [name]: asBuffer(bytes) });
  }
}

/** Swaps the restored body for plain `bytes`, and makes the headers say so. */
function swapBody(req: IncomingMessage, bytes: Uint8Array, headers: Record<string, string> = {}): void {
  while (req.readableLength > 0) req.read();
  putBack(req, bytes);
  delete req.headers['transfer-encoding'];
  delete req.headers['content-encoding'];
  req.headers['content-length'] = String(bytes.length);
  for (const [name, value] of Object.entries(headers)) req.headers[name.toLowerCase()] = value;
}

export function replaceBody(req: HostedRequest, bytes: Uint8Array, headers: Record<string, string>): void {
  if (isBodyTaken(req) || req.readableLength === 0) throw alreadyParsed();
  swapBody(req, bytes, headers);
  overwriteCopies(req, bytes);
}

/** The rest of a stalled upload would be read as the connection's next request. */
const closingIfStalled =
  (req: IncomingMessage, res: ServerResponse) =>
  (error: PctError): never => {
    const isStalled = error.code === 'body_timeout';
    if (isStalled && req.httpVersionMajor === 1 && !res.headersSent) res.setHeader('Connection', 'close');
    throw error;
  };

/** The decoded body, from the stream if nothing has read it, and otherwise from what was kept. */
export async function readBody(
  req: HostedRequest,
  res: ServerResponse,
  limits: ReadLimits,
): Promise<Uint8Array> {
  // A small body is whole by the end of this turn, and then costs no timer and no listeners.
  if (!req.complete) await platform.endOfTurn();
  const type = mendedJsonType(req.headers['content-type']);
  if (type && !mayHaveBeenSkipped(req)) req.headers['content-type'] = type;
  if (isTaken(req)) return keptBody(req, limits.maxBodySize, limits.hold);
  stopTap(req);
  // Node throws away a body that the handler left unread, but not one that pctkit has begun to read.
  res.on('finish', () => req.resume());
  const wire = await readAndRestore(req, limits).catch(closingIfStalled(req, res));
  if (wire.length === 0) {
    // An empty stream proves nothing where a host has already taken the body out of it.
    const kept = bytesKeptByHost(req);
    if (!kept && (hasParsedBody(req) || Number(req.headers['content-length']) > 0)) throw takenByParser(req);
    return kept ?? wire;
  }
  const bytes = await decodeContent(wire, req.headers['content-encoding'], limits.maxBodySize, limits.hold);
  if (bytes !== wire) swapBody(req, bytes);
  overwriteCopies(req, bytes);
  return bytes;
}

/** Waits for the last byte, and leaves the body as it came. */
export function awaitBody(
  req: IncomingMessage,
  res: ServerResponse,
  limits: Required<BodyLimits>,
): Promise<boolean> {
  // Node throws away a body that the handler left unread, but not one that has been asked for.
  res.once('finish', () => req.resume?.());
  return awaitBuffered(req, limits).catch(closingIfStalled(req, res));
}
