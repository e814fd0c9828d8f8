import type { PctError } from '@pctkit/core';
import type { Reply } from '@pctkit/core/guard';
import { type Envelope, idOf, type RawMessage } from './messages.ts';

/** A refusal repeats each id, and a reply that nobody reads stays in memory. */
const LONGEST_ECHOED_ID = 1024;

const isAnswerable = (message: RawMessage): boolean =>
  message.has('method') && (message.get('id')?.length ?? 0) <= LONGEST_ECHOED_ID && idOf(message) !== null;

/** Nothing in a refused batch runs, so each of its requests gets the error. `code` is JSON-RPC's. */
export function errorReply(error: PctError, code: number, envelope: Envelope | undefined): Reply {
  const refused = { code, message: `${error.code}: ${error.message}`, data: error.toJSON() };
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
