import { isObject } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';

export const TOOLS_CALL = 'tools/call';
export const TOOLS_CALL_COMMAND = '/mcp/tools/call';
/** In the range that JSON-RPC leaves to servers. The refusal's own code is in `data.code`. */
export const REFUSAL_ERROR_CODE = -32003;

export type Message = Record<string, unknown>;

export const CALL_PARAMS = ['name', 'arguments', '_meta', 'task'];

export const paramsOf = (message: Message): Message => (isObject(message.params) ? message.params : {});

export function metaOf(message: Message): Message {
  const { _meta: meta } = paramsOf(message);
  return isObject(meta) ? meta : {};
}

/** The `args` that an invocation for this `tools/call` has. */
export function argumentsOf(message: Message): Record<string, unknown> {
  const params = paramsOf(message);
  const { name, arguments: given = {} } = params;
  // A server that ignores case would take "Name" for the name.
  if (
    typeof name !== 'string' ||
    !isObject(given) ||
    Object.keys(params).some((key) => !CALL_PARAMS.includes(key))
  ) {
    throw refusal(
      'binding_mismatch',
      'The params of a tools/call are a "name" and an object of "arguments".',
    );
  }
  // It cannot replace the name, and if it were dropped it would reach the tool unsigned.
  if (given.tool !== undefined && given.tool !== name) {
    throw refusal('binding_mismatch', 'An argument called "tool" cannot be signed. Rename it.');
  }
  return { tool: name, ...given };
}
