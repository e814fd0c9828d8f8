import { BINDING, CLAIM_CHECKS, EXPIRY } from '../checks/order.ts';
import { type CheckedData, NO_DATA } from './check-data.ts';
import { type CheckedToken, checkToken } from './check-token.ts';
import { findCure } from './cure.ts';
import { type Decision, failuresIn } from './decision.ts';
import { type RequestMarks, useUp } from './single-use.ts';
import type { Verification } from './verification.ts';

/** Runs the checks in their order. It stores and spends nothing. */
async function runChecks(
  { verifier, use, policy }: Verification,
  token: CheckedToken,
  data: CheckedData,
): Promise<Decision> {
  const first = token.authentication;
  // The data may have been long in coming. What changed meanwhile counts, and comes first in the order.
  const { authentication, findings, claims } =
    token.claims && !first.error
      ? await checkToken(verifier, await first.again(), { asksStore: true })
      : token;
  const signed = { claims: first.claims, issuer: authentication.issuer, kid: authentication.kid };
  if (!claims || authentication.error) return { findings, signed, claims: undefined };

  findings.set(BINDING, data.finding);
  if (data.finding.code) return { findings, signed, claims: undefined };

  const input = { claims, use, policy, now: verifier.log.auditor.now() };
  for (const [name, check] of CLAIM_CHECKS) {
    const pending = check(input);
    const finding = pending && 'then' in pending ? await pending : pending;
    if (finding) findings.set(name, finding);
  }
  return { findings, signed, claims, authentication };
}

/** PCT §4.5: the decision on a token and its data. Pass it on to `recordDecision`, whatever it is. */
export async function decide(
  verification: Verification,
  token: CheckedToken,
  data: CheckedData = NO_DATA,
  marks?: RequestMarks,
): Promise<Decision> {
  const decision = await runChecks(verification, token, data);
  const { findings, signed, claims } = decision;
  const { verifier, singleUse, transform } = verification;
  if (!claims) return decision;

  const cure = transform && (await findCure(verification, claims, findings));
  if (!singleUse || (!cure && failuresIn(findings).length > 0)) return { ...decision, cure };

  // This comes last, so that a request refused for any other reason uses nothing up.
  const { failure, giveBack } = await useUp(verifier.log, claims, marks);
  if (!failure) return { ...decision, cure, giveBack };
  // A replay fails expiry_check, where the evaluation would have ended.
  return { findings: new Map(token.findings).set(EXPIRY, failure), signed, claims: undefined };
}
