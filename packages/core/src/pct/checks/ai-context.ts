import { type Check, clipped, fail, pass, UNSET } from './check.ts';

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

export const aiContextCheck: Check = ({ claims: { ai_context: context }, use: { purpose, model } }) => {
  if (!context) return undefined;
  const fault = aiUseFault(context, purpose);
  if (fault) return fail('ai_use_not_allowed', fault);
  if (model === UNSET) return fail('ai_use_not_allowed', 'The model has no value. The server must name it.');
  return model === undefined || model === context.model_id
    ? pass('The AI use is allowed.')
    : fail(
        'ai_use_not_allowed',
        `The token is not for the model "${clipped(model)}". Use the one that it names.`,
      );
};
