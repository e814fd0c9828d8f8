import { retentionDeadline } from './retention.ts';
import type { Claims } from './types.ts';

/** What the handler still owes after an ALLOW. A duty that does not apply is absent. */
export interface Obligations {
  /** Seconds since the Unix epoch, after which the data must not be kept. */
  retentionDeadline?: number;
  /** A person must review the model's output before it is acted on. */
  humanOversight?: true;
  noOutputRetention?: true;
  noOnwardTransfer?: true;
  /** Whether the data may feed automated decisions, which then bring the duties of GDPR Article 22. */
  automatedDecisions?: boolean;
  /** A failure here may have to be reported as a DORA incident. */
  incidentTrigger?: true;
  accessCondition?: string;
  /** Your own extensions may add theirs. */
  [duty: string]: unknown;
}

export function obligationsOf(claims: Claims): Obligations {
  const obligations: Obligations = {};
  if (claims.retention_limit !== undefined) obligations.retentionDeadline = retentionDeadline(claims);
  if (claims.ai_context?.human_oversight_required) obligations.humanOversight = true;
  if (claims.ai_context?.output_retention_permitted === false) obligations.noOutputRetention = true;
  if (claims.transfer_restrictions?.onward_transfer_permitted === false) obligations.noOnwardTransfer = true;
  if (claims.automated_decision_flag !== undefined)
    obligations.automatedDecisions = claims.automated_decision_flag;
  return obligations;
}
