import { canonicalJson, isObject } from '../../base/json/canonical-value.ts';
import type { BuiltInNamespace, FieldsOf } from './namespaces.ts';
import { retentionDeadline } from './retention.ts';
import type { claimGroups, SchemaClaims } from './schema.ts';
import type { Claims } from './types.ts';
import { RISK_TIERS } from './vocabulary.ts';

interface Tokens {
  child: Claims;
  parent: Claims;
}

/** How one claim may change from a parent to its child. */
interface Rule<Value = never> {
  holds(child: Value | undefined, parent: Value | undefined, tokens: Tokens): boolean;
  /** Whether a token allows more for lacking the claim. */
  isLimit: boolean;
}

type List = readonly string[];
type Fields = Readonly<Record<string, unknown>>;
type Group = keyof typeof claimGroups;

const within = (inner: List = [], outer: List = []): boolean => inner.every((item) => outer.includes(item));
const same = (a: unknown, b: unknown): boolean =>
  a === b || canonicalJson(a ?? null) === canonicalJson(b ?? null);

const limit = <Value>(holds: Rule<Value>['holds']): Rule<Value> => ({ holds, isLimit: true });
const term = <Value>(holds: Rule<Value>['holds']): Rule<Value> => ({ holds, isLimit: false });

/** It describes the new data or its token. */
const FREE = term<unknown>(() => true);
const FIXED = term<unknown>(same);
const KEPT_IF_SET = term<unknown>((child, parent) => parent === undefined || same(child, parent));
const SUBSET = term<List>(within);
const GRANT = term<boolean>((child, parent) => !child || parent === true);
const DUTY = limit<boolean>((child, parent) => !parent || child === true);
/** True grants, false forbids, and silence does neither. */
const PERMISSION = limit<boolean>((child, parent) => child === parent || child === false || parent === true);

/** A group that the parent lacks is compared with an empty one. */
const GROUP_RULES: { [Name in Group]: Record<keyof (typeof claimGroups)[Name]['shape'], Rule> } = {
  lawful_basis: {
    bases: FIXED,
    legitimate_interests_assessment_ref: FIXED,
    legal_obligation_ref: FIXED,
    framework: FIXED,
  },
  jurisdiction_rules: {
    permitted_regions: term<List>((child, parent) => parent?.includes('*') || within(child, parent)),
    restricted_regions: limit<List>((child, parent) => within(parent, child)),
    residency_required: DUTY,
    sovereignty_framework: FIXED,
  },
  transfer_restrictions: {
    permitted_destinations: term<List>((child, parent, tokens) =>
      within(child, parent ?? [tokens.parent.data_origin]),
    ),
    transfer_mechanism: KEPT_IF_SET,
    transfer_mechanism_ref: term<string>(
      (child, parent, tokens) => child === parent || !tokens.parent.transfer_restrictions,
    ),
    onward_transfer_permitted: PERMISSION,
  },
  ai_context: {
    model_id: KEPT_IF_SET,
    model_region: KEPT_IF_SET,
    risk_tier: term<(typeof RISK_TIERS)[number]>(
      (child = 'minimal', parent = 'minimal') => RISK_TIERS.indexOf(child) >= RISK_TIERS.indexOf(parent),
    ),
    prohibited_use_check: term<boolean>((child, parent) => !child || parent !== false),
    human_oversight_required: DUTY,
    training_data_flag: GRANT,
    output_retention_permitted: PERMISSION,
    conformity_assessment_ref: KEPT_IF_SET,
  },
};

type BuiltInKey = {
  [Name in BuiltInNamespace]: `${Name}:${keyof FieldsOf<Name> & string}`;
}[BuiltInNamespace];

const TRAINING = 'x-ai-act:training_data_flag';
/** It is also a limit, since false forbids more than silence does. */
const TRACKING = 'x-pecr:tracking_consent';
const EXTENSION_GRANTS: List = [
  'x-hipaa:permitted_disclosure',
  'x-hipaa:baa_in_place',
  'x-pecr:marketing_permission',
  TRACKING,
  TRAINING,
] satisfies BuiltInKey[];

