import { type Claims, PctError, type VerifyResult } from '@pctkit/core';
import type { GuardRequest } from '@pctkit/core/guard';
import { OptionError, secondsNow, systemClock } from '@pctkit/core/internal';
import type { EnforcementOptions } from './options.ts';
import { dataIn, invalidRequest, readRequest } from './request.ts';
import type { VerifyResponse } from './schema.ts';

/** The verifier has the list of countries, and throws for a code that is not on it. */
const COUNTRY_FIELDS = new Map<unknown, string>([
  ['region', 'processing_region'],
  ['destination', 'destination'],
]);
/** `String.fromCharCode` takes its bytes on the stack. */
const BYTES_PER_CALL = 8192;

function encodeBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return btoa(binary);
}

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

function responseTo(result: VerifyResult, nowSeconds: number): VerifyResponse {
  const { decision, code, reasons, checks, obligations, auditId, transformed } = result;
  // An outage is no verdict on the token, and the caller should try again.
  if (auditId === undefined || code?.endsWith('_unavailable')) {
    throw new PctError(code ?? 'store_unavailable', reasons.join(' '), { reasons, auditId });
  }
  return {
    decision,
    decision_reasons: decision === 'ALLOW' ? ['All checks passed'] : reasons,
    code,
    checks,
    obligations: Object.fromEntries(
      Object.entries(obligations).map(([name, duty]) => [snakeCase(name), duty]),
    ),
    ...(transformed && {
      transform_instructions: {
        redact: [...transformed.instructions.redact],
        pseudonymise: [...transformed.instructions.pseudonymise],
      },
      transformed_data: encodeBase64(transformed.data),
      transformed_pct: transformed.token,
    }),
    audit_record_id: auditId,
    response_timestamp: nowSeconds,
  };
}

/** `POST /v1/verify`. */
export async function decide(request: GuardRequest, options: EnforcementOptions): Promise<VerifyResponse> {
  const { verifier, findData, refuseCategories, transform, issuer, singleUse, clock = systemClock } = options;
  const asked = await readRequest(request, options);
  const lookUp = findData && ((claims: Claims) => findData(claims.subject_id, claims));
  const result = await verifier
    .verify({
      token: asked.pct,
      format: asked.data_format ?? undefined,
      ...(dataIn(asked) ?? { data: lookUp }),
      action: asked.requested_action,
      purpose: asked.requested_purpose,
      region: asked.processing_region,
      // A null is named but not known, which fails wherever the answer depends on it.
      ...('destination' in asked && { destination: asked.destination ?? undefined }),
      ...('model_id' in asked && { model: asked.model_id ?? undefined }),
      requestor: asked.requestor_id,
      requestId: asked.request_id,
      requestTimestamp: asked.request_timestamp,
      traceId: request.traceId,
      ...{ refuseCategories, transform, issuer, singleUse },
    })
    .catch((error: unknown) => {
      if (!(error instanceof OptionError && COUNTRY_FIELDS.has(error.path))) throw error;
      throw invalidRequest(`"${COUNTRY_FIELDS.get(error.path)}" ${error.advice}`);
    });
  return responseTo(result, secondsNow(clock));
}
