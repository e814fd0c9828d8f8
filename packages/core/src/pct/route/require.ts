import { beforeSignature } from '../../guard/budget/unsigned.ts';
import type { Guard, GuardRequest, Verdict } from '../../guard/contract.ts';
import { checkData } from '../verifier/check-data.ts';
import { afterCure } from '../verifier/cure.ts';
import { decide } from '../verifier/decide.ts';
import { codeOf } from '../verifier/decision.ts';
import { internalsOf } from '../verifier/internals.ts';
import { recordDecision } from '../verifier/record.ts';
import { refusalOf } from '../verifier/result.ts';
import { beginVerification, type Verification } from '../verifier/verification.ts';
import { bindBody } from './data.ts';
import { holderOf, holdingAround } from './holding.ts';
import { issuingMethods } from './issuing.ts';
import {
  type AnyPctOptions,
  checkRequirePctOptions,
  type ListPctOptions,
  type RequirePctOptions,
} from './options.ts';
import type { MaybePct } from './pct.ts';
import type { PctList } from './pct-list.ts';
import { verifyListRequest } from './require-list.ts';
import { routeStateOf } from './state.ts';
import { readToken } from './token.ts';
import { transformInput } from './transform-input.ts';
import { describer } from './use.ts';
import { verifiedPct } from './verified.ts';

/** The option under which the handler runs whatever the decision is. The record names it, and keeps the true decision. */
function lenientMode(
  options: RequirePctOptions<never>,
  code: string | undefined,
): 'report' | 'optional' | undefined {
  if (options.mode === 'report') return 'report';
  return options.optional && code === 'token_missing' ? 'optional' : undefined;
}

/** The way of a request: token, data, decision, record, and only then the handler. */
async function verifyRequest<Native>(
  verification: Verification,
  request: GuardRequest,
  native: Native,
  options: RequirePctOptions<Native>,
): Promise<Verdict<MaybePct>> {
  const { verifier } = verification;
  const route = routeStateOf(request);

  const token = await readToken(verification, request, native, options);
  const data = token.claims && (await checkData(bindBody(verifier, request, options, token, token.claims)));

  let decision = await decide(verification, token, data, route.marks);
  const { cure } = decision;
  if (cure)
    decision = await afterCure(decision, cure, transformInput(verification, request, options, token, cure));

  const mode = lenientMode(options, codeOf(decision));
  const { result, overturn } = await recordDecision(verification, decision, mode && { mode });
  const { auditId } = result;
  // No mode lets through a decision that could not be recorded.
  if (result.decision === 'BLOCK' && !(mode && auditId)) return { allowed: false, error: refusalOf(result) };

  route.log = verifier.log;
  const pass = { allowed: true, auditId, withdraw: overturn } as const;
  if (result.decision === 'ALLOW' || (result.decision === 'TRANSFORM' && mode !== 'report')) {
    const original = { token: token.text, data: data?.bound as Uint8Array };
    return {
      keepsInput: true,
      state: verifiedPct(verification, request, options, result, original),
      ...pass,
    };
  }
  const unverified = {
    decision: result.decision,
    code: result.code,
    claims: undefined,
    auditId: auditId as string,
  };
  return { ...pass, state: { ...unverified, ...issuingMethods(request, options) } };
}

/** The guard behind every adapter's `requirePct`. */
export function pctGuard<Native>(options: ListPctOptions<Native>): Guard<'pct', PctList, Native>;
export function pctGuard<Native>(options: RequirePctOptions<Native>): Guard<'pct', MaybePct, Native>;
export function pctGuard<Native>(options: AnyPctOptions<Native>): Guard<'pct', MaybePct | PctList, Native>;
export function pctGuard<Native>(options: AnyPctOptions<Native>): Guard<'pct', MaybePct | PctList, Native> {
  checkRequirePctOptions(options);
  const verifier = internalsOf(options.verifier);
  const hold = options.egress && holderOf(options.egress);
  const describeUse = describer(options);
  const isTokenInHeader = (options.token ?? 'header') === 'header';

  return {
    name: 'pct',
    refusals: options.refusals,
    async check(request, native) {
      const use = await describeUse(native);
      const caller = {
        requestId: request.id,
        traceId: request.traceId,
        requestor: use.requestor,
        isRoute: true,
      };
      const verification = beginVerification(verifier, use, options, caller);
      const verify = (): Promise<Verdict<MaybePct | PctList>> =>
        options.token === 'envelopes'
          ? verifyListRequest(verification, request, options)
          : verifyRequest(verification, request, native, options);
      const verdict = await (isTokenInHeader ? verify() : beforeSignature(request, verify));
      if (!hold || !verdict.allowed) return verdict;
      return { ...verdict, ...holdingAround(hold, request, caller, verdict.state) };
    },
  };
}
