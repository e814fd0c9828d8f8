import { PctError } from '@pctkit/core';
import type { BodyLimits, Guard, GuardRequest, Verdict } from '@pctkit/core/guard';
import { beforeSignature, parseJson, readUnsigned } from '@pctkit/core/internal';
import { A2A_ERROR_CODE, a2aArguments, a2aCommand } from '../a2a/protocol.ts';
import { DEFAULT_BODY_SIZE, type Envelope, mayBeWithin, methodOf, readEnvelope } from '../rpc/messages.ts';
import { errorReply } from '../rpc/reply.ts';
import { checkSameArguments } from '../verify/binding.ts';
import type { Presented } from '../verify/examine.ts';
import { Admission, type Drs, type Gate } from './admit.ts';
import { headerBundle, jsonInput } from './http.ts';

const LONGEST_METHOD = 256;

const notARequest = (): PctError =>
  new PctError(
    'body_invalid',
    'Send one JSON-RPC 2.0 request. The agent card belongs on a route with no guard.',
  );

function requestIn({
  messages: [message],
  isBatch,
}: Envelope): Pick<Presented<never>, 'command' | 'binding'> {
  const method = message && methodOf(message);
  if (isBatch || typeof method !== 'string' || method.length > LONGEST_METHOD) throw notARequest();
  const params = message?.get('params');
  return {
    command: () => a2aCommand(method),
    binding: () => (args) =>
      checkSameArguments(
        args,
        mayBeWithin([params], args) ? a2aArguments(method, params && parseJson(params)) : null,
      ),
  };
}

export function a2aCheck<Native>(gate: Gate<Native>, given: BodyLimits): Guard<'drs', Drs, Native>['check'] {
  const limits = { ...given, maxBodySize: given.maxBodySize ?? DEFAULT_BODY_SIZE };

  async function check(request: GuardRequest, native: Native): Promise<Verdict<Drs>> {
    const admission = new Admission(gate, request);
    // An A2A client takes a 401 as a call to log in.
    admission.challenges = false;
    let envelope: Envelope | undefined;
    const refused = (error: PctError): Verdict<Drs> => ({
      allowed: false,
      error,
      reply: errorReply(error, A2A_ERROR_CODE, envelope),
    });

    let call: Presented<Native>;
    try {
      // The body has to come before any signature here, since a refusal repeats its id.
      const body = await jsonInput(request, limits);
      if (body.length === 0) throw notARequest();
      envelope = await readUnsigned(request, body, readEnvelope);
      call = { ...requestIn(envelope), bundle: headerBundle(request), request: native };
    } catch (error) {
      if (!(error instanceof PctError)) throw error;
      return refused(await admission.refuse({ block: 'binding', error }));
    }
    const outcome = await admission.decide([call]);
    if (outcome instanceof PctError) return refused(outcome);
    const state = outcome[0] as Drs;
    return { allowed: true, state, auditId: state.auditId, ...admission.terms };
  }
  return (request, native) => beforeSignature(request, () => check(request, native));
}
