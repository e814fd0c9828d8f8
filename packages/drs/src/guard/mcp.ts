import { PctError } from '@pctkit/core';
import type { BodyLimits, Guard, GuardRequest, Verdict } from '@pctkit/core/guard';
import { beforeSignature, readUnsigned } from '@pctkit/core/internal';
import { bundleIn, sentArguments } from '../mcp/call.ts';
import {
  type Envelope,
  errorReply,
  idOf,
  isOpen,
  methodOf,
  type RawMessage,
  readEnvelope,
} from '../mcp/messages.ts';
import { TOOLS_CALL } from '../mcp/protocol.ts';
import { checkUnsigned } from '../mcp/unsigned.ts';
import { refusal } from '../refusal/codes.ts';
import { checkSameArguments } from '../verify/binding.ts';
import type { Finding, Presented } from '../verify/examine.ts';
import { Admission, type Drs, type Gate } from './admit.ts';
import { headerBundle, jsonInput } from './http.ts';

/** What an MCP handler is given. */
export interface DrsMcp {
  /** One for each `tools/call`, with its JSON-RPC id. There are none in a handshake or a listing. */
  calls: readonly (Drs & { id: string | number | null })[];
  /** The first call's. */
  auditId: string | undefined;
}

/** Streamable HTTP opens a stream with GET and ends a session with DELETE. Neither carries a message. */
const BODILESS = ['GET', 'DELETE'];
/** The MCP SDK's own limit. */
const DEFAULT_BODY_SIZE = 4 * 1024 * 1024;

const bundleFor = (message: RawMessage, request: GuardRequest): unknown =>
  bundleIn(message) ?? headerBundle(request);

function closedMethod(hasBundle: boolean): Finding {
  const reason = 'Only tools/call can be delegated, and this method is not open. Add it to "openMethods".';
  return {
    block: hasBundle ? 'B' : 'A',
    error: refusal(hasBundle ? 'command_mismatch' : 'bundle_missing', reason),
  };
}

const refused = (error: PctError, envelope?: Envelope): Verdict<DrsMcp> => ({
  allowed: false,
  error,
  reply: errorReply(error, envelope),
});

export function mcpCheck<Native>(
  gate: Gate<Native>,
  given: BodyLimits,
  openMethods: readonly string[],
): Guard<'drsMcp', DrsMcp, Native>['check'] {
  const limits = { ...given, maxBodySize: given.maxBodySize ?? DEFAULT_BODY_SIZE };

  async function check(request: GuardRequest, native: Native): Promise<Verdict<DrsMcp>> {
    const admission = new Admission(gate, request);
    let envelope: Envelope = { messages: [], isBatch: false };
    try {
      // The body has to come before any signature here, since it says whether a bundle is needed.
      const body = await jsonInput(request, limits);
      if (body.length > 0 || !BODILESS.includes(request.method)) {
        envelope = await readUnsigned(request, body, readEnvelope);
        checkUnsigned(envelope.messages.filter((message) => isOpen(message, openMethods)));
      }
    } catch (error) {
      if (!(error instanceof PctError)) throw error;
      return refused(await admission.refuse({ block: 'binding', error }));
    }

    const guarded = envelope.messages.filter((message) => !isOpen(message, openMethods));
    const closed = guarded.find((message) => methodOf(message) !== TOOLS_CALL);
    if (closed) {
      return refused(
        await admission.refuse(closedMethod(bundleFor(closed, request) !== undefined)),
        envelope,
      );
    }
    const outcome = await admission.decide(
      guarded.map(
        (message): Presented<Native> => ({
          bundle: bundleFor(message, request),
          request: native,
          binding: () => (args) => checkSameArguments(args, sentArguments(message, args)),
        }),
      ),
    );
    if (outcome instanceof PctError) return refused(outcome, envelope);
    const calls = outcome.map((call, index) => ({ ...call, id: idOf(guarded[index] as RawMessage) }));
    const auditId = calls[0]?.auditId;
    return { allowed: true, state: { calls, auditId }, auditId, ...admission.terms };
  }
  return (request, native) => beforeSignature(request, () => check(request, native));
}