const namespaceOf = (key: string): string => key.slice(0, key.indexOf(':'));

/** Any change to an inherited namespace could lift one of its rules. A new one may restrict, but not grant. */
const EXTENSIONS = limit<Fields>((child = {}, parent = {}, tokens) => {
  const inherited = new Set(Object.keys(parent).map(namespaceOf));
  const isNew = (key: string): boolean => !inherited.has(namespaceOf(key));
  const grants = (key: string): boolean =>
    Boolean(child[key]) && !(key === TRAINING && tokens.parent.ai_context?.training_data_flag);
  const kept = Object.entries(child).filter(([key]) => !isNew(key));
  return same(Object.fromEntries(kept), parent) && !EXTENSION_GRANTS.filter(isNew).some(grants);
});

/** Its fields have their own rules. */
const GROUP = limit<Fields>((child, parent) => child !== undefined || parent === undefined);

/** The type asks for a rule for every claim of the schema, so a new claim cannot go without. */
const RULES: Record<keyof SchemaClaims, Rule> = {
  pct_id: FREE,
  issued_at: FREE,
  issuer: FREE,
  derived_from: FREE,
  subject_id: FREE,
  subject_type: FREE,
  data_hash: FREE,
  hash_algorithm: FREE,
  hash_scope: FREE,
  data_format: FREE,
  valid_from: limit((_child, _parent, { child, parent }) => child.valid_from >= parent.valid_from),
  expires_at: limit((_child, _parent, { child, parent }) => child.expires_at <= parent.expires_at),
  retention_limit: limit(
    (_child, _parent, { child, parent }) => retentionDeadline(child) <= retentionDeadline(parent),
  ),
  data_origin: FIXED,
  data_categories: term<List>(
    (child = [], parent = []) =>
      within(parent, child) && (parent.includes('anonymised') || !child.includes('anonymised')),
  ),
  allowed_purposes: SUBSET,
  consent_status: GRANT,
  consent_scope: SUBSET,
  consent_record_ref: FIXED,
  automated_decision_flag: PERMISSION,
  lawful_basis: GROUP,
  jurisdiction_rules: GROUP,
  transfer_restrictions: GROUP,
  ai_context: GROUP,
  extensions: EXTENSIONS,
};

const own = <Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** A claim that the specification does not define must be inherited unchanged. */
const ruleOf = (name: string, group?: string): Rule<unknown> =>
  own<Rule>(group === undefined ? RULES : (own<Record<string, Rule>>(GROUP_RULES, group) ?? {}), name) ??
  KEPT_IF_SET;

/** Whether a claim says what may be done, rather than which data and token this is. */
export const bearsOnUse = (name: string): boolean => ruleOf(name) !== FREE;

/** Whether a token allows more for lacking a claim, or a field of one of its groups. */
export const isLimit = (name: string, group?: string): boolean => ruleOf(name, group).isLimit;

/** The same for an extension claim. Only a grant is safe to lose, while `rest` keeps its namespace in force. */
export const isExtensionLimit = (key: string, rest: Fields): boolean =>
  !EXTENSION_GRANTS.includes(key) ||
  key === TRACKING ||
  !Object.keys(rest).some((other) => rest[other] !== undefined && namespaceOf(other) === namespaceOf(key));

function widenedIn(child: Fields, parent: Fields, tokens: Tokens, group?: string): string[] {
  return Object.keys({ ...parent, ...child }).flatMap((name) => {
    const [inner, outer] = [own(child, name), own(parent, name)];
    if (!ruleOf(name, group).holds(inner, outer, tokens)) return group ? `${group}.${name}` : name;
    const isGroup = !group && ruleOf(name) === GROUP && isObject(inner);
    return isGroup ? widenedIn(inner, isObject(outer) ? outer : {}, tokens, name) : [];
  });
}

/** The claims in which `child` allows more than `parent`. */
export const widenedClaims = (child: Claims, parent: Claims): string[] =>
  widenedIn(child, parent, { child, parent });
