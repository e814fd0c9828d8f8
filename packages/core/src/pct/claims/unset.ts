import { isObject } from '../../base/json/canonical-value.ts';
import { LIFTS_A_LIMIT } from '../../base/options/check.ts';
import { isExtensionLimit, isLimit } from './narrowing.ts';
import { claimGroups } from './schema.ts';

type Draft = Record<string, unknown>;

/** Each limit that `draft` names without a value: its path, and what `base` has there. */
function unsetLimits(draft: Draft, base: Draft): [path: string, under: unknown][] {
  return Object.entries(draft).flatMap(([name, value]): [string, unknown][] => {
    if (value === undefined || value === null) return isLimit(name) ? [[name, base[name]]] : [];
    if (!isObject(value)) return [];
    const lifts = (field: string): boolean =>
      name === 'extensions'
        ? isExtensionLimit(field, value)
        : Object.hasOwn(claimGroups, name) && isLimit(field, name);
    return Object.keys(value)
      .filter((field) => value[field] === undefined && lifts(field))
      .map((field) => [`${name}.${field}`, Object(base[name])[field]]);
  });
}

/** An unset variable, as in `retention_limit: row.limit`, must not lift a default limit in silence. */
export const liftedDefaultFaults = (draft: Draft, defaults: Draft): string[] =>
  unsetLimits(draft, defaults)
    .filter(([, under]) => under !== undefined && !(isObject(under) && Object.keys(under).length === 0))
    .map(([path]) => `"${path}" has no value, which would lift its default. Leave it out, or give it one.`);

/** Nor may it leave every token without a limit. The two times are filled in at each issuance. */
export function unsetDefaultFaults(defaults: Draft): string[] {
  const { valid_from: _start, expires_at: _end, ...rest } = defaults;
  return unsetLimits(rest, {}).map(([path]) => `"defaults.${path}" ${LIFTS_A_LIMIT}.`);
}
