import { PctError } from '@pctkit/core';
import type { Reply } from '@pctkit/core/guard';
import { pickItems, pickMembers, shallowValue } from '@pctkit/core/internal';
import { REFUSAL_ERROR_CODE, TOOLS_CALL } from './protocol.ts';

/** Each call costs a signature check and a record. */
const MAX_BATCH = 100;
/** A repeated group takes stack for each turn, so a pattern may run only on short text. */
const LONGEST_NOTIFICATION = 256;
/** A refusal repeats each id, and a reply that nobody reads stays in memory. */
const LONGEST_ECHOED_ID = 1024;
const MEMBERS = ['jsonrpc', 'id', 'method', 'params', 'result', 'error'];

/** The handshake and listing. Whatever is not named needs a bundle, so a new method is closed until it is opened. */
const OPEN_METHODS = [
  'initialize',
  'ping',
  'logging/setLevel',
  'tools/list',
  'prompts/list',
  'resources/list',
  'resources/templates/list',
];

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

export function isOpen(message: RawMessage, openMethods: readonly string[]): boolean {
  const method = methodOf(message);
  // The client's answer to a request of the server's.
  if (method === undefined) return !message.has('params') && (message.has('result') || message.has('error'));
  if (typeof method !== 'string' || method === TOOLS_CALL) return false;
  const isNotification =
    !message.has('id') && method.length <= LONGEST_NOTIFICATION && /^notifications(?:\/\w+)+$/.test(method);
  return isNotification || OPEN_METHODS.includes(method) || openMethods.includes(method);
}

export function idOf(message: RawMessage): string | number | null {
  const id = shallowValue(message.get('id'));
  return typeof id === 'string' || typeof id === 'number' ? id : null;
}

const isAnswerable = (message: RawMessage): boolean =>
  message.has('method') && (message.get('id')?.length ?? 0) <= LONGEST_ECHOED_ID && idOf(message) !== null;

/** Nothing in a refused batch runs, so each of its requests gets the error. */
export function errorReply(error: PctError, envelope: Envelope | undefined): Reply {
  const refused = {
    code: REFUSAL_ERROR_CODE,
    message: `${error.code}: ${error.message}`,
    data: error.toJSON(),
  };
  const answers = (envelope?.messages ?? [])
    .filter(isAnswerable)
    .map((message) => ({ jsonrpc: '2.0', id: idOf(message), error: refused }));
  const [first = { jsonrpc: '2.0', id: null, error: refused }] = answers;
  return {
    status: error.status,
    headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store', ...error.headers },
    body: JSON.stringify(envelope?.isBatch && answers.length > 0 ? answers : first),
  };
}
