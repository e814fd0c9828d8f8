import { type Finding, findingOf, pass } from '../checks/check.ts';
import { checkValidity } from '../checks/expiry.ts';
import { EXPIRY, type Findings, SIGNATURE } from '../checks/order.ts';
import type { Claims } from '../claims/types.ts';
import type { Action } from '../claims/vocabulary.ts';
import { checkStatus } from '../status/check.ts';
import type { Authentication } from '../token/authenticate.ts';
import { checkStanding } from '../withdrawal/standing.ts';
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
  { log: { auditor, subjects, statusLists }, clockTolerance }: VerifierInternals,
  claims: Claims,
  action: Action | undefined,
): Promise<Finding> {
  await subjects.declare(auditor);
  const validity = checkValidity(claims, auditor.now(), clockTolerance);
  if (validity.code || !action) return validity;
  const standing =
    (await checkStanding(claims, auditor, action)) ?? (await checkStatus(statusLists, claims, action));
  if (standing?.code) return standing;
  // The token may expire while the store or the issuer answers.
  const later = checkValidity(claims, auditor.now(), clockTolerance);
  return later.code ? later : (standing ?? later);
}

/**
 * `signature_verification` and `expiry_check`. `decide` runs them again once the data has come, and always asks the
 * store. Give `askStoreFor` before then if the data may be costly to fetch, which a withdrawn token is then spared.
 */
export async function checkToken(
  verifier: VerifierInternals,
  authentication: Authentication,
  { askStoreFor }: { askStoreFor?: Action | undefined } = {},
): Promise<CheckedToken> {
  const findings: Findings = new Map();
  if (authentication.error) {
    findings.set(SIGNATURE, findingOf(authentication.error));
    return { authentication, findings, claims: undefined };
  }
  const expiry = await checkExpiry(verifier, authentication.claims, askStoreFor).catch(findingOf);
  findings.set(SIGNATURE, SIGNED).set(EXPIRY, expiry);
  return { authentication, findings, claims: expiry.code ? undefined : authentication.claims };
}
