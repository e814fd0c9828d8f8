import { type AuditOptions, createAuditor, type Guard, type RequestOptions } from '@pctkit/core/guard';
import {
  auditOptionsShape,
  checkOptions,
  ifNamed,
  requestOptionsShape,
  warnOnce,
} from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { isAboutTasks } from '../mcp/access.ts';
import { TOOLS_CALL, TOOLS_CALL_COMMAND } from '../mcp/protocol.ts';
import { type TrustOptions, trustOf, trustShape } from '../verify/options.ts';
import { a2aCheck } from './a2a.ts';
import type { Drs, Gate } from './admit.ts';
import { httpCheck } from './http.ts';
import { type DrsMcp, mcpCheck } from './mcp.ts';

declare module '@pctkit/core/guard' {
  interface GuardStates {
    /** Set by `drsGuard`. */
    drs: Drs;
    /** Set by `drsGuard` with `transport: 'mcp'`. */
    drsMcp: DrsMcp;
  }
}

interface CommonOptions<Native> extends TrustOptions<Native>, AuditOptions, RequestOptions {}

export interface DrsGuardOptions<Native = unknown> extends CommonOptions<Native> {
  /** With `a2a`, the body is a JSON-RPC request, and the command is `/a2a/<method>`. */
  transport?: 'http' | 'a2a';
}

export interface DrsMcpGuardOptions<Native = unknown> extends CommonOptions<Native> {
  /** It is never guessed from the body, or a body shaped like a handshake would open any route. */
  transport: 'mcp';
  /** Methods that anyone may call, beside the handshake and listing, such as `resources/read`. It opens no task. */
  openMethods?: readonly string[];
}

export const aTransport = z.optional(z.enum(['http', 'mcp', 'a2a']));

const anOpenMethod = z
  .string()
  .check(z.refine((method) => method !== TOOLS_CALL, `must not be ${TOOLS_CALL}`));
const httpSchema = z.strictObject({
  ...trustShape,
  ...auditOptionsShape,
  ...requestOptionsShape,
  command: ifNamed(trustShape.command),
  facts: ifNamed(trustShape.facts),
  transport: aTransport,
});
const mcpSchema = z.extend(httpSchema, {
  command: trustShape.command,
  openMethods: z.optional(z.array(anOpenMethod)),
});
const a2aSchema = z.extend(httpSchema, {
  command: z.optional(z.never('must be left out for A2A, where it is /a2a/<method>')),
});
const SCHEMAS = new Map<unknown, z.ZodMiniType>([
  ['mcp', mcpSchema],
  ['a2a', a2aSchema],
]);

/**
 * Admits a call only under a chain of delegations from a trusted root. An admitted call has used up its
 * invocation and one of `max_calls`, unless a later guard stops it.
 *
 * @example
 * app.post('/tools', guard(drsGuard({ roots: [alice.did], toolServer, store })), express.json(), handler);
 * app.all('/mcp', guard(drsGuard({ transport: 'mcp', roots: [alice.did], toolServer, store })), mcpHandler);
 */
export function drsGuard<Native = unknown>(
  options: DrsMcpGuardOptions<Native>,
): Guard<'drsMcp', DrsMcp, Native>;
export function drsGuard<Native = unknown>(options: DrsGuardOptions<Native>): Guard<'drs', Drs, Native>;
export function drsGuard<Native>(
  options: DrsGuardOptions<Native> | DrsMcpGuardOptions<Native>,
): Guard<string, unknown, Native> {
  checkOptions('drsGuard', SCHEMAS.get(options?.transport) ?? httpSchema, options);
  const { transport, refusals, command = transport === 'mcp' ? TOOLS_CALL_COMMAND : undefined } = options;
  const auditor = createAuditor(options);
  const gate: Gate<Native> = {
    trust: trustOf({ ...options, command }),
    auditor,
    store: options.store,
    ask: auditor.ask,
    now: auditor.now,
  };
  if (options.transport !== 'mcp') {
    return { name: 'drs', refusals, check: (transport === 'a2a' ? a2aCheck : httpCheck)(gate, options) };
  }
  const { openMethods = [] } = options;
  if (openMethods.some(isAboutTasks)) {
    warnOnce(
      'mcp-tasks',
      '"openMethods" opens no tasks/ method: a task is for the chain that began it. Remove them.',
    );
  }
  return { name: 'drsMcp', refusals, check: mcpCheck(gate, options, openMethods) };
}
