import { allOf, anyOf, highestTier, leastOf, sharedBy, unionOf } from '../claims/joining.ts';
import { BUILT_IN_SCHEMAS, type BuiltInNamespace, type FieldsOf } from '../claims/namespaces.ts';
import type { Combiner, Extension } from './define.ts';

/** What an issuer needs of an extension. */
export type CombiningRule = Pick<Extension, 'schema' | 'combine'>;

const clash = (a: string | undefined, b: string | undefined): boolean => Boolean(a && b && a !== b);

const isUnclassified = (fields: FieldsOf<'x-dora'>): boolean =>
  fields.third_party_flag === true && !fields.ict_risk_classification;

const COMBINERS: { [Name in BuiltInNamespace]: Combiner<FieldsOf<Name>> } = {
  'x-hipaa': (a, b) => ({
    phi_flag: anyOf([a.phi_flag, b.phi_flag]),
    minimum_necessary: leastOf([a.minimum_necessary, b.minimum_necessary]),
    baa_in_place: allOf([a.baa_in_place, b.baa_in_place]),
    permitted_disclosure: sharedBy([a.permitted_disclosure, b.permitted_disclosure]),
  }),

  'x-dora': (a, b) => {
    if (clash(a.ict_risk_classification, b.ict_risk_classification)) return undefined;
    const classification = a.ict_risk_classification ?? b.ict_risk_classification;
    return {
      third_party_flag: anyOf([a.third_party_flag, b.third_party_flag]),
      incident_trigger: anyOf([a.incident_trigger, b.incident_trigger]),
      // One source's classification does not make up for the other's lack of one.
      ict_risk_classification: [a, b].some(isUnclassified) ? undefined : classification,
    };
  },

  'x-duaa': (a, b) => {
    if (clash(a.access_condition, b.access_condition)) return undefined;
    return {
      trusted_research_env: anyOf([a.trusted_research_env, b.trusted_research_env]),
      access_condition: a.access_condition ?? b.access_condition,
    };
  },

  'x-pecr': (a, b) => ({
    marketing_permission: allOf([a.marketing_permission, b.marketing_permission]),
    tracking_consent: leastOf([a.tracking_consent, b.tracking_consent]),
    comms_data_flag: anyOf([a.comms_data_flag, b.comms_data_flag]),
  }),

  'x-ai-act': (a, b) => ({
    risk_tier: highestTier([a.risk_tier, b.risk_tier]),
    prohibited_use_check: allOf([a.prohibited_use_check, b.prohibited_use_check]),
    training_data_flag: allOf([a.training_data_flag, b.training_data_flag]),
    human_oversight_required: anyOf([a.human_oversight_required, b.human_oversight_required]),
    conformity_assessment_ref: sharedBy([a.conformity_assessment_ref, b.conformity_assessment_ref]),
  }),

  'x-pctkit': (a, b) => ({ no_transfer_in: unionOf([a.no_transfer_in, b.no_transfer_in]) }),
};

/** By namespace. A built-in rule suits only its own evaluator, so an extension that replaces one replaces both. */
export const combiningRules = (own: readonly Extension[] = []): ReadonlyMap<string, CombiningRule> =>
  new Map<string, CombiningRule>([
    ...(Object.keys(COMBINERS) as BuiltInNamespace[]).map(
      (name) => [name, { schema: BUILT_IN_SCHEMAS[name], combine: COMBINERS[name] }] as const,
    ),
    ...own.map((extension) => [extension.namespace, extension] as const),
  ]);
