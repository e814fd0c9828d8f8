import type { PctCode } from '../../base/refusal/codes.ts';
import type { Obligations } from '../claims/obligations.ts';
import type { Claims, ClaimsInput } from '../claims/types.ts';
import type { Transformation } from '../issuer/derive.ts';
import type { UseInput } from '../verifier/input.ts';
import type { VerifyResult } from '../verifier/result.ts';

export interface DeriveOptions {
  transformation: Transformation;
  claims?: ClaimsInput;
  /** Results for the other data that went into it. Each becomes a parent, and none may be blocked. */
  with?: readonly VerifyResult[];
  /** The token's life in seconds, or `inherit` for as long as its parents'. */
  ttl?: number | 'inherit';
}

export interface StreamOption {
  /** For server-sent events: they pass as they are written, and the token is their last line. */
  stream?: boolean | undefined;
}

/** Data with its token beside it, for where no header can carry one. */
export interface Envelope<T = unknown> {
  data: T;
  pct: string;
}

/** What `issuePct` gives a handler. */
export interface IssuingPct {
  /** Gives the response a new token, bound to the bytes that the client gets. */
  issue(claims?: ClaimsInput, options?: StreamOption): void;
  /** Wraps a value with its own token: derived from the request's and those in `with`, or new if there are none. */
  seal<T>(value: T, options?: Partial<DeriveOptions>): Promise<Envelope<T>>;
}

/** What `requirePct` gives a handler. */
export interface Pct extends IssuingPct {
  readonly decision: 'ALLOW' | 'TRANSFORM';
  readonly code?: undefined;
  readonly claims: Claims;
  /** The token that `claims` came from, to send on with the data. */
  readonly token: string;
  /** The verified bytes, with any `Content-Encoding` undone. */
  readonly data: Uint8Array;
  readonly obligations: Obligations;
  readonly reviewRequired: readonly string[];
  readonly auditId: string;
  /** Gives the response a token derived from the request's, and from those in `with`. */
  derive(options: DeriveOptions & StreamOption): void;
  /** A further audited decision on the same token and data. Act only if it is ALLOW: it does not throw. */
  check(use: UseInput): Promise<VerifyResult>;
}

/** What a handler gets when `mode: 'report'` or `optional` lets it run with no verified claims. */
export interface UnverifiedPct extends IssuingPct {
  readonly decision: 'BLOCK' | 'TRANSFORM';
  /** What the request would have been refused with. */
  readonly code: PctCode | undefined;
  readonly claims: undefined;
  readonly auditId: string;
}

/** Test `claims` to tell which. */
export type MaybePct = Pct | UnverifiedPct;
