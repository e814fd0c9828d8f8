import { allOf, anyOf, highestTier, leastOf, sharedBy, unionOf } from '../../claims/joining.ts';
import { retentionDeadline } from '../../claims/retention.ts';
import { claimsSchema, type SchemaClaims } from '../../claims/schema.ts';
import type { Claims } from '../../claims/types.ts';
import type { CombiningRule } from '../../extensions/combiners.ts';
import { combineExtensions } from './extensions.ts';
import { APART, agreed, type Family } from './family.ts';
import { combineGrounds } from './grounds.ts';
import { combinePlaces, withOriginLimit } from './places.ts';

/** The type asks for a rule for every claim of the schema that a child inherits, and for each field of a group. */
type Joint = {
  [Name in Exclude<keyof SchemaClaims, NotInherited>]-?: Name extends Group
    ? Record<keyof NonNullable<SchemaClaims[Name]>, unknown> | undefined
    : unknown;
};
type NotInherited = 'issuer' | 'data_hash' | 'hash_scope' | 'data_format' | 'derived_from';
type Group = 'lawful_basis' | 'jurisdiction_rules' | 'transfer_restrictions' | 'ai_context';

const least = (parents: readonly Claims[], measure: (parent: Claims) => number): Claims =>
  parents
    .map((parent) => ({ parent, size: measure(parent) }))
    .reduce((best, next) => (next.size < best.size ? next : best)).parent;

function combineTimes(family: Family, now: number) {
  const { parents } = family;
  const lastToStart = least(parents, (parent) => -parent.valid_from);
  const firstToEnd = least(parents, (parent) => parent.expires_at);
  if (lastToStart.valid_from > firstToEnd.expires_at)
    family.conflict('valid_from', [lastToStart, firstToEnd], `They are never valid together. ${APART}`);
  const deadline = retentionDeadline(least(parents, retentionDeadline));
  return {
    issued_at: now,
    valid_from: lastToStart.valid_from,
    expires_at: firstToEnd.expires_at,
    retention_limit: Number.isFinite(deadline) ? `PT${deadline - now}S` : undefined,
  };
}

/** Data of several subjects gets a name of its own, which is the same for the same parents in any order. */
function subjectOf(parents: readonly Claims[]): string {
  // Each issuer names its own subjects, so two that use one name may mean different people.
  if (sharedBy(parents.map(({ issuer }) => issuer))) {
    const subject = sharedBy(parents.map(({ subject_id }) => subject_id));
    if (subject) return subject;
  }
  const ids = new Set(parents.map(({ pct_id }) => BigInt(`0x${pct_id.replaceAll('-', '')}`)));
  const sum = [...ids].reduce((total, id) => BigInt.asUintN(128, total + id));
  return `combined:${sum.toString(16).padStart(32, '0')}`;
}

/** A parent without `ai_context` sets no terms for a model, so it has no say in those of the others. */
function combineAiContext(family: Family): Joint['ai_context'] {
  const contexts = family.parents.flatMap((parent) => parent.ai_context ?? []);
  if (contexts.length === 0) return undefined;
  return {
    model_id: agreed(family, 'ai_context.model_id'),
    model_region: agreed(family, 'ai_context.model_region'),
    risk_tier: highestTier(contexts.map((context) => context.risk_tier)),
    prohibited_use_check: allOf(contexts.map((context) => context.prohibited_use_check)),
    human_oversight_required: anyOf(contexts.map((context) => context.human_oversight_required)),
    training_data_flag: allOf(contexts.map((context) => context.training_data_flag)),
    output_retention_permitted: leastOf(
      family.parents.map((parent) => parent.ai_context?.output_retention_permitted),
    ),
    conformity_assessment_ref: sharedBy(contexts.map((context) => context.conformity_assessment_ref)),
  };
}

/** A claim that the specification does not define may be a limit, so it is kept. */
function combineUnknown(family: Family): Record<string, unknown> {
  const names = unionOf(family.parents.map((parent) => Object.keys(parent)));
  const unknown = names.filter((name) => !Object.hasOwn(claimsSchema.shape, name));
  return Object.fromEntries(
    unknown.map((name) => [
      name,
      agreed(family, name, (parent) => (Object.hasOwn(parent, name) ? parent[name] : undefined)),
    ]),
  );
}

/**
 * The claims of one parent that could stand for them all: it allows a use only if each of them does, and owes
 * all that any owes. It has the first one's id. They hold only if `family` was told of no conflict.
 */
export function combineClaims(
  family: Family,
  extensions: ReadonlyMap<string, CombiningRule>,
  now: number,
): Claims {
  const { parents } = family;
  const places = combinePlaces(family);
  const joint: Joint = {
    pct_id: parents[0]?.pct_id,
    subject_id: subjectOf(parents),
    subject_type: sharedBy(parents.map((parent) => parent.subject_type)) ?? 'dataset',
    hash_algorithm: unionOf(parents.map((parent) => [parent.hash_algorithm])).at(-1),
    automated_decision_flag: leastOf(parents.map((parent) => parent.automated_decision_flag)),
    ...combineTimes(family, now),
    ...combineGrounds(family),
    ...places,
    ai_context: combineAiContext(family),
    extensions: withOriginLimit(family, places.data_origin, combineExtensions(family, extensions)),
  };
  return { ...combineUnknown(family), ...joint } as Claims;
}
