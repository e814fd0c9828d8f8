import type { PctCode } from '../../base/refusal/codes.ts';
import type { Obligations } from '../claims/obligations.ts';
import type { UseInput } from '../verifier/input.ts';
import type { Allowed, VerifyResult } from '../verifier/result.ts';
import type { IssuingPct, Pct } from './pct.ts';

/** A decision on every item of a list. It is ALLOW only if each is. */
export interface ListResult {
  decision: 'ALLOW' | 'BLOCK';
  /** The first blocked item's, as are `reasons`. */
  code: PctCode | undefined;
  reasons: string[];
  obligations: Obligations;
  results: VerifyResult[];
}

/** What `requirePct({ token: 'envelopes' })` gives a handler. `derive()` and `seal()` have every item as a parent. */
export interface PctList extends IssuingPct, Pick<Pct, 'derive' | 'reviewRequired'> {
  readonly decision: 'ALLOW';
  /** One for each envelope, in order, with its claims. */
  readonly results: readonly Allowed[];
  /** All that is owed for any item. */
  readonly obligations: Obligations;
  /** The first item's record. The others have the same `request_id`. */
  readonly auditId: string;
  /** A further audited decision on each item. Act only if it is ALLOW: it does not throw. */
  check(use: UseInput): Promise<ListResult>;
}
