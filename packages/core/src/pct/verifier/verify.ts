import { asBytes, encodeUtf8 } from '../../base/bytes/view.ts';
import { canonicalJson } from '../../base/json/canonical-value.ts';
import { checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { type ChunkProof, verifyChunkProof } from '../binding/chunk-proof.ts';
import { adopt, contentOf, type Data, discard, isWhole } from '../binding/data.ts';
import { JSON_FORMAT } from '../binding/format.ts';
import { clipped, findingOf } from '../checks/check.ts';
import { EXPIRY } from '../checks/order.ts';
import type { Claims } from '../claims/types.ts';
import { checkTransform } from '../transform/transform.ts';
import { checkStanding } from '../withdrawal/standing.ts';
import { BOUND, type CheckedData, checkData, NO_DATA } from './check-data.ts';
import { checkToken } from './check-token.ts';
import { afterCure, transformData } from './cure.ts';
import { decide } from './decide.ts';
import { type DecisionInput, statedUse, type VerifyInput, verifyChunkSchema, verifySchema } from './input.ts';
import { lookUp, type VerifierInternals } from './internals.ts';
import { recordDecision } from './record.ts';
import type { VerifyResult } from './result.ts';
import { beginVerification, type Verification } from './verification.ts';

export function verificationOf(
  verifier: VerifierInternals,
  input: Omit<DecisionInput, 'token'>,
): Verification {
  return beginVerification(verifier, { region: input.region, ...statedUse(input) }, input, {
    requestId: input.requestId === undefined ? crypto.randomUUID() : clipped(input.requestId),
    traceId: input.traceId && clipped(input.traceId),
    requestor: input.requestor,
  });
}

export const timestampOf = ({
  requestTimestamp,
}: Omit<DecisionInput, 'token'>): Record<string, number> | undefined =>
  requestTimestamp === undefined ? undefined : { request_timestamp: requestTimestamp };

/** A look-up, a stream or a `Blob`. */
const isCostly = (data: VerifyInput['data']): boolean =>
  typeof data === 'function' || (typeof data === 'object' && data !== null && !asBytes(data));

/** `bound` is absent for a stream, which cannot be read again. `source` is what was given or looked up. */
async function checkGivenData(
  verifier: VerifierInternals,
  claims: Claims,
  { data, json, format }: Pick<VerifyInput, 'data' | 'json' | 'format'>,
): Promise<CheckedData<Uint8Array> & { source?: Data | null | undefined }> {
  let source: Data | null | undefined;
  try {
    if (json !== undefined) source = encodeUtf8(canonicalJson(json, verifier.maxJsonDepth));
    else source = typeof data === 'function' ? await lookUp(verifier, 'data', () => data(claims)) : data;
    if (source === undefined || source === null || typeof source === 'function') return NO_DATA;
    const content = contentOf(source);
    await verifier.bind(claims, {
      content,
      format: json === undefined ? format : JSON_FORMAT,
      isHttp: false,
    });
    return { finding: BOUND.finding, bound: isWhole(content) ? content : undefined, source };
  } catch (error) {
    return { finding: findingOf(error), source };
  }
}

export async function verify(verifier: VerifierInternals, input: VerifyInput): Promise<VerifyResult> {
  adopt(input?.data);
  checkOptions('verify', verifySchema, input);
  checkTransform('verify', input);
  const given = { data: input.data, json: input.json, format: input.format };
  if (given.json !== undefined && given.data !== undefined)
    throw new TypeError('verify: pass "json" or "data", not both.');
  const verification = verificationOf(verifier, input);
  const details = timestampOf(input);

  const authentication = await verifier.authenticate(input.token);
  const askStoreFor = isCostly(given.data) ? verification.use.action : undefined;
  const token = await checkToken(verifier, authentication, { askStoreFor });
  const data = token.claims && (await checkGivenData(verifier, token.claims, given));
  let decision = await decide(verification, token, data);
  const { cure } = decision;
  if (cure) decision = await afterCure(decision, cure, transformData(verification, cure, data?.bound));
  const { result } = await recordDecision(verification, decision, details);

  if (result.decision === 'BLOCK') discard(data?.source ?? given.data);
  return result;
}

async function bindChunk(claims: Claims, chunk: Uint8Array | undefined, proof: ChunkProof): Promise<void> {
  if (!chunk) throw new PctError('body_invalid', '"chunk" must be bytes.');
  verifyChunkProof(claims, chunk, proof);
}

export async function verifyChunk(
  verifier: VerifierInternals,
  input: DecisionInput & { chunk: Uint8Array; proof: ChunkProof },
): Promise<VerifyResult> {
  checkOptions('verifyChunk', verifyChunkSchema, input);
  const { proof } = input;
  const chunk = asBytes(input.chunk);
  const verification = verificationOf(verifier, input);
  const details = {
    ...(Number.isSafeInteger(proof?.index) && { chunk_index: proof.index }),
    ...timestampOf(input),
  };

  const token = await checkToken(verifier, await verifier.authenticate(input.token));
  const data = token.claims && (await checkData(bindChunk(token.claims, chunk, proof)));
  const decision = await decide(verification, token, data);
  return (await recordDecision(verification, decision, details)).result;
}

/** A further recorded decision on a token whose binding has held. Its key, time and claims are all checked again. */
export async function verifyAgain(
  verification: Verification,
  boundToken: string,
  derived?: Claims,
): Promise<VerifyResult> {
  const { verifier, use } = verification;
  const token = await checkToken(verifier, await verifier.authenticate(boundToken));
  // After a TRANSFORM the handler has the derived token, which can be withdrawn by itself.
  const standing =
    token.claims &&
    derived &&
    (await checkStanding(derived, verifier.log.auditor, use.action).catch(findingOf));
  if (standing?.code) {
    token.findings.set(EXPIRY, standing);
    token.claims = undefined;
  }
  const decision = await decide(verification, token, BOUND);
  return (await recordDecision(verification, decision)).result;
}
