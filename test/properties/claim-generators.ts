import * as fc from 'fast-check';
import { BUILT_IN_SCHEMAS } from '../../packages/core/src/pct/claims/namespaces.ts';
import { country, countryOrAny } from '../../packages/core/src/pct/claims/regions.ts';
import { claimsSchema, uri } from '../../packages/core/src/pct/claims/schema.ts';
import { SET_BY_ISSUER } from '../../packages/core/src/pct/claims/types.ts';

// The values are few, so that claims and uses often meet.
export const NOW = 1_800_000_000;
export const PLACES = ['GB', 'DE', 'US'];
export const PURPOSES = ['clinical_analytics', 'model_training', 'marketing_targeted'];
export const MODELS = ['triage', 'scribe'];

const BY_SCHEMA = new Map([
  [country, PLACES],
  [countryOrAny, [...PLACES, '*']],
  [uri, ['https://clinic.example/a', 'https://clinic.example/b']],
]);
const BY_NAME = {
  valid_from: [NOW - 100, NOW, NOW + 100],
  expires_at: [NOW + 200, NOW + 1000, NOW + 5000],
  retention_limit: ['PT1M', 'PT10M', 'P1Y'],
  allowed_purposes: PURPOSES,
  consent_scope: PURPOSES,
  model_id: MODELS,
  data_format: ['application/json'],
};

/** It throws on a kind of field that it cannot fill, so a new claim is either generated or fails the tests. */
function valuesOf(schema, name) {
  const { type, innerType, element, entries, checks = [] } = schema.def;
  if (type === 'optional') return valuesOf(innerType, name);
  if (type === 'array')
    return fc.uniqueArray(valuesOf(element, name), { minLength: checks.length, maxLength: 3 });
  if (type === 'boolean') return fc.boolean();
  if (type === 'enum') return fc.constantFrom(...Object.values(entries));
  const samples = BY_NAME[name] ?? BY_SCHEMA.get(schema) ?? ['one', 'two'];
  if (samples.every((sample) => schema.safeParse(sample).success)) return fc.constantFrom(...samples);
  throw new Error(`No values are known for the claim "${name}". Add some to BY_NAME.`);
}

const fieldsIn = (shape, pathOf) =>
  Object.entries(shape).flatMap(([name, schema]) => {
    const { shape: inner } = (schema.def.innerType ?? schema).def;
    return inner
      ? fieldsIn(inner, (field) => [name, field])
      : { path: pathOf(name), values: valuesOf(schema, name) };
  });

const settable = Object.entries(claimsSchema.shape).filter(
  ([name]) => !SET_BY_ISSUER.includes(name) && name !== 'extensions',
);

/** Every claim that a user can set, as `{ path, values }`. */
export const FIELDS = [
  ...fieldsIn(Object.fromEntries(settable), (name) => [name]),
  ...Object.entries(BUILT_IN_SCHEMAS).flatMap(([namespace, { shape }]) =>
    fieldsIn(shape, (name) => ['extensions', `${namespace}:${name}`]),
  ),
];

/** Claims that allow nearly every use. */
const OPEN = {
  subject_id: 'visit:17',
  subject_type: 'dataset',
  data_origin: 'GB',
  data_categories: ['personal'],
  lawful_basis: { bases: ['consent'] },
  allowed_purposes: PURPOSES,
  consent_status: true,
  consent_scope: PURPOSES,
  jurisdiction_rules: { permitted_regions: ['*'] },
};
const OPEN_GROUPS = {
  transfer_restrictions: { permitted_destinations: PLACES, transfer_mechanism: 'other' },
  ai_context: { model_id: MODELS[0], model_region: 'GB', risk_tier: 'limited', prohibited_use_check: true },
};

export const valueAt = (claims, [name, field]) => (field ? claims[name]?.[field] : claims[name]);

export const withValue = (claims, [name, field], value) => ({
  ...claims,
  [name]: field ? { ...claims[name], [field]: value } : value,
});

/** The same, and a group that `base` lacks gets its required fields. */
export function withClaim(claims, path, value, base = claims) {
  const [name] = path;
  const started = base[name] || !OPEN_GROUPS[name] ? claims : { [name]: OPEN_GROUPS[name], ...claims };
  return withValue(started, path, value);
}

/** Adds what the schema's conditions ask for. */
function completed(claims) {
  const { subject_type, lawful_basis } = claims;
  const [ref] = BY_SCHEMA.get(uri);
  const has = (basis) => lawful_basis.bases.includes(basis);
  return {
    ...(subject_type === 'transfer' && { transfer_restrictions: OPEN_GROUPS.transfer_restrictions }),
    ...(subject_type === 'ai_interaction' && { ai_context: OPEN_GROUPS.ai_context }),
    ...claims,
    lawful_basis: {
      ...(has('legitimate_interests') && { legitimate_interests_assessment_ref: ref }),
      ...(has('legal_obligation') && { legal_obligation_ref: ref }),
      ...lawful_basis,
    },
  };
}

/** One of `fields` with a value for it, as `[path, value]`. */
export const settingOf = (fields = FIELDS) =>
  fc.oneof(...fields.map(({ path, values }) => values.map((value) => [path, value])));

/** Valid claims: open ones, but for a list of `[path, value]`. */
export const openBut = (settings) =>
  completed(settings.reduce((claims, [path, value]) => withClaim(claims, path, value), OPEN));

const familyOf = ({ path: [name, field] }) => (name === 'extensions' ? field.split(':')[0] : field && name);

/** Valid claims: open ones, with a few fields set. They have `field`, and often its neighbours, if it is given. */
export function claimsWith(field) {
  const some = (fields, maxLength) => fc.array(settingOf(fields), { maxLength });
  const own = field
    ? [
        some(
          FIELDS.filter((other) => familyOf(other) === familyOf(field)),
          3,
        ),
        fc.tuple(settingOf([field])),
      ]
    : [];
  return fc.tuple(some(FIELDS, 3), ...own).map((settings) => openBut(settings.flat()));
}
