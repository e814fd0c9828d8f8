import { PctError } from '@pctkit/core';
import { canonicalJson, pickItems, pickMembers, shallowValue } from '@pctkit/core/internal';

/** The MCP SDK's own limit. */
export const DEFAULT_BODY_SIZE = 4 * 1024 * 1024;
/** Each call costs a signature check and a record. */
const MAX_BATCH = 100;
const MEMBERS = ['jsonrpc', 'id', 'method', 'params', 'result', 'error'];
/** UTF-8 takes at most this many bytes for one UTF-16 unit. */
const BYTES_PER_UNIT = 3;

/** A message's members by their names, each as canonical JSON. Anyone may have sent it, so it is not parsed. */
export type RawMessage = ReadonlyMap<string, Uint8Array>;

export interface Envelope {
  messages: readonly RawMessage[];
  isBatch: boolean;
}

const notJsonRpc = (): PctError =>
  new PctError('body_invalid', `Send one JSON-RPC 2.0 message, or a list of 1 to ${MAX_BATCH}.`);

function readMessage(json: Uint8Array): RawMessage {
  const members = pickMembers(json, MEMBERS);
  if (!members || members.other !== undefined || shallowValue(members.found.get('jsonrpc')) !== '2.0') {
    throw notJsonRpc();
  }
  return members.found;
}

/** `json` is canonical. */
export function readEnvelope(json: Uint8Array): Envelope {
  const batch = pickItems(json, MAX_BATCH + 1);
  if (batch && (batch.length === 0 || batch.length > MAX_BATCH)) throw notJsonRpc();
  return { messages: (batch ?? [json]).map(readMessage), isBatch: batch !== undefined };
}

export const methodOf = (message: RawMessage): unknown => shallowValue(message.get('method'));

export function idOf(message: RawMessage): string | number | null {
  const id = shallowValue(message.get('id'));
  return typeof id === 'string' || typeof id === 'number' ? id : null;
}

export const sizeOf = (parts: Iterable<Uint8Array | undefined>): number =>
  [...parts].reduce((size, part) => size + (part?.length ?? 0), 0);

/** Parts too long to be within what was `signed` are never built: whoever has seen a bundle can send it with any body. */
export const mayBeWithin = (parts: Iterable<Uint8Array | undefined>, signed: unknown): boolean =>
  sizeOf(parts) <= canonicalJson(signed).length * BYTES_PER_UNIT;
