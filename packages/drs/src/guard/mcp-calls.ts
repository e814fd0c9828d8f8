import type { GuardRequest } from '@pctkit/core/guard';
import { warnOnce } from '@pctkit/core/internal';
import { answerWatcher } from '../mcp/answers.ts';
import { bundleIn, sentArguments } from '../mcp/call.ts';
import { handlesSent } from '../mcp/handles.ts';
import { type Caller, checkOwner, noteOwner } from '../mcp/owners.ts';
import { TOOLS_CALL_COMMAND } from '../mcp/protocol.ts';
import type { OpenBundle } from '../receipt/bundle.ts';
import { covers } from '../receipt/command.ts';
import { hashOf } from '../receipt/hash.ts';
import { leafOf } from '../receipt/read.ts';
import type { InvocationClaims } from '../receipt/schema.ts';
import { methodOf, type RawMessage } from '../rpc/messages.ts';
import { checkSameArguments } from '../verify/binding.ts';
import type { BindingTest, Presented } from '../verify/examine.ts';
import type { Trust } from '../verify/options.ts';
import type { Drs, Gate } from './admit.ts';
import { headerBundle } from './http.ts';

export type McpCall = Drs & { id: string | number | null };

export const bundleFor = (message: RawMessage, request: GuardRequest): unknown =>
  bundleIn(message) ?? headerBundle(request);

/** Under `subCommands`, the segment below the route's command names a tool. A task's was checked when it began. */
function commandFor(trust: Trust<never>, { cmd, args }: InvocationClaims, isCall: boolean): string {
  const { command = TOOLS_CALL_COMMAND, subCommands } = trust;
  if (!subCommands || !covers(command, cmd, true) || cmd === command) return command;
  if (!isCall) return cmd;
  return typeof args.tool === 'string'
    ? `${command}/${encodeURIComponent(args.tool.toWellFormed())}`
    : command;
}

/** The test of a message: it is what was signed, and the tasks and state that it names are its chain's. */
function bindingOf(
  gate: Gate<never>,
  message: RawMessage,
  bundle: OpenBundle,
): BindingTest | Promise<BindingTest> {
  const { args } = bundle.invocation.claims;
  const checkSame = (): undefined => checkSameArguments(args, sentArguments(message, args));
  const handles = handlesSent(message, args);
  if (handles.tasks.length === 0 && handles.state === undefined) return checkSame;

  const caller = { toolServer: gate.trust.toolServer, chain: leafOf(bundle.chain).hash, tool: args.tool };
  return checkOwner(gate.auditor.ask, caller, handles).then(
    (records) => () => {
      checkSame();
      return records.length > 0 ? { begun_by: records } : undefined;
    },
    (error: unknown) => () => {
      checkSame();
      throw error;
    },
  );
}

export function present<Native>(
  gate: Gate<Native>,
  message: RawMessage,
  isCall: boolean,
  request: GuardRequest,
  native: Native,
): Presented<Native> {
  return {
    bundle: bundleFor(message, request),
    request: native,
    command: (invocation) => commandFor(gate.trust, invocation, isCall),
    followUp: isCall ? undefined : String(methodOf(message)),
    binding: (bundle) => bindingOf(gate, message, bundle),
  };
}

/**
 * Learns from the response which task or state each call was given. The answer waits for the store, so a client's
 * next request finds it there, in any process. `ids` are those of all the request's messages.
 */
export function watchAnswers(
  { auditor, trust }: Gate<never>,
  request: GuardRequest,
  calls: readonly McpCall[],
  ids: readonly unknown[],
  maxSize: number,
): void {
  // An answer under an id that two messages have could be either's.
  const known = calls.filter(({ id }) => id !== null && ids.indexOf(id) === ids.lastIndexOf(id));
  if (known.length === 0) return;
  const onAnswer = ({ id, result }: Record<string, unknown>): Promise<void> | undefined => {
    const call = known.find((each) => each.id === id);
    if (!call || result === undefined) return undefined;
    const chain = hashOf(call.bundle.receipts.at(-1) as string);
    const caller: Caller = { toolServer: trust.toolServer, chain, tool: call.args.tool };
    // The tool has run, so its answer goes out all the same.
    return noteOwner(auditor.ask, caller, call.auditId, result)?.catch((error: unknown) =>
      warnOnce(
        'mcp-owner',
        'The store failed to keep the owner of an MCP task or state, so nobody can use it.',
        error,
      ),
    );
  };
  request.watchResponse?.(answerWatcher(onAnswer, maxSize));
}
