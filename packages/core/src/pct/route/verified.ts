import * as z from 'zod/mini';
import { anything, checkOptions } from '../../base/options/check.ts';
import type { GuardRequest } from '../../guard/contract.ts';
import { clearancesOf, withClearances } from '../verifier/clearance.ts';
import { statedUse, useShape } from '../verifier/input.ts';
import type { Allowed, AllowedOnceTransformed } from '../verifier/result.ts';
import { beginVerification, type Verification } from '../verifier/verification.ts';
import { verifyAgain } from '../verifier/verify.ts';
import { issuingMethods } from './issuing.ts';
import type { RequirePctOptions } from './options.ts';
import type { Pct } from './pct.ts';

/** A token and the data that it is bound to, as they came. */
export interface Original {
  token: string;
  data: Uint8Array;
}

export const checkSchema = z.strictObject({
  action: useShape.action,
  purpose: anything,
  destination: anything,
  model: anything,
});

/** What a handler gets after a pass. */
export function verifiedPct(
  { verifier, caller }: Verification,
  request: GuardRequest,
  options: RequirePctOptions<never>,
  result: Allowed | AllowedOnceTransformed,
  original: Original,
): Pct {
  const { decision, claims, obligations, reviewRequired, auditId, transformed } = result;
  const { token, data } = transformed ?? original;
  const boundToken = original.token;
  const cured = transformed ? (options.transform?.cures ?? []) : [];
  const clearances = clearancesOf(result);
  const pct: Pct = {
    decision,
    claims,
    token,
    data,
    obligations,
    reviewRequired,
    auditId,
    ...issuingMethods(request, options, claims),

    async check(use) {
      checkOptions('check', checkSchema, use);
      const refuseCategories = options.refuseCategories?.filter((category) => !cured.includes(category));
      const rules = { refuseCategories, consent: options.consent };
      const further = await verifyAgain(
        beginVerification(verifier, statedUse(use), rules, caller),
        boundToken,
        transformed?.claims,
      );
      if (!further.claims) return further;
      const forPurpose = clearances?.map((clearance) => ({ ...clearance, purpose: use.purpose }));
      return withClearances({ ...further, claims }, further.code ? undefined : forPurpose);
    },
  };
  return withClearances(pct, clearances);
}
