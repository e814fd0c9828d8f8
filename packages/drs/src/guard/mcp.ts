import { PctError } from '@pctkit/core';
import type { BodyLimits, Guard, GuardRequest, Pass, Verdict } from '@pctkit/core/guard';
import { beforeSignature, readUnsigned } from '@pctkit/core/internal';
import { type Access, accessOf } from '../mcp/access.ts';
import { bundleConflict } from '../mcp/call.ts';
import { statesIn } from '../mcp/handles.ts';
import { checkHeaders, HEADER_ERROR_CODE, isNewRevision } from '../mcp/headers.ts';
import { checkFree, holdIds, sharedIds } from '../mcp/ids.ts';
import { checkOpenStates } from '../mcp/owners.ts';
import { LAST_EVENT_ID, REFUSAL_ERROR_CODE } from '../mcp/protocol.ts';
import { boundUnsigned } from '../mcp/unsigned.ts';
import { leafOf } from '../receipt/read.ts';
import { refusal } from '../refusal/codes.ts';
import { DEFAULT_BODY_SIZE, type Envelope, idOf, type RawMessage, readEnvelope } from '../rpc/messages.ts';
import { errorReply } from '../rpc/reply.ts';
import type { Finding } from '../verify/examine.ts';
import { Admission, type Drs, type Gate } from './admit.ts';
import { jsonInput } from './http.ts';
import { cutOffIfHeld, watchAnswers } from './mcp-answers.ts';
import { bundleFor, present, presentResumption } from './mcp-calls.ts';

/** What an MCP handler is given. */
export interface DrsMcp {
  /** One for each `tools/call`, with its JSON-RPC id. There are none in a handshake, a listing or a task's poll. */
  calls: readonly (Drs & { id: string | number | null })[];
  /** The first record's. */
  auditId: string | undefined;
}

interface Sorted {
  message: RawMessage;
  access: Access;
}

/** Streamable HTTP opens a stream with GET and ends a session with DELETE. Neither carries a message. */
const BODILESS = ['GET', 'DELETE'];

/** What refuses a message whatever its chain is. */
function faultOf({ message, access }: Sorted, request: GuardRequest): Finding | undefined {
  if (access === 'private') {
    const reason =
      "This request could reach another chain's task. Ask for a task by its id, and listen only by MCP's own filters.";
    return { block: 'binding', error: refusal('task_not_owned', reason) };
  }
  if (access === 'closed') {
    const reason = 'Only tools/call can be delegated, and this method is not open. Add it to "openMethods".';
    return bundleFor(message, request) === undefined
      ? { block: 'A', error: refusal('bundle_missing', reason) }
      : { block: 'B', error: refusal('command_mismatch', reason) };
  }
  const error = bundleConflict(message);
  return error && { block: 'A', error };
}

function refused(error: PctError, envelope: Envelope): Verdict<DrsMcp> {
  const code = error.code === 'header_mismatch' ? HEADER_ERROR_CODE : REFUSAL_ERROR_CODE;
  return { allowed: false, error, reply: errorReply(error, code, envelope) };
}

export function mcpCheck<Native>(
  gate: Gate<Native>,
  given: BodyLimits,
  openMethods: readonly string[],
): Guard<'drsMcp', DrsMcp, Native>['check'] {
  const limits = { ...given, maxBodySize: given.maxBodySize ?? DEFAULT_BODY_SIZE };
  const longestAnswer = Math.max(limits.maxBodySize, DEFAULT_BODY_SIZE);

  async function admit(
    admission: Admission<Native>,
    { messages, guarded }: { messages: readonly RawMessage[]; guarded: readonly Sorted[] },
    request: GuardRequest,
    native: Native,
  ): Promise<Pass<DrsMcp> | PctError> {
    const { auditor, trust } = gate;
    const scope = {
      auditor,
      toolServer: trust.toolServer,
      session: request.header('mcp-session-id') || undefined,
    };
    const presented = guarded.map(({ message, access }) =>
      present(gate, message, access === 'call', request, native),
    );
    // Whatever the method and the body are, since a server may go by this header alone.
    const eventId = request.header(LAST_EVENT_ID);
    if (eventId) presented.push(presentResumption(gate, scope, eventId, request, native));

    const ids = sharedIds(scope, messages);
    const open = messages.filter((message) => !guarded.some((each) => each.message === message));
    let owner = '';
    let held: string[] = [];
    const outcome = await admission.decide(presented, async (passed) => {
      await checkOpenStates(scope, statesIn(open));
      // What answers a batch under several chains belongs to none of them.
      owner = [...new Set(passed.map(({ bundle }) => leafOf(bundle.chain).hash))].join(' ');
      if (owner) held = await holdIds(scope, ids, owner);
      else await checkFree(scope, ids);
      return held;
    });
    if (outcome instanceof PctError) return outcome;

    const admitted = guarded.map(({ message }, at) => ({ ...(outcome[at] as Drs), id: idOf(message) }));
    const calls = admitted.filter((_, at) => guarded[at]?.access === 'call');
    const exchange = { admitted, calls, ids: messages.map(idOf), owner, held };
    if (owner) watchAnswers(scope, request, exchange, longestAnswer);
    else cutOffIfHeld(scope, request, ids);
    const auditId = outcome[0]?.auditId;
    return { allowed: true, state: { calls, auditId }, auditId, ...admission.terms };
  }

  async function check(request: GuardRequest, native: Native): Promise<Verdict<DrsMcp>> {
    const admission = new Admission(gate, request);
    let envelope: Envelope = { messages: [], isBatch: false };
    let guarded: Sorted[] = [];
    try {
      // The body has to come before any signature here, since it says whether a bundle is needed.
      const body = await jsonInput(request, limits);
      if (body.length > 0 || !BODILESS.includes(request.method)) {
        // All in the one turn that the budget gives to a stranger's body.
        await readUnsigned(request, body, (json) => {
          envelope = readEnvelope(json);
          // From 2026-07-28 a client takes a 401 for an OAuth challenge.
          admission.challenges = !isNewRevision(request, envelope.messages);
          checkHeaders(request, envelope.messages);
          const sorted = envelope.messages.map((message) => ({
            message,
            access: accessOf(message, openMethods),
          }));
          guarded = sorted.filter(({ access }) => access !== 'open');
          const open = sorted.filter(({ access }) => access === 'open').map(({ message }) => message);
          boundUnsigned(request, open, guarded.length === 0 ? body.length : undefined);
        });
      }
    } catch (error) {
      if (!(error instanceof PctError)) throw error;
      return refused(await admission.refuse({ block: 'binding', error }), envelope);
    }

    const fault = guarded.map((each) => faultOf(each, request)).find(Boolean);
    if (fault) return refused(await admission.refuse(fault), envelope);
    const outcome = await admit(admission, { messages: envelope.messages, guarded }, request, native);
    return outcome instanceof PctError ? refused(outcome, envelope) : outcome;
  }
  return (request, native) => beforeSignature(request, () => check(request, native));
}
