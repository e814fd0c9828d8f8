import { isObject } from '@pctkit/core/internal';
import { BUNDLE_HEADER } from '../receipt/bundle.ts';
import { refusal } from '../refusal/codes.ts';

export const TOOLS_CALL = 'tools/call';
export const TOOLS_CALL_COMMAND = '/mcp/tools/call';
export const LISTEN = 'subscriptions/listen';
/** Those that name one task, in revision 2025-11-25 and in the tasks extension. */
export const TASK_METHODS: readonly unknown[] = ['tasks/get', 'tasks/result', 'tasks/update', 'tasks/cancel'];
/** In the range that JSON-RPC leaves to servers. The refusal's own code is in `data.code`. */
export const REFUSAL_ERROR_CODE = -32003;
/** The reference implementation's present key in `_meta`, and its first. */
export const BUNDLE_KEYS = ['xyz.okeyamy.drs/bundle', BUNDLE_HEADER];

export const LAST_EVENT_ID = 'last-event-id';
/** What a request that resumes a stream has in place of a JSON-RPC method. */
export const RESUME = 'GET';

export type Message = Record<string, unknown>;

/** What a call sends when it is retried with the input that its tool asked for. */
const ROUND_PARAMS = ['inputResponses', 'requestState'];
export const SIGNED_CALL_PARAMS = ['name', 'arguments', ...ROUND_PARAMS];
export const CALL_PARAMS = [...SIGNED_CALL_PARAMS, '_meta', 'task'];

/** Where `args` holds one of `ROUND_PARAMS`, apart from any argument of the same name. */
export const roundKey = (param: string): string => `mcp/${param}`;

export const paramsOf = (message: Message): Message => (isObject(message.params) ? message.params : {});

export function metaOf(message: Message): Message {
  const { _meta: meta } = paramsOf(message);
  return isObject(meta) ? meta : {};
}

export const unknownParams = () =>
  refusal(
    'binding_mismatch',
    'The params have a member that MCP does not define for this method. Leave it out.',
  );

function callArguments(params: Message): Record<string, unknown> {
  const { name, arguments: given = {} } = params;
  // A server that ignores case would take "Name" for the name.
  if (Object.keys(params).some((key) => !CALL_PARAMS.includes(key))) throw unknownParams();
  if (typeof name !== 'string' || !isObject(given)) {
    throw refusal(
      'binding_mismatch',
      'The params of a tools/call are a "name" and an object of "arguments".',
    );
  }
  // It cannot replace the name, and if it were dropped it would reach the tool unsigned.
  const taken = given.tool !== undefined && given.tool !== name ? 'tool' : undefined;
  const reserved = taken ?? ROUND_PARAMS.map(roundKey).find((key) => key in given);
  if (reserved) {
    throw refusal('binding_mismatch', `An argument called "${reserved}" cannot be signed. Rename it.`);
  }
  const round = ROUND_PARAMS.filter((param) => param in params).map((param) => [
    roundKey(param),
    params[param],
  ]);
  return { tool: name, ...given, ...Object.fromEntries(round) };
}

export const resumeArguments = (lastEventId: string): Record<string, unknown> => ({
  method: RESUME,
  params: { lastEventId },
});

export function needsBundle(message: Message): boolean {
  if (message.method === LISTEN) return Object(paramsOf(message).notifications).taskIds !== undefined;
  return message.method === TOOLS_CALL || TASK_METHODS.includes(message.method);
}

/** The `args` that an invocation for this message has. Only a call's have `tool`, so neither kind can pose as the other. */
export function argumentsOf(message: Message): Record<string, unknown> {
  if (message.method === TOOLS_CALL) return callArguments(paramsOf(message));
  const { _meta, ...params } = paramsOf(message);
  return { method: message.method, params };
}
