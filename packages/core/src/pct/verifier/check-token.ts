import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { PctCode } from '../../base/refusal/codes.ts';
import { PctError } from '../../base/refusal/error.ts';
import { type Finding, fail, type Policy, pass } from '../checks/check.ts';
import { checkValidity, DEPRECATED, deprecationKey } from '../checks/expiry.ts';
import { BINDING, CLAIM_CHECKS, EXPIRY, SIGNATURE } from '../checks/order.ts';
import type { Claims } from '../claims/types.ts';
import type { Use } from '../claims/use.ts';
import type { Authentication } from '../token/authenticate.ts';
import type { Evidence } from './evidence.ts';

export type Findings = Map<string, Finding>;

export interface Evaluation {
  /** In the order in which the checks ran. */
  findings: Findings;
  signed: Partial<Authentication>;
  /** Present if the first three checks passed. */
  claims?: Claims | undefined;
}

const SIGNED = pass('The signature and the claims are valid.');
const BOUND = pass('The data matches data_hash.');

/** A refusal is a finding. Anything else is a bug, and goes on up. */
export function findingOf(error: unknown): Finding {
  if (error instanceof PctError) return fail(error.code as PctCode, error.message);
  throw error;
}

function passing(finding: Finding): Finding {
  if (finding.code) throw new PctError(finding.code, finding.reason);
  return finding;
}

/** Runs the checks in their order. It stores and spends nothing. */
export async function evaluate(
  evidence: Evidence,
  use: Use,
  policy: Policy,
  { auditor, clockTolerance }: { auditor: Auditor; clockTolerance: number },
): Promise<Evaluation> {
  const findings: Findings = new Map();
  let signed: Partial<Authentication> = {};
  let step = SIGNATURE;
  const stopWith = (finding: Finding): Evaluation => ({ findings: findings.set(step, finding), signed });

  /** The first two checks, on what is known now. */
  async function standing(authentication: Authentication, asksStore: boolean): Promise<Claims> {
    step = SIGNATURE;
    findings.clear();
    signed = { ...signed, ...authentication } as Partial<Authentication>;
    if (authentication.error) throw authentication.error;
    findings.set(SIGNATURE, SIGNED);

    step = EXPIRY;
    const { claims } = authentication;
    const validity = (): Finding => passing(checkValidity(claims, auditor.now(), clockTolerance));
    findings.set(EXPIRY, validity());
    if (asksStore) {
      const flags = await auditor.ask((store) => store.flagged([deprecationKey(claims)]));
      passing(flags.length > 0 ? DEPRECATED : validity());
    }
    return claims;
  }

  let claims: Claims;
  try {
    const authentication = await evidence.authenticate();
    claims = await standing(authentication, evidence.isCostly === true);
    const binding = await evidence.bind(claims).then(() => BOUND, findingOf);
    // The data may have been long in coming. What changed meanwhile counts, and comes first in the order.
    if (!authentication.error) await standing(await authentication.again(), true);
    step = BINDING;
    findings.set(BINDING, passing(binding));
  } catch (error) {
    return stopWith(findingOf(error));
  }

  const question = { claims, use, policy, now: auditor.now() };
  for (const [name, check] of CLAIM_CHECKS) {
    const pending = check(question);
    const finding = pending && 'then' in pending ? await pending : pending;
    if (finding) findings.set(name, finding);
  }
  return { findings, signed, claims };
}
