import type { Policy } from '../checks/check.ts';
import { capitalised } from '../claims/regions.ts';
import type { Use } from '../claims/use.ts';
import type { Issuer } from '../issuer/issuer.ts';
import type { Transform } from '../transform/transform.ts';
import type { DecisionOptions, UseInput } from './input.ts';
import type { VerifierInternals } from './internals.ts';

/** Who asks for a decision, for its record. */
export interface Caller {
  requestId: string;
  traceId?: string | undefined;
  requestor?: string | undefined;
  /** Set where `requestId` is that of a request that this service is answering. */
  isRoute?: boolean;
}

/** What is settled before the token is looked at: who asks, for what use, and under which rules. */
export interface Verification {
  verifier: VerifierInternals;
  caller: Caller;
  use: Use;
  /** The verifier's own, and what the route or the call adds to it. */
  policy: Policy;
  singleUse: boolean;
  transform: Transform | undefined;
  /** Signs the transformed data. */
  issuer: Issuer | undefined;
  /** As `performance.now()` gives it. */
  startedAt: number;
}

function policyWith(policy: Policy, { refuseCategories, consent }: DecisionOptions): Policy {
  if (!refuseCategories && !consent) return policy;
  return {
    ...policy,
    refuseCategories: refuseCategories ?? [],
    consent: consent ? [...policy.consent, consent] : policy.consent,
  };
}

export function beginVerification(
  verifier: VerifierInternals,
  use: UseInput & { region?: string | undefined },
  options: DecisionOptions,
  caller: Caller,
): Verification {
  const { action, purpose, region = verifier.region, destination, model } = use;
  return {
    verifier,
    caller,
    use: { action, purpose, region: capitalised(region), destination: capitalised(destination), model },
    policy: policyWith(verifier.policy, options),
    singleUse: Boolean(options.singleUse),
    transform: options.transform,
    issuer: options.issuer,
    startedAt: performance.now(),
  };
}
