import type { PctCode } from '../../base/refusal/codes.ts';
import type { Finding } from '../checks/check.ts';
import type { Findings } from '../checks/order.ts';
import type { Claims } from '../claims/types.ts';
import type { Issuer } from '../issuer/issuer.ts';
import type { Authenticated } from '../token/authenticate.ts';
import type { Transform, Transformed } from '../transform/transform.ts';

/** A transform that would turn a decision's one failure into a pass. */
export interface Cure {
  /** The original's. */
  claims: Claims;
  transform: Transform;
  issuer: Issuer;
}

/** What the checks found. Nothing may act on it until it is recorded. */
export interface Decision {
  findings: Findings;
  /** As much of the token as is known to be a trusted issuer's, for the record. */
  signed: { claims: Claims | undefined; issuer: string | undefined; kid: string | undefined };
  /** Present if the first three checks passed. */
  claims: Claims | undefined;
  /** Present with `claims`. */
  authentication?: Authenticated;
  /** The category check stays failed until this has been carried out. */
  cure?: Cure | undefined;
  transformed?: Transformed;
  /** Present if a `singleUse` token was used up. */
  giveBack?: (() => Promise<void>) | undefined;
}

export function failuresIn(findings: Findings): Finding[] {
  const failures: Finding[] = [];
  for (const finding of findings.values()) if (finding.code) failures.push(finding);
  return failures;
}

/** The first failure's code. One failure blocks. */
export const codeOf = ({ findings }: Decision): PctCode | undefined => failuresIn(findings)[0]?.code;
