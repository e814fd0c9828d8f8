import { BUILT_IN_SCHEMAS, type BuiltInNamespace, type FieldsOf } from '../claims/namespaces.ts';
import type { Obligations } from '../claims/obligations.ts';
import { aiUseFault } from './ai-use.ts';
import type { Evaluator, Extension, ExtensionResult } from './define.ts';

const allow = (obligations?: Obligations): ExtensionResult => ({ pass: true, obligations });
const block = (reason: string): ExtensionResult => ({ pass: false, reason });

/** pctkit's default reading of each framework. It is not legal advice, and each can be replaced. */
const EVALUATORS: { [Name in BuiltInNamespace]: Evaluator<FieldsOf<Name>> } = {
  'x-hipaa': (fields, { action }) => {
    if (!fields.phi_flag) return allow();
    if (fields.minimum_necessary === false) return block('PHI must be limited to the minimum necessary.');
    const isShared = action === 'transfer' || action === 'disclose';
    return isShared && !fields.baa_in_place && !fields.permitted_disclosure
      ? block('Sharing PHI needs baa_in_place or a permitted_disclosure.')
      : allow();
  },

  'x-dora': (fields) =>
    fields.third_party_flag && !fields.ict_risk_classification
      ? block('Using a third party needs an ict_risk_classification.')
      : allow(fields.incident_trigger ? { incidentTrigger: true } : undefined),

  'x-duaa': (fields, { trustedResearchEnvironment }) =>
    fields.trusted_research_env && !trustedResearchEnvironment
      ? block('The data may be used only in a trusted research environment, and this service is not one.')
      : allow(fields.access_condition ? { accessCondition: fields.access_condition } : undefined),

  'x-pecr': (fields, { purpose }) => {
    if (purpose.startsWith('marketing') && !fields.marketing_permission) {
      return block('A marketing purpose needs marketing_permission.');
    }
    return purpose === 'marketing_targeted' && fields.tracking_consent === false
      ? block('Targeted marketing needs tracking_consent.')
      : allow();
  },

  'x-ai-act': (fields, { purpose }) => {
    const fault = aiUseFault(fields, purpose);
    return fault
      ? block(fault)
      : allow(fields.human_oversight_required ? { humanOversight: true } : undefined);
  },

  'x-pctkit': ({ no_transfer_in: barred = [] }, { action, region, destination = region, claims }) => {
    const places = [region, destination, (action === 'ai_call' && claims.ai_context?.model_region) || region];
    const isPassedOn = action === 'transfer' || action === 'disclose' || places.some((at) => at !== region);
    const place = isPassedOn && barred.find((country) => places.includes(country));
    return place
      ? block(`The data may be used in ${place}, but not sent there or passed on from there.`)
      : allow();
  },
};

export const BUILT_IN_EXTENSIONS: Extension[] = (Object.keys(EVALUATORS) as BuiltInNamespace[]).map(
  (namespace) => ({
    namespace,
    schema: BUILT_IN_SCHEMAS[namespace],
    evaluate: EVALUATORS[namespace],
  }),
);
