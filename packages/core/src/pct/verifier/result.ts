import type { CheckResult } from '../../audit/record.ts';
import { type PctCode, statusOf } from '../../base/refusal/codes.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { Obligations } from '../claims/obligations.ts';
import type { Claims } from '../claims/types.ts';
import type { Transformed } from '../transform/transform.ts';

interface Outcome {
  /** Why it was blocked or transformed. Empty on ALLOW. */
  reasons: string[];
  checks: CheckResult[];
  obligations: Obligations;
  /** Extension claims that passed with no evaluator, under `unknownExtensions: 'flag'`. */
  reviewRequired: string[];
}

export interface Allowed extends Outcome {
  decision: 'ALLOW';
  code: undefined;
  claims: Claims;
  auditId: string;
  transformed?: undefined;
}

/** Use `transformed.data` alone. `claims` are those of its derived token. */
export interface AllowedOnceTransformed extends Outcome {
  decision: 'TRANSFORM';
  code: undefined;
  claims: Claims;
  auditId: string;
  transformed: Transformed;
}

export interface Blocked extends Outcome {
  decision: 'BLOCK';
  /** The first failure's. */
  code: PctCode;
  /** Present if the signature, time and binding held. */
  claims: Claims | undefined;
  /** Absent only if the record could not be stored. */
  auditId: string | undefined;
  transformed?: undefined;
}

export type VerifyResult = Allowed | AllowedOnceTransformed | Blocked;

export function refusalOf({ code, reasons, auditId }: Blocked): PctError {
  const challenge = code === 'token_missing' ? 'PCT' : `PCT error="${code}"`;
  const headers: Record<string, string> = statusOf(code) === 401 ? { 'WWW-Authenticate': challenge } : {};
  return new PctError(code, reasons[0] ?? code, { reasons, auditId, headers });
}
