import { PctError } from '@pctkit/core';
import type { BodyLimits, Guard, GuardRequest } from '@pctkit/core/guard';
import { checkMediaType, PLAIN_JSON } from '@pctkit/core/internal';
import { BUNDLE_HEADER } from '../receipt/bundle.ts';
import { refusal } from '../refusal/codes.ts';
import { checkSameBody } from '../verify/binding.ts';
import type { BindingTest } from '../verify/examine.ts';
import { Admission, type Drs, type Gate } from './admit.ts';

const HEADER_NAME = BUNDLE_HEADER.toLowerCase();
/** An invocation names no media type, so it takes only the one that every JSON parser reads. */
const JSON_TYPE = /^application\/json *(?:;|$)/i;

const misread = (cause?: unknown): PctError =>
  refusal(
    'binding_mismatch',
    'The body would not be read as the JSON that was signed. Send application/json in UTF-8.',
    cause,
  );

export const headerBundle = (request: GuardRequest): string | undefined => request.header(HEADER_NAME);

/** The handler's input. As a form or in another charset, its parser would read other values than these. */
export async function jsonInput(request: GuardRequest, limits: BodyLimits): Promise<Uint8Array> {
  const body = await request.input(limits);
  const contentType = request.contentType() ?? '';
  if (body.length > 0 && !JSON_TYPE.test(contentType)) throw misread();
  try {
    checkMediaType(body, contentType, PLAIN_JSON);
  } catch (cause) {
    throw misread(cause);
  }
  return body;
}

/** A body that cannot be read fails when the binding's turn comes. */
const bindingOf = (request: GuardRequest, limits: BodyLimits): Promise<BindingTest> =>
  jsonInput(request, limits).then(
    (body) => (args) => checkSameBody(args, body),
    (error: unknown) => () => {
      // tRPC finds unsound JSON while it reads, and the others find it later. All give one code.
      const isUnsound = error instanceof PctError && error.code === 'body_invalid';
      throw isUnsound ? refusal('binding_mismatch', error.message) : error;
    },
  );

export function httpCheck<Native>(
  gate: Gate<Native>,
  limits: BodyLimits,
): Guard<'drs', Drs, Native>['check'] {
  return async (request, native) => {
    const call = {
      bundle: headerBundle(request),
      request: native,
      binding: () => bindingOf(request, limits),
    };
    const admission = new Admission(gate, request);
    const outcome = await admission.decide([call]);
    if (outcome instanceof PctError) return { allowed: false, error: outcome };
    const state = outcome[0] as Drs;
    return { allowed: true, state, auditId: state.auditId, ...admission.terms };
  };
}
