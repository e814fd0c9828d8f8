import * as z from 'zod/mini';
import { readStream } from '../../base/bytes/read-stream.ts';
import { NO_BYTES, unshared } from '../../base/bytes/view.ts';
import { readFault } from '../../guard/body/faults.ts';
import type { BodyLimits } from '../../guard/contract.ts';
import { bodyLimitsShape, withDefaultLimits } from '../../guard/options.ts';
import { isEventStream } from '../../guard/response/event-stream.ts';
import { readableBody } from '../../guard/web/decode-response.ts';
import type { Claims } from '../claims/types.ts';
import { checkData } from '../verifier/check-data.ts';
import { checkToken } from '../verifier/check-token.ts';
import { decide } from '../verifier/decide.ts';
import { statedUse, type UseInput, useShape } from '../verifier/input.ts';
import { aVerifier, internalsOf, type VerifierInternals } from '../verifier/internals.ts';
import { recordDecision } from '../verifier/record.ts';
import { type Allowed, refusalOf } from '../verifier/result.ts';
import { beginVerification } from '../verifier/verification.ts';
import type { Verifier } from '../verifier/verifier.ts';
import { mayHoldEnvelopes, verifyEnvelopes } from './envelopes.ts';
import { ReceivedEvents } from './received-events.ts';
import { type VerifiedResponse, verifiedCopy } from './verified-response.ts';
import { verifyLiveEvents, verifyWholeEvents } from './verify-events.ts';

/** What the client will do with the response's data. */
export interface ResponseCheck extends UseInput, BodyLimits {
  verifier: Verifier;
  /**
   * Passes server-sent events on before their token has come. The body errors at the end unless it verifies.
   * `maxBodySize` does not apply to them, and `bodyTimeoutMs`, if set, limits each silence.
   */
  live?: boolean;
}

export const responseCheckSchema = z.strictObject({
  verifier: aVerifier,
  live: z.optional(z.boolean()),
  ...useShape,
  ...bodyLimitsShape,
});

/** Waits for no body that does not say it is empty, since nothing has vouched for it. */
async function isEmpty(response: Response, timeoutMs: number): Promise<boolean> {
  if (!response.body) return true;
  if (response.headers.get('content-length') !== '0') return false;
  const read = await readStream(response.clone().body as ReadableStream<Uint8Array>, 0, timeoutMs);
  if (read.fault) read.rest.cancel().catch(() => {});
  return !read.fault;
}

async function readBody(response: Response, limits: Required<BodyLimits>): Promise<Uint8Array> {
  if (!response.body) return NO_BYTES;
  const read = await readStream(response.body, limits.maxBodySize, limits.bodyTimeoutMs);
  if (!read.fault) return readableBody(response, read.bytes, limits.maxBodySize);
  read.rest.cancel().catch(() => {});
  throw readFault(read.fault, limits);
}

async function bindBody(
  verifier: VerifierInternals,
  response: Response,
  limits: Required<BodyLimits>,
  claims: Claims,
): Promise<Uint8Array> {
  const content = await readBody(response, limits);
  const format = response.headers.get('content-type') ?? undefined;
  await verifier.bind(claims, { content, format, isHttp: true });
  return content;
}

export async function verifyResponse(
  response: Response,
  method: string,
  header: string,
  check: ResponseCheck,
): Promise<VerifiedResponse> {
  if (!response.ok || method === 'HEAD') return response;
  const limits = withDefaultLimits(check);
  if (!response.headers.has(header) && (await isEmpty(response, limits.bodyTimeoutMs))) return response;
  const verifier = internalsOf(check.verifier);
  const verification = beginVerification(verifier, statedUse(check), {}, { requestId: crypto.randomUUID() });

  if (response.body && !response.headers.has(header) && isEventStream(response.headers.get('content-type'))) {
    const received = new ReceivedEvents(verification, response.headers);
    return check.live
      ? verifyLiveEvents(response, received, check.bodyTimeoutMs)
      : verifyWholeEvents(response, received, limits);
  }

  if (!response.headers.has(header) && mayHoldEnvelopes(response))
    return verifyEnvelopes(verification, response, readBody(response, limits));

  const token = await checkToken(verifier, await verifier.authenticate(response.headers.get(header)));
  const data = token.claims && (await checkData(bindBody(verifier, response, limits, token.claims)));
  const { result } = await recordDecision(verification, await decide(verification, token, data));
  if (result.decision === 'BLOCK') {
    if (!data) response.body?.cancel().catch(() => {});
    throw refusalOf(result);
  }

  const body = response.body ? unshared(data?.bound as Uint8Array) : null;
  return verifiedCopy(response, body, {
    result: result as Allowed,
    token: response.headers.get(header) ?? undefined,
  });
}
