import { PctError } from '../../base/refusal/error.ts';
import { categoryCheck } from '../checks/category.ts';
import { type Finding, fail, findingOf, pass } from '../checks/check.ts';
import { CATEGORY, type Findings } from '../checks/order.ts';
import type { Claims } from '../claims/types.ts';
import { recordingIn } from '../issuer/recording.ts';
import { standIn } from '../status/check.ts';
import { applyTransform, curedCategories, type Transformed } from '../transform/transform.ts';
import { type Cure, type Decision, failuresIn } from './decision.ts';
import type { Verification } from './verification.ts';

/** There is a cure only if a refused category is the one failure, and the changed data would pass. */
export async function findCure(
  { verifier, use, policy, transform, issuer }: Verification,
  claims: Claims,
  findings: Findings,
): Promise<Cure | undefined> {
  if (!transform || !issuer) return undefined;
  if (failuresIn(findings).length !== 1 || !findings.get(CATEGORY)?.code) return undefined;
  const now = verifier.log.auditor.now();
  const cured: Claims = { ...claims, data_categories: curedCategories(claims, transform) };
  // The lawful basis must also hold for the original, since changing it is itself processing.
  const before = await categoryCheck({ claims, use, now, policy: { ...policy, refuseCategories: [] } });
  const after = await categoryCheck({ claims: cured, use, now, policy });
  return before?.code || after?.code ? undefined : { claims, transform, issuer };
}

/** Changes the data and derives its token, in the verifier's log. `bytes` is absent if the data was a stream. */
export async function transformData(
  { verifier: { log, maxJsonDepth }, caller: { requestId } }: Verification,
  { claims, transform, issuer }: Cure,
  bytes: Uint8Array | undefined,
): Promise<Transformed> {
  if (!bytes)
    throw new PctError('category_not_allowed', 'A stream cannot be transformed. Pass the data whole.');
  return applyTransform(bytes, claims, {
    transform,
    issuer: recordingIn(log, issuer),
    requestId,
    maxJsonDepth,
  });
}

function transformFailure(error: unknown): Finding {
  if (!(error instanceof PctError))
    return fail('keys_unavailable', 'The changed data could not be signed. Try again later.');
  // The caller's token is sound. It is the derived one that could not be made.
  return error.code === 'claims_invalid' ? fail('category_not_allowed', error.message) : findingOf(error);
}

/** The decision once its cure has been tried: the category check passes, or says why the data could not be changed. */
export async function afterCure(
  decision: Decision,
  { claims, transform }: Cure,
  transforming: Promise<Transformed>,
): Promise<Decision> {
  const withCategory = (finding: Finding): Decision => ({
    ...decision,
    findings: new Map(decision.findings).set(CATEGORY, finding),
    cure: undefined,
  });
  try {
    const transformed = await transforming;
    standIn(transformed.claims, claims);
    const reason = `The data was changed so that it is not ${transform.cures.join(' or ')}.`;
    return { ...withCategory(pass(reason)), transformed };
  } catch (error) {
    return withCategory(transformFailure(error));
  }
}
