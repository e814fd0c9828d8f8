import type { Policy } from '../checks/check.ts';
import type { Authenticated } from '../token/authenticate.ts';
import type { VerifierInternals } from './internals.ts';
import type { Caller } from './verification.ts';

/** What a recorded pass leaves for later decisions on the same data. It holds none of the data. */
export interface Clearance {
  verifier: VerifierInternals;
  caller: Caller;
  purpose: string;
  policy: Policy;
  /** The token that came with the data. */
  original: Authenticated;
  /** The token that took its place, after a TRANSFORM. */
  derivedToken: string | undefined;
}

// A registered symbol, since a result from the ES module may be held by the CommonJS copy, or the reverse.
const CLEARANCES = Symbol.for('pctkit.clearances');

/** Marks a result or a handler's `pct` as the outcome of real passes. No copy of it has the mark. */
export const withClearances = <T extends object>(
  outcome: T,
  clearances: readonly Clearance[] | undefined,
): T => (clearances ? Object.defineProperty(outcome, CLEARANCES, { value: clearances }) : outcome);

export const clearancesOf = (outcome: unknown): readonly Clearance[] | undefined =>
  Object.hasOwn(Object(outcome), CLEARANCES) ? Reflect.get(outcome as object, CLEARANCES) : undefined;
