import type { AuditFacts, Auditor } from '../../audit/auditor/auditor.ts';
import type { CheckResult } from '../../audit/record.ts';
import { clipped, findingOf } from '../checks/check.ts';
import { CATEGORY } from '../checks/order.ts';
import { type Obligations, obligationsOf } from '../claims/obligations.ts';
import type { Authenticated } from '../token/authenticate.ts';
import { tokenDetails } from '../withdrawal/subjects.ts';
import { withClearances } from './clearance.ts';
import { type Decision, failuresIn } from './decision.ts';
import type { VerifyResult } from './result.ts';
import type { Verification } from './verification.ts';

type Details = Record<string, unknown>;

export interface Recorded {
  result: VerifyResult;
  /** Present on a pass. It takes the pass back, if that is never acted on. */
  overturn?: (cause: unknown) => Promise<void>;
  /** The part of `overturn` that gives back a `singleUse` token. */
  giveBack?: Decision['giveBack'];
}

function resultOf(decision: Decision, auditId: string): VerifyResult {
  const { findings, transformed } = decision;
  const failures = failuresIn(findings);
  const code = failures[0]?.code;
  const claims = transformed?.claims ?? decision.claims;

  const checks: CheckResult[] = [];
  const obligations: Obligations = claims && !code ? obligationsOf(claims) : {};
  let reviewRequired: string[] = [];
  for (const [check_name, finding] of findings) {
    checks.push({ check_name, reason: finding.reason, result: finding.code ? 'fail' : 'pass' });
    if (!code && finding.obligations) Object.assign(obligations, finding.obligations);
    if (finding.unreviewed) reviewRequired = finding.unreviewed;
  }
  const result = {
    decision: code ? 'BLOCK' : transformed ? 'TRANSFORM' : 'ALLOW',
    code,
    reasons: transformed ? [findings.get(CATEGORY)?.reason] : failures.map(({ reason }) => reason),
    checks,
    claims,
    obligations,
    reviewRequired,
    auditId,
  };
  return (transformed ? { ...result, transformed } : result) as VerifyResult;
}

function detailsOf(
  { verifier, use }: Verification,
  { signed: { claims } }: Decision,
  result: VerifyResult,
  given?: Details,
): Details | undefined {
  const { reviewRequired, transformed } = result;
  const details = { ...given, ...(claims && tokenDetails(claims, verifier.log.subjects)) };
  if (use.destination !== undefined) details.destination = clipped(use.destination);
  if (use.model !== undefined) details.model = clipped(use.model);
  if (reviewRequired.length > 0) details.review_required = reviewRequired;
  if (transformed) {
    details.derived_pct_id = transformed.claims.pct_id;
    details.transform_instructions = transformed.instructions;
  }
  return Object.keys(details).length > 0 ? details : undefined;
}

/** Stores a decision's record, and only then gives its result. With no record, the result is BLOCK. */
export async function recordDecision(
  verification: Verification,
  decision: Decision,
  details?: Details,
  auditor: Auditor = verification.verifier.log.auditor,
): Promise<Recorded> {
  const { verifier, caller, use, startedAt } = verification;
  const { signed, giveBack } = decision;
  const auditId = crypto.randomUUID();
  const result = resultOf(decision, auditId);
  const facts = {
    audit_id: auditId,
    scheme: 'pct',
    record_type: 'verification',
    request_id: caller.requestId,
    trace_id: caller.traceId,
    pct_id: signed.claims?.pct_id,
    derived_from: signed.claims?.derived_from,
    issuer: signed.issuer,
    kid: signed.kid && clipped(signed.kid),
    requestor_id: clipped(caller.requestor ?? 'unspecified'),
    requested_action: use.action,
    requested_purpose: clipped(use.purpose),
    processing_region: use.region,
    decision: result.decision,
    code: result.code,
    checks_performed: result.checks,
    details: detailsOf(verification, decision, result, details),
  } satisfies AuditFacts;

  try {
    await auditor.record(facts, { startedAt });
  } catch (error) {
    await giveBack?.();
    return { result: unrecorded(result, error) };
  }
  if (result.decision === 'BLOCK') {
    await giveBack?.();
    return { result };
  }
  const clearance = {
    verifier,
    caller,
    purpose: use.purpose,
    policy: verification.policy,
    original: decision.authentication as Authenticated,
    derivedToken: decision.transformed?.token,
  };
  return {
    result: withClearances(result, [clearance]),
    giveBack,
    async overturn(cause) {
      await Promise.all([giveBack?.(), auditor.overturn(facts, cause)]);
    },
  };
}

function unrecorded({ checks, reviewRequired }: VerifyResult, error: unknown): VerifyResult {
  return {
    decision: 'BLOCK',
    code: 'store_unavailable',
    reasons: [findingOf(error).reason],
    checks,
    claims: undefined,
    obligations: {},
    reviewRequired,
    auditId: undefined,
  };
}
