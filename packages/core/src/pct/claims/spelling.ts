import * as z from 'zod/mini';
import { isObject } from '../../base/json/canonical-value.ts';
import { BUILT_IN_SCHEMAS } from './namespaces.ts';
import { bearsOnUse } from './narrowing.ts';
import { claimGroups, claimsSchema } from './schema.ts';

const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]|s$/g, '');

/** Whether `slips` letters, added, dropped, changed or swapped, turn one text into the other. */
function isWithin(slips: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skipping = (inA: number, inB: number): boolean =>
    isWithin(slips - 1, a.slice(at + inA), b.slice(at + inB));
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (isSwap && skipping(2, 2));
}

/** The shorter a name, the likelier that one near it is a user's own claim. */
const slipsIn = (name: string): number => (name.length >= 14 ? 2 : name.length >= 10 ? 1 : 0);

interface Known {
  name: string;
  path: string;
  slips: number;
  /** Where there is one, a slip counts only if its value would suit the claim. */
  schema?: z.ZodMiniType;
}

const CLAIMS: Known[] = [
  ...Object.entries(claimsSchema.shape).map(([name, schema]) => ({
    name,
    // A group may be given in part.
    schema: Object.hasOwn(claimGroups, name) ? z.object({}) : schema,
    path: name,
    slips: bearsOnUse(name) ? slipsIn(name) : 0,
  })),
  ...Object.entries(claimGroups).flatMap(([group, { shape }]) =>
    Object.keys(shape).map((name) => ({ name, path: `${group}.${name}`, slips: 0 })),
  ),
];

const EXTENSION_CLAIMS: Known[] = Object.entries(BUILT_IN_SCHEMAS).flatMap(([namespace, { shape }]) =>
  Object.keys(shape).map((field) => ({
    name: `${namespace}:${field}`,
    path: `${namespace}:${field}`,
    slips: 1,
  })),
);

/** Beside the claim itself, or with a value that it could not have, a similar name is the user's own claim. */
function slipsAllowed(
  { name, slips, schema }: Known,
  given: Record<string, unknown>,
  written: string,
): number {
  return schema && (name in given || !z.safeParse(schema, given[written]).success) ? 0 : slips;
}

function nearMisses(given: Record<string, unknown>, known: Known[]): string[] {
  return Object.keys(given)
    .filter((written) => !known.some(({ path }) => path === written && !path.includes('.')))
    .flatMap((written) => {
      const resembles = (name: string, slips: number): boolean =>
        isWithin(slips, loosely(name), loosely(written)) || isWithin(slips, name, written);
      const meant = known.find(
        (claim) =>
          claim.path === written ||
          (resembles(claim.name, claim.slips) && resembles(claim.name, slipsAllowed(claim, given, written))),
      );
      if (!meant) return [];
      const fix = meant.path === written ? 'Write it inside its group' : `Write "${meant.path}"`;
      return `"${written}" is not a claim. ${fix}.`;
    });
}

/** A misspelt restriction would be signed and then ignored by every verifier, so it is refused here. */
export function spellingFaults(input: Record<string, unknown>): string[] {
  const names = Object.keys(input);
  const faults = [
    ...nearMisses(input, CLAIMS),
    ...names.filter((name) => /^x-.+:/i.test(name)).map((name) => `"${name}" belongs inside "extensions".`),
    ...nearMisses(isObject(input.extensions) ? input.extensions : {}, EXTENSION_CLAIMS),
  ];
  for (const [group, { shape }] of Object.entries(claimGroups)) {
    const given = input[group];
    for (const name of isObject(given) ? Object.keys(given) : []) {
      if (Object.hasOwn(shape, name)) continue;
      faults.push(`"${group}.${name}" is not a claim. Use one of ${Object.keys(shape).join(', ')}.`);
    }
  }
  return faults;
}
