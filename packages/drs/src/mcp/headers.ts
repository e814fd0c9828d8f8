import type { GuardRequest } from '@pctkit/core/guard';
import { pickMember, shallowValue } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';
import { methodOf, type RawMessage } from '../rpc/messages.ts';
import { rawMeta } from './call.ts';
import { TASK_METHODS, TOOLS_CALL } from './protocol.ts';

/** The specification's `HeaderMismatch`. */
export const HEADER_ERROR_CODE = -32020;
const FIRST_STATELESS_REVISION = '2026-07-28';
const REVISION_KEY = 'io.modelcontextprotocol/protocolVersion';

/** The param that `Mcp-Name` repeats, by method. */
const NAMED_BY = new Map<unknown, string>([
  [TOOLS_CALL, 'name'],
  ['prompts/get', 'name'],
  ['resources/read', 'uri'],
  ...TASK_METHODS.map((method) => [method, 'taskId'] as const),
]);

/** A name that is not plain ASCII travels as `=?base64?…?=`. Nothing, if that is unsound. */
function decodeName(value: string): string | undefined {
  const encoded = /^=\?base64\?(.*)\?=$/.exec(value)?.[1];
  if (encoded === undefined) return value;
  try {
    const bytes = Uint8Array.from(atob(encoded), (char) => char.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const mismatch = (header: string) =>
  refusal('header_mismatch', `The ${header} header disagrees with the body. Make it the same.`);

/** A gateway routes by these headers, and the guard decides by the body. One that is missing misleads nobody. */
export function checkHeaders(request: GuardRequest, messages: readonly RawMessage[]): void {
  const [method, name] = [request.header('mcp-method'), request.header('mcp-name')];
  for (const message of messages) {
    if (method !== undefined && method !== methodOf(message)) throw mismatch('Mcp-Method');
    const param = NAMED_BY.get(methodOf(message));
    if (name === undefined || param === undefined) continue;
    const named = shallowValue(pickMember(message.get('params'), param));
    if (named === undefined || decodeName(name) !== named) throw mismatch('Mcp-Name');
  }
}

export function isNewRevision(request: GuardRequest, messages: readonly RawMessage[]): boolean {
  const claimed = messages.map((message) => shallowValue(pickMember(rawMeta(message), REVISION_KEY)));
  return [request.header('mcp-protocol-version'), ...claimed].some(
    (revision) => typeof revision === 'string' && revision >= FIRST_STATELESS_REVISION,
  );
}
