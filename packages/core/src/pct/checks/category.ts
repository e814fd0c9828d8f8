import type { DataCategory } from '../claims/vocabulary.ts';
import { type CategoryRule, type Check, fail, pass } from './check.ts';

const SPECIAL: readonly DataCategory[] = ['special_category', 'health', 'genetic', 'biometric', 'criminal'];

interface Grounds {
  data_categories: readonly DataCategory[];
  lawful_basis: { bases: readonly string[] };
}

/** Why the bases do not suffice for the categories, by pctkit's own rule. */
export function categoryFault({ data_categories: categories, lawful_basis }: Grounds): string | undefined {
  const { bases } = lawful_basis;
  const isWeak = bases.every((basis) => basis === 'legitimate_interests' || basis === 'not_applicable');
  if (isWeak && categories.some((category) => SPECIAL.includes(category))) {
    return 'Special data needs a stronger lawful basis than legitimate_interests or not_applicable.';
  }
  const isAnonymous =
    categories.includes('anonymised') &&
    !categories.includes('personal') &&
    !categories.includes('pseudonymised');
  return !isAnonymous && bases.every((basis) => basis === 'not_applicable')
    ? 'Only anonymised data may go without a lawful basis. Name one.'
    : undefined;
}

export const defaultCategoryRule: CategoryRule = ({ claims }) => categoryFault(claims);

export const categoryCheck: Check = ({ claims, use, policy }) => {
  let fault: unknown;
  try {
    fault = policy.categoryRule({ claims, ...use });
  } catch {
    fault = false;
  }
  if (fault !== undefined) {
    const isReason = typeof fault === 'string';
    return fail(
      'category_not_allowed',
      isReason ? `${fault}` : 'The categoryRule must return a reason or nothing.',
    );
  }
  const refused = claims.data_categories.filter((category) => policy.refuseCategories.includes(category));
  return refused.length === 0
    ? pass('The categories are allowed.')
    : fail('category_not_allowed', `This route takes no ${refused.join(' or ')} data. Send data without it.`);
};
