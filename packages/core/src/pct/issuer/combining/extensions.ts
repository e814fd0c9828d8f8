import * as z from 'zod/mini';
import { canonicalJson, isObject } from '../../../base/json/canonical-value.ts';
import { byNamespace } from '../../claims/namespaces.ts';
import type { Claims } from '../../claims/types.ts';
import type { CombiningRule } from '../../extensions/combiners.ts';
import { APART, type Family, variantsOf } from './family.ts';

type Fields = Record<string, unknown>;

const formOf = (value: unknown): string | undefined =>
  value === undefined ? undefined : canonicalJson(value, undefined, true);

const differing = (a: Fields, b: Fields): string[] =>
  Object.keys({ ...a, ...b }).filter((field) => formOf(a[field]) !== formOf(b[field]));

/** Two sets of fields as one, or nothing if the extension has no sound answer. */
function join(extension: CombiningRule | undefined, a: Fields, b: Fields): Fields | undefined {
  if (!extension?.combine) return undefined;
  const { schema, combine } = extension;
  const isUnknown = (field: string): boolean => !Object.hasOwn(schema._zod.def.shape, field);
  const fits = (fields: Fields): boolean => z.safeParse(schema, fields).success;
  // A field that is unknown or malformed blocks its token, and combining must not be a way to lose it.
  if (differing(a, b).some(isUnknown) || !fits(a) || !fits(b)) return undefined;
  const answer: unknown = combine(structuredClone(a) as never, structuredClone(b) as never);
  if (!isObject(answer)) return undefined;
  const unknown = Object.entries(a).filter(([field]) => isUnknown(field));
  const entries = [...Object.entries(answer).filter(([, value]) => value !== undefined), ...unknown];
  const joined = Object.fromEntries(entries);
  // With no field left, the namespace's evaluator would no longer run.
  return entries.length > 0 && fits(joined) ? joined : undefined;
}

function combineNamespace(
  family: Family,
  namespace: string,
  extension: CombiningRule | undefined,
  fieldsOf: (parent: Claims) => Fields | undefined,
): Fields {
  // Only an extension that says how it combines is known to ask nothing of a parent that lacks it.
  const read = (parent: Claims): Fields | undefined =>
    fieldsOf(parent) ?? (extension?.combine ? undefined : {});
  // In an order of their own, since a rule may treat its two arguments differently.
  const variants = [...variantsOf(family.parents, read)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, parent]) => ({ parent, fields: read(parent) as Fields }));
  let joined = variants[0]?.fields ?? {};
  for (const [at, { parent, fields }] of variants.entries()) {
    const next = at === 0 ? joined : join(extension, joined, fields);
    if (next) {
      joined = next;
      continue;
    }
    const rival =
      variants.slice(0, at).find((other) => !join(extension, other.fields, fields)) ?? variants[0];
    const why = extension?.combine
      ? `${namespace} cannot express both. ${APART}`
      : `It differs. Give createIssuer an extension for ${namespace} that has "combine", or derive from them apart.`;
    for (const field of differing(rival?.fields ?? {}, fields))
      family.conflict(`extensions.${namespace}:${field}`, [rival?.parent, parent], why);
    break;
  }
  return joined;
}

/** The `extensions` claim, with each namespace combined by its own rule. */
export function combineExtensions(
  family: Family,
  known: ReadonlyMap<string, CombiningRule>,
): Fields | undefined {
  const held = new Map(family.parents.map((parent) => [parent, byNamespace(parent.extensions)]));
  const namespaces = new Set([...held.values()].flatMap((own) => [...own.keys()]));
  const entries = [...namespaces].flatMap((name) => {
    const fields = combineNamespace(family, name, known.get(name), (parent) => held.get(parent)?.get(name));
    return Object.entries(fields).map(([field, value]) => [`${name}:${field}`, value]);
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
