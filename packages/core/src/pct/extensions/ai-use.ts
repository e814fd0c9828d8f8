interface AiFacts {
  risk_tier?: string | undefined;
  prohibited_use_check?: boolean | undefined;
  training_data_flag?: boolean | undefined;
}

/** The rules that `ai_context` and `x-ai-act` share. */
export function aiUseFault(facts: AiFacts, purpose: string): string | undefined {
  if (facts.risk_tier === 'unacceptable') return 'The risk tier is unacceptable, so no use is allowed.';
  if (facts.prohibited_use_check !== true) return 'The issuer must attest to prohibited_use_check first.';
  if (purpose === 'model_training' && !facts.training_data_flag) return 'Training needs training_data_flag.';
  return undefined;
}
