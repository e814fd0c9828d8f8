import * as z from 'zod/mini';
import { aText } from '../../base/options/check.ts';
import { describeFaults } from '../../base/options/describe.ts';
import { country } from './regions.ts';
import { uri } from './schema.ts';
import { RISK_TIERS } from './vocabulary.ts';

const flag = z.optional(z.boolean());
const text = z.optional(aText);

/** The namespaces of PCT §5.7, and pctkit's own. */
export const BUILT_IN_SCHEMAS = {
  'x-hipaa': z.object({
    minimum_necessary: flag,
    phi_flag: flag,
    permitted_disclosure: text,
    baa_in_place: flag,
  }),
  'x-dora': z.object({ ict_risk_classification: text, third_party_flag: flag, incident_trigger: flag }),
  'x-duaa': z.object({ access_condition: text, trusted_research_env: flag }),
  'x-pecr': z.object({ tracking_consent: flag, comms_data_flag: flag, marketing_permission: flag }),
  'x-ai-act': z.object({
    risk_tier: z.optional(z.enum(RISK_TIERS)),
    human_oversight_required: flag,
    prohibited_use_check: flag,
    training_data_flag: flag,
    conformity_assessment_ref: z.optional(uri),
  }),
  'x-pctkit': z.object({ no_transfer_in: z.optional(z.array(country)) }),
};

export type BuiltInNamespace = keyof typeof BUILT_IN_SCHEMAS;
export type FieldsOf<Name extends BuiltInNamespace> = z.infer<(typeof BUILT_IN_SCHEMAS)[Name]>;

type Prefixed<Name extends BuiltInNamespace> = {
  readonly [Field in keyof FieldsOf<Name> & string as `${Name}:${Field}`]?: FieldsOf<Name>[Field];
};

/** The `extensions` claim: the five namespaces, typed, and any other `x-label:field`. */
export type ExtensionClaims = Prefixed<'x-hipaa'> &
  Prefixed<'x-dora'> &
  Prefixed<'x-duaa'> &
  Prefixed<'x-pecr'> &
  Prefixed<'x-ai-act'> & { readonly [key: `x-${string}:${string}`]: unknown };

/** The fields of each namespace, without their prefix. */
export function byNamespace(extensions: ExtensionClaims = {}): Map<string, Record<string, unknown>> {
  const namespaces = new Map<string, Record<string, unknown>>();
  for (const [key, value] of Object.entries(extensions)) {
    const colon = key.indexOf(':');
    const name = key.slice(0, colon);
    const fields: Record<string, unknown> = namespaces.get(name) ?? Object.create(null);
    fields[key.slice(colon + 1)] = value;
    namespaces.set(name, fields);
  }
  return namespaces;
}

/** Like `describeFaults`, with each path written as its key in the token. */
export const fieldFaults = (name: string, schema: z.core.$ZodType, fields: unknown): string[] =>
  describeFaults(schema, fields, '"*"').map((fault) => `"extensions.${name}:${fault.slice(1)}`);

export const builtInFaults = ({ extensions }: { extensions?: ExtensionClaims }): string[] =>
  [...byNamespace(extensions)].flatMap(([name, fields]) =>
    Object.hasOwn(BUILT_IN_SCHEMAS, name)
      ? fieldFaults(name, BUILT_IN_SCHEMAS[name as BuiltInNamespace], fields)
      : [],
  );
