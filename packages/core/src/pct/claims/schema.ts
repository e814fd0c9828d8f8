import * as z from 'zod/mini';
import { isObject } from '../../base/json/canonical-value.ts';
import { aText } from '../../base/options/check.ts';
import { describeFaults } from '../../base/options/describe.ts';
import { DURATION } from '../../base/time/duration.ts';
import { country, countryOrAny } from './regions.ts';
import { DATA_CATEGORIES, type Purpose, RISK_TIERS } from './vocabulary.ts';

export const NAMESPACE = /^x-[a-z\d][a-z\d_.-]*$/i;
const EXTENSION_KEY = /^x-[a-z\d][a-z\d_.-]*:\S+$/i;
const UUID_V4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;

export const uri = z
  .string()
  .check(z.regex(/^[a-z][a-z\d+.-]*:\S+$/i, 'must be a URI, such as https://clinic.example'));
export const uuid = z.string().check(z.regex(UUID_V4, 'must be a UUID v4'));
const seconds = z.int('must be a whole number of seconds since 1970');
const purpose = aText as z.ZodMiniType<Purpose>;
const flag = z.optional(z.boolean());
const filled = <T extends z.ZodMiniType>(item: T): z.ZodMiniArray<T> => z.array(item).check(z.minLength(1));

/** PCT §5.4 to §5.6, and §5.9. */
export const claimGroups = {
  lawful_basis: z.object({
    bases: filled(
      z.enum([
        'consent',
        'contract',
        'legal_obligation',
        'vital_interests',
        'public_task',
        'legitimate_interests',
        'not_applicable',
      ]),
    ),
    legitimate_interests_assessment_ref: z.optional(uri),
    legal_obligation_ref: z.optional(uri),
    framework: z.optional(z.string()),
  }),
  jurisdiction_rules: z.object({
    permitted_regions: z.array(countryOrAny),
    restricted_regions: z.optional(z.array(country)),
    residency_required: flag,
    sovereignty_framework: z.optional(z.string()),
  }),
  transfer_restrictions: z.object({
    permitted_destinations: z.array(country),
    transfer_mechanism: z.enum([
      'adequacy_decision',
      'standard_contractual_clauses',
      'binding_corporate_rules',
      'derogation',
      'not_required',
      'other',
    ]),
    transfer_mechanism_ref: z.optional(uri),
    onward_transfer_permitted: flag,
  }),
  ai_context: z.object({
    model_id: aText,
    model_region: country,
    risk_tier: z.enum(RISK_TIERS),
    prohibited_use_check: z.boolean(),
    human_oversight_required: flag,
    training_data_flag: flag,
    output_retention_permitted: flag,
    conformity_assessment_ref: z.optional(uri),
  }),
};

/** PCT §5.3, with `derived_from` of §5.8.6. */
export const claimsSchema = z.object({
  pct_id: uuid,
  issued_at: seconds,
  valid_from: seconds,
  expires_at: seconds,
  issuer: uri,
  subject_id: aText,
  subject_type: z.enum(['dataset', 'data_flow', 'api_request', 'ai_interaction', 'transfer']),
  data_origin: country,
  data_categories: filled(z.enum(DATA_CATEGORIES)),
  lawful_basis: claimGroups.lawful_basis,
  allowed_purposes: filled(purpose),
  consent_status: flag,
  consent_scope: z.optional(z.array(purpose)),
  consent_record_ref: z.optional(uri),
  jurisdiction_rules: claimGroups.jurisdiction_rules,
  transfer_restrictions: z.optional(claimGroups.transfer_restrictions),
  retention_limit: z.optional(
    z.string().check(z.regex(DURATION, 'must be an ISO 8601 duration, such as P2Y or P30D')),
  ),
  automated_decision_flag: flag,
  data_hash: aText,
  hash_algorithm: z.enum(['sha-256', 'sha-384', 'sha-512']),
  hash_scope: z.enum(['full_payload', 'merkle_root']),
  data_format: z.optional(z.string()),
  ai_context: z.optional(claimGroups.ai_context),
  extensions: z.optional(
    z.custom<Record<string, unknown>>(
      (value) => isObject(value) && Object.keys(value).every((key) => EXTENSION_KEY.test(key)),
      'must be an object whose keys have the form x-label:field, such as x-hipaa:phi_flag',
    ),
  ),
  derived_from: z.optional(uuid),
});

export type SchemaClaims = z.infer<typeof claimsSchema>;

/** The CONDITIONAL fields of §5: each one's path, when it is required, and the test of that. */
const CONDITIONS: [path: string, when: string, isBroken: (claims: SchemaClaims) => boolean][] = [
  [
    'consent_status',
    '"lawful_basis.bases" has consent. Write true or false',
    (claims) => claims.lawful_basis.bases.includes('consent') && claims.consent_status === undefined,
  ],
  [
    'consent_scope',
    '"consent_status" is true. List the purposes that the consent covers',
    (claims) => claims.consent_status === true && !claims.consent_scope,
  ],
  [
    'lawful_basis.legitimate_interests_assessment_ref',
    'the bases have legitimate_interests. Write the URI of the assessment',
    ({ lawful_basis: basis }) =>
      basis.bases.includes('legitimate_interests') && !basis.legitimate_interests_assessment_ref,
  ],
  [
    'lawful_basis.legal_obligation_ref',
    'the bases have legal_obligation. Write the URI of the legal instrument',
    ({ lawful_basis: basis }) => basis.bases.includes('legal_obligation') && !basis.legal_obligation_ref,
  ],
  [
    'transfer_restrictions',
    '"subject_type" is transfer. Write its permitted_destinations and transfer_mechanism',
    (claims) => claims.subject_type === 'transfer' && !claims.transfer_restrictions,
  ],
  [
    'ai_context',
    '"subject_type" is ai_interaction. Write its model_id, model_region, risk_tier and prohibited_use_check',
    (claims) => claims.subject_type === 'ai_interaction' && !claims.ai_context,
  ],
];

/** Every way in which `value` is not a set of claims. Unknown fields are no fault. */
export function claimsFaults(value: unknown): string[] {
  const faults = describeFaults(claimsSchema, value, 'The claims');
  if (faults.length > 0) return faults;
  return CONDITIONS.filter(([, , isBroken]) => isBroken(value as SchemaClaims)).map(
    ([path, when]) => `"${path}" is required when ${when}.`,
  );
}
