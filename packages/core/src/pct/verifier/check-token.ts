import { type Finding, findingOf, pass } from '../checks/check.ts';
import { checkValidity } from '../checks/expiry.ts';
import { EXPIRY, type Findings, SIGNATURE } from '../checks/order.ts';
import { checkStanding } from '../checks/standing.ts';
import type { Claims } from '../claims/types.ts';
import type { Authentication } from '../token/authenticate.ts';
import type { VerifierInternals } from './internals.ts';

/** A token after the first two checks. */
export interface CheckedToken {
  authentication: Authentication;
  findings: Findings;
  /** Present if both passed. Only then may the data be read. */
  claims: Claims | undefined;
}

const SIGNED = pass('The signature and the claims are valid.');

async function checkExpiry(
  { log: { auditor }, clockTolerance }: VerifierInternals,
  claims: Claims,
  asksStore: boolean,
): Promise<Finding> {
  const validity = checkValidity(claims, auditor.now(), clockTolerance);
  if (validity.code || !asksStore) return validity;
  // The token may expire while the store answers.
  return (await checkStanding(claims, auditor)) ?? checkValidity(claims, auditor.now(), clockTolerance);
}

/**
 * `signature_verification` and `expiry_check`. `decide` runs them again once the data has come, and always asks the
 * store. Set `asksStore` before then if the data may be costly to fetch, which a deprecated token is then spared.
 */
export async function checkToken(
  verifier: VerifierInternals,
  authentication: Authentication,
  { asksStore = false }: { asksStore?: boolean } = {},
): Promise<CheckedToken> {
  const findings: Findings = new Map();
  if (authentication.error) {
    findings.set(SIGNATURE, findingOf(authentication.error));
    return { authentication, findings, claims: undefined };
  }
  const expiry = await checkExpiry(verifier, authentication.claims, asksStore).catch(findingOf);
  findings.set(SIGNATURE, SIGNED).set(EXPIRY, expiry);
  return { authentication, findings, claims: expiry.code ? undefined : authentication.claims };
}
