import type { Finding } from '../checks/check.ts';
import { BINDING, CLAIM_CHECKS, EXPIRY, SIGNATURE } from '../checks/order.ts';
import type { Claims } from '../claims/types.ts';
import type { AuditLog } from '../issuer/record-token.ts';
import { type CheckedData, NO_DATA } from './check-data.ts';
import { type CheckedToken, checkToken } from './check-token.ts';
import { findCure } from './cure.ts';
import { type Decision, failuresIn } from './decision.ts';
import { type RequestMarks, useUp } from './single-use.ts';
import type { Verification } from './verification.ts';

/** The data may have been long in coming. What changed meanwhile counts, and comes first in the order. */
export async function checkAgain(
  { verifier, use }: Verification,
  token: CheckedToken,
): Promise<CheckedToken> {
  const first = token.authentication;
  return token.claims && !first.error
    ? checkToken(verifier, await first.again(), { askStoreFor: use.action })
    : token;
}

/** Runs the other checks in their order. `current` is what `checkAgain` made of `token`. It stores and spends nothing. */
export async function runChecks(
  verification: Verification,
  token: CheckedToken,
  current: CheckedToken,
  data: CheckedData = NO_DATA,
): Promise<Decision> {
  const { verifier, use, policy, transform } = verification;
  const { authentication, findings, claims } = current;
  const signed = {
    claims: token.authentication.claims,
    issuer: authentication.issuer,
    kid: authentication.kid,
  };
  if (!claims || authentication.error) return { findings, signed, claims: undefined };

  findings.set(BINDING, data.finding);
  if (data.finding.code) return { findings, signed, claims: undefined };

  const input = { claims, use, policy, now: verifier.log.auditor.now() };
  for (const [name, check] of CLAIM_CHECKS) {
    const pending = check(input);
    const finding = pending && 'then' in pending ? await pending : pending;
    if (finding) findings.set(name, finding);
  }
  const cure = transform && (await findCure(verification, claims, findings));
  return { findings, signed, claims, authentication, cure };
}

export const isPassing = (decision: Decision): decision is Decision & { claims: Claims } =>
  decision.claims !== undefined &&
  (decision.cure !== undefined || failuresIn(decision.findings).length === 0);

/** A token that could not be used up fails `expiry_check`, where the evaluation would have ended. */
export const notSpent = ({ findings, signed }: Decision, failure: Finding): Decision => ({
  findings: new Map([
    [SIGNATURE, findings.get(SIGNATURE) as Finding],
    [EXPIRY, failure],
  ]),
  signed,
  claims: undefined,
});

/** This comes last, so that a request refused for any other reason uses nothing up. */
export async function spendUse(
  log: AuditLog,
  decision: Decision & { claims: Claims },
  marks?: RequestMarks,
): Promise<Decision> {
  const { failure, giveBack } = await useUp(log, decision.claims, marks);
  return failure ? notSpent(decision, failure) : { ...decision, giveBack };
}

/** PCT §4.5: the decision on a token and its data. Pass it on to `recordDecision`, whatever it is. */
export async function decide(
  verification: Verification,
  token: CheckedToken,
  data?: CheckedData,
  marks?: RequestMarks,
): Promise<Decision> {
  const { verifier, singleUse } = verification;
  const decision = await runChecks(verification, token, await checkAgain(verification, token), data);
  return singleUse && isPassing(decision) ? spendUse(verifier.log, decision, marks) : decision;
}
