import type { GuardRequest } from '@pctkit/core/guard';
import { bundleIn, sentArguments } from '../mcp/call.ts';
import { handlesSent } from '../mcp/handles.ts';
import type { Scope } from '../mcp/marks.ts';
import { checkOwner } from '../mcp/owners.ts';
import { RESUME, resumeArguments, TOOLS_CALL_COMMAND } from '../mcp/protocol.ts';
import { checkEvent } from '../mcp/streams.ts';
import type { OpenBundle } from '../receipt/bundle.ts';
import { covers } from '../receipt/command.ts';
import { leafOf } from '../receipt/read.ts';
import type { InvocationClaims } from '../receipt/schema.ts';
import { methodOf, type RawMessage } from '../rpc/messages.ts';
import { checkSameArguments } from '../verify/binding.ts';
import type { BindingTest, Presented } from '../verify/examine.ts';
import type { Trust } from '../verify/options.ts';
import type { Gate } from './admit.ts';
import { headerBundle } from './http.ts';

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

/** Keeps the refusal of `check` until the request is known to be the one that was signed. */
function withOwnership(
  checkSame: () => undefined,
  check: Promise<ReturnType<BindingTest>>,
): Promise<BindingTest> {
  return check.then(
    (details) => () => checkSame() ?? details,
    (error: unknown) => () => {
      checkSame();
      throw error;
    },
  );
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
  const begun = checkOwner(gate.auditor.ask, caller, handles);
  return withOwnership(
    checkSame,
    begun.then((records) => (records.length > 0 ? { begun_by: records } : undefined)),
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

/** A request to resume a stream, which follows up the call that the stream was for. */
export function presentResumption<Native>(
  gate: Gate<Native>,
  scope: Scope,
  eventId: string,
  request: GuardRequest,
  native: Native,
): Presented<Native> {
  return {
    bundle: headerBundle(request),
    request: native,
    command: (invocation) => commandFor(gate.trust, invocation, false),
    followUp: RESUME,
    binding: ({ chain, invocation }) =>
      withOwnership(
        () => checkSameArguments(invocation.claims.args, resumeArguments(eventId)),
        checkEvent(scope, eventId, leafOf(chain).hash),
      ),
  };
}
