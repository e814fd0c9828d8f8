import { categoryFault } from '../../checks/category.ts';
import { leastOf, sharedBy, unionOf } from '../../claims/joining.ts';
import type { Claims } from '../../claims/types.ts';
import type { DataCategory } from '../../claims/vocabulary.ts';
import { chosen, commonTo, type Family, type Listing, leftOf } from './family.ts';

const restsOnConsent = (parent: Claims): boolean => parent.lawful_basis.bases.includes('consent');
const scopeOf = (parent: Claims): Listing => [parent, parent.consent_scope ?? []];

function categoriesOf(parents: readonly Claims[]): DataCategory[] {
  const lists = parents.map((parent) => parent.data_categories);
  const all = unionOf(lists);
  // Without `personal` or `pseudonymised` beside it, one parent's `anonymised` would speak for all the data.
  const isPartlyAnonymous = all.includes('anonymised') && !lists.every((list) => list.includes('anonymised'));
  return isPartlyAnonymous && !all.includes('pseudonymised') ? unionOf([all, ['personal']]) : all;
}

/** Consent binds only the parents that rest on it, so the others have no say while there are any. */
function consentOf(family: Family) {
  const bound = family.parents.filter(restsOnConsent);
  const voices = bound.length > 0 ? bound : family.parents;
  const status = leastOf(voices.map((parent) => parent.consent_status));
  const unwilling = bound.find((parent) => !parent.consent_status);
  if (unwilling) family.conflict('consent_status', [unwilling], 'The first has no consent. Leave it out.');
  return {
    consent_status: status,
    consent_scope: status ? commonTo(voices.map(scopeOf)) : undefined,
    consent_record_ref: sharedBy(voices.map((parent) => parent.consent_record_ref)),
  };
}

function purposesOf(family: Family): string[] {
  const listings = family.parents.map((parent): Listing => [parent, parent.allowed_purposes]);
  const purposes = leftOf(family, 'allowed_purposes', listings);
  const scopes = family.parents.filter((parent) => restsOnConsent(parent) && parent.consent_status);
  if (purposes.length > 0) leftOf(family, 'consent_scope', [...listings, ...scopes.map(scopeOf)]);
  return purposes;
}

/** What the data is, and on which grounds and for which purposes it may be used. */
export function combineGrounds(family: Family) {
  const { parents } = family;
  const grounds = {
    data_categories: categoriesOf(parents),
    lawful_basis: {
      bases: unionOf(parents.map((parent) => parent.lawful_basis.bases)),
      legitimate_interests_assessment_ref: chosen(family, 'lawful_basis.legitimate_interests_assessment_ref'),
      legal_obligation_ref: chosen(family, 'lawful_basis.legal_obligation_ref'),
      framework: chosen(family, 'lawful_basis.framework'),
    },
  };
  const groundless = parents.find(categoryFault);
  if (groundless && !categoryFault(grounds)) {
    const lender = parents.find((parent) => !categoryFault(parent));
    const why = "The first has no sufficient basis for its data, and cannot borrow another's. Leave it out.";
    family.conflict('lawful_basis.bases', [groundless, lender], why);
  }
  return { ...grounds, allowed_purposes: purposesOf(family), ...consentOf(family) };
}
