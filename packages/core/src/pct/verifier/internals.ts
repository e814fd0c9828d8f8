import * as z from 'zod/mini';
import type { AuditOptions } from '../../audit/auditor/auditor.ts';
import { PctError } from '../../base/refusal/error.ts';
import { withDeadline } from '../../base/time/deadline.ts';
import type { Received } from '../binding/verify.ts';
import type { Policy } from '../checks/check.ts';
import type { Claims } from '../claims/types.ts';
import type { VerifierLog } from '../issuer/recording.ts';
import type { Authenticate } from '../token/authenticate.ts';

/** What `createVerifier` makes of its options. Every stage of a verification is handed this, and keeps nothing. */
export interface VerifierInternals {
  authenticate: Authenticate;
  /** @throws PctError, unless the data is what the claims were signed for */
  bind(claims: Claims, received: Received): Promise<void>;
  /** The one way to the store and the clock. */
  log: VerifierLog;
  /** What `log` was made from. */
  auditOptions: AuditOptions;
  region: string;
  policy: Policy;
  clockTolerance: number;
  maxJsonDepth: number | undefined;
}

// A registered symbol, since a verifier from the ES module may guard a route from the CommonJS copy, or the reverse.
export const INTERNALS = Symbol.for('pctkit.verifier');

export const aVerifier = z.custom(
  (value) => INTERNALS in Object(value),
  'must be a verifier, from createVerifier()',
);

/** For a value that has passed `aVerifier`. */
export const internalsOf = (verifier: object): VerifierInternals => Reflect.get(verifier, INTERNALS);

/** Calls a look-up of the user's, under the verifier's time limit. */
export function lookUp<T>(
  { policy }: VerifierInternals,
  what: 'token' | 'data',
  find: () => T | PromiseLike<T>,
): Promise<T> {
  return withDeadline(policy.timeoutMs, find).catch((cause: unknown) => {
    const reason = `The ${what} look-up failed or did not answer in time. Try again later.`;
    throw new PctError('store_unavailable', reason, { cause });
  });
}
