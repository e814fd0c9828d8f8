import { aiUseFault } from '../extensions/ai-use.ts';
import { type Check, clipped, fail, pass, UNSET } from './check.ts';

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
