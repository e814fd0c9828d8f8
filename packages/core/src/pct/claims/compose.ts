import { canonicalJson, deepFreeze, isObject } from '../../base/json/canonical-value.ts';
import { startFault, timeFault } from '../../base/options/time.ts';
import { PctError } from '../../base/refusal/error.ts';
import { builtInFaults } from './namespaces.ts';
import { capitalised } from './regions.ts';
import { claimGroups, claimsFaults } from './schema.ts';
import { spellingFaults } from './spelling.ts';
import { type Claims, type ClaimsInput, SET_BY_ISSUER } from './types.ts';

type Draft = Record<string, unknown>;

const REGION_FIELDS = new Set([
  'data_origin',
  'permitted_regions',
  'restricted_regions',
  'permitted_destinations',
  'model_region',
]);

export const invalidClaims = (faults: string[]): PctError =>
  new PctError('claims_invalid', `The claims cannot be issued. ${faults.join(' ')}`, {
    status: 500,
    reasons: faults,
  });

export function refuseFaults(faults: string[]): void {
  if (faults.length > 0) throw invalidClaims(faults);
}

function inputFaults(input: unknown): string[] {
  if (!isObject(input)) return ['"claims" must be an object.'];
  const reserved = SET_BY_ISSUER.filter((name) => input[name] !== undefined);
  return [...reserved.map((name) => `"${name}" is set by the issuer. Remove it.`), ...spellingFaults(input)];
}

const withCapitalRegions = (fields: Draft): Draft =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => {
      if (REGION_FIELDS.has(name))
        return [name, Array.isArray(value) ? value.map(capitalised) : capitalised(value)];
      return [name, Object.hasOwn(claimGroups, name) && isObject(value) ? withCapitalRegions(value) : value];
    }),
  );

/** Lays `input` over `base`. Groups merge by field, so that changing one rule drops none of its neighbours. */
export function overlay(base: Draft, input: ClaimsInput): Draft {
  refuseFaults(inputFaults(input));
  const given = withCapitalRegions(input);
  const draft = { ...base, ...given };
  for (const group of [...Object.keys(claimGroups), 'extensions']) {
    const [under, over] = [base[group], given[group]];
    if (isObject(under) && isObject(over)) draft[group] = { ...under, ...over };
  }
  return draft;
}

function timeFaults({ issued_at, valid_from, expires_at }: Claims): string[] {
  const fault =
    startFault('valid_from', valid_from, issued_at) ?? timeFault('expires_at', expires_at, issued_at);
  if (fault) return [fault];
  return valid_from > expires_at ? ['"expires_at" must not be before "valid_from".'] : [];
}

/** The draft as frozen claims that share nothing with the caller's objects. */
export function finishClaims(draft: Draft): Claims {
  const faults = claimsFaults(draft);
  if (faults.length === 0) faults.push(...timeFaults(draft as Claims), ...builtInFaults(draft as Claims));
  refuseFaults(faults);
  try {
    return deepFreeze(JSON.parse(canonicalJson(draft, undefined, true)));
  } catch (error) {
    throw invalidClaims([(error as Error).message]);
  }
}
