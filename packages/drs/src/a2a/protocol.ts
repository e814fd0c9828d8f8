import { isObject } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';

/** The reference implementation's. MCP's -32003 means "no push notifications" in A2A. */
export const A2A_ERROR_CODE = -32010;

export const a2aCommand = (method: string): string => `/a2a/${method}`;

/** The `args` that an invocation for this request has. */
export function a2aArguments(method: string, params: unknown = {}): Record<string, unknown> {
  if (!isObject(params)) throw refusal('binding_mismatch', 'The params of an A2A request are an object.');
  // It cannot replace the method, and if it were dropped it would reach the agent unsigned.
  if (params.tool !== undefined) {
    throw refusal('binding_mismatch', 'A param called "tool" cannot be signed. Rename it.');
  }
  return { ...params, tool: method };
}
