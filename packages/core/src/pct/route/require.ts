import * as z from 'zod/mini';
import { anything, checkOptions } from '../../base/options/check.ts';
import { beforeSignature } from '../../guard/budget/unsigned.ts';
import type { Guard, GuardRequest, Pass, Verdict } from '../../guard/contract.ts';
import type { Question } from '../verifier/evidence.ts';
import { statedUse, useShape } from '../verifier/input.ts';
import {
  type Allowed,
  type AllowedOnceTransformed,
  refusalOf,
  type VerifyResult,
} from '../verifier/result.ts';
import { type Steps, stepsOf } from '../verifier/verifier.ts';
import { type RouteEvidence, routeEvidence } from './evidence.ts';
import { issuingMethods, recordTokensIn } from './issuing.ts';
import {
  checkRequirePctOptions,
  type IssuePctOptions,
  issuePctSchema,
  type RequirePctOptions,
} from './options.ts';
import type { IssuingPct, MaybePct, Pct } from './pct.ts';
import { describer } from './use.ts';

const checkSchema = z.strictObject({
  action: useShape.action,
  purpose: anything,
  destination: anything,
  model: anything,
});

/** A handler has one `pct`, so a guard with no issuer of its own goes on with an earlier guard's. */
const ISSUING = Symbol.for('pctkit.issuing');
type Issuing = Parameters<typeof issuingMethods>[1];

function issuingOptions(request: GuardRequest, own: Issuing): Issuing {
  const states = request.states as { [ISSUING]?: Issuing };
  if (own.issuer) states[ISSUING] = own;
  return states[ISSUING] ?? own;
}

function verifiedPct(
  result: Allowed | AllowedOnceTransformed,
  {
    request,
    evidence,
    question,
    steps,
  }: { request: GuardRequest; evidence: RouteEvidence; question: Question; steps: Steps },
  options: RequirePctOptions<never>,
): Pct {
  const { decision, claims, obligations, reviewRequired, auditId, transformed } = result;
  const { token: original } = evidence;
  const cured = transformed ? (options.transform?.cures ?? []) : [];
  return {
    decision,
    claims,
    token: transformed?.token ?? original,
    data: transformed?.data ?? evidence.data,
    obligations,
    reviewRequired,
    auditId,
    ...issuingMethods(request, issuingOptions(request, options), claims),

    async check(use) {
      checkOptions('check', checkSchema, use);
      const refuseCategories = options.refuseCategories?.filter((category) => !cured.includes(category));
      // The binding has held for this very token. Its key, time and claims are all checked again.
      const again = { authenticate: () => steps.authenticate(original), bind: async () => {} };
      const further = await steps.decide(again, {
        ...question,
        use: statedUse(use),
        demands: { refuseCategories, consent: options.consent },
        details: undefined,
      });
      return further.claims ? { ...further, claims } : further;
    },
  };
}

/** The guard behind every adapter's `requirePct`. */
export function pctGuard<Native>(options: RequirePctOptions<Native>): Guard<'pct', MaybePct, Native> {
  checkRequirePctOptions(options);
  const steps = stepsOf(options.verifier);
  const describeUse = describer(options);
  const isReport = options.mode === 'report';
  const isTokenInHeader = (options.token ?? 'header') === 'header';

  /** Why the handler runs whatever the decision is. The record says so, and keeps the true decision. */
  function excuse(code: string | undefined): Record<string, unknown> | undefined {
    if (isReport) return { mode: 'report' };
    return options.optional && code === 'token_missing' ? { mode: 'optional' } : undefined;
  }

  return {
    name: 'pct',
    refusals: options.refusals,
    async check(request, native): Promise<Verdict<MaybePct>> {
      const use = await describeUse(native);
      let withdraw: Pass<MaybePct>['withdraw'];
      const question: Question = {
        use,
        demands: options,
        requestId: request.id,
        traceId: request.traceId,
        requestor: use.requestor,
        details: excuse,
      };
      const evidence = routeEvidence(request, native, options, steps);
      const decide = (): Promise<VerifyResult> =>
        steps.decide(evidence, {
          ...question,
          onPass(given) {
            withdraw = given;
          },
        });
      const result = await (isTokenInHeader ? decide() : beforeSignature(request, decide));
      const { auditId } = result;

      if (result.decision === 'ALLOW' || (result.decision === 'TRANSFORM' && !isReport)) {
        recordTokensIn(steps.log, request);
        return {
          allowed: true,
          auditId,
          withdraw,
          keepsInput: true,
          state: verifiedPct(result, { request, evidence, question, steps }, options),
        };
      }
      // No excuse covers a decision that could not be recorded.
      if (result.decision === 'BLOCK' && !(auditId && excuse(result.code)))
        return { allowed: false, error: refusalOf(result) };
      const { decision, code } = result;
      recordTokensIn(steps.log, request);
      const issuing = issuingMethods(request, issuingOptions(request, options));
      return {
        allowed: true,
        auditId,
        withdraw,
        state: { decision, code, claims: undefined, auditId: auditId as string, ...issuing },
      };
    },
  };
}

/** The guard behind every adapter's `issuePct`. It refuses nothing, and keeps what an earlier `requirePct` verified. */
export function issuingGuard(options: IssuePctOptions): Guard<'pct', IssuingPct> {
  checkOptions('issuePct', issuePctSchema, options);
  return {
    name: 'pct',
    passive: true,
    async check(request) {
      const earlier = request.states.pct as MaybePct | undefined;
      const state = {
        ...earlier,
        ...issuingMethods(request, issuingOptions(request, options), earlier?.claims),
      };
      return { allowed: true, state };
    },
  };
}
