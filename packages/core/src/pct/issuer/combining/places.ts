import { anyOf, leastOf, unionOf } from '../../claims/joining.ts';
import type { Claims } from '../../claims/types.ts';
import { APART, agreed, chosen, commonTo, type Family, type Listing, leftOf } from './family.ts';

/** Where a parent's data may be sent. Without `transfer_restrictions`, that is only home. */
const reachOf = (parent: Claims): Listing => [
  parent,
  [parent.data_origin, ...(parent.transfer_restrictions?.permitted_destinations ?? [])],
];

/** A token lets its data be sent to its origin, and passed on from there. Whether this parent allows as much. */
const isAtHomeIn = (origin: string, { data_origin, transfer_restrictions: rules }: Claims): boolean =>
  data_origin === origin ||
  (rules?.permitted_destinations.includes(origin) === true && rules.onward_transfer_permitted !== false);

const mayBeUsedIn = (origin: string, { data_origin, transfer_restrictions: rules }: Claims): boolean =>
  data_origin === origin || !rules || rules.permitted_destinations.includes(origin);

const NO_TRANSFER_IN = 'x-pctkit:no_transfer_in';

/**
 * The child's extensions. No claim of the specification withholds the freedoms of a token's origin, so where a parent
 * does, an extension says so. A verifier that does not know it blocks.
 */
export function withOriginLimit(
  { parents }: Family,
  origin: string,
  extensions: Record<string, unknown> | undefined,
): Record<string, unknown> | undefined {
  if (parents.every((parent) => isAtHomeIn(origin, parent))) return extensions;
  const barred = extensions?.[NO_TRANSFER_IN] as string[] | undefined;
  return { ...extensions, [NO_TRANSFER_IN]: unionOf([barred, [origin]]) };
}

function transferRulesOf(family: Family, origin: string) {
  const { parents } = family;
  const rules = parents.map((parent) => parent.transfer_restrictions);
  if (!rules.some(Boolean)) return undefined;
  const isOriginListed = rules.every((rule) => rule?.permitted_destinations.includes(origin));
  const needMechanism = parents.filter(
    ({ transfer_restrictions: rule }) => rule && rule.transfer_mechanism !== 'not_required',
  );
  return {
    permitted_destinations: commonTo(parents.map(reachOf)).filter((to) => to !== origin || isOriginListed),
    transfer_mechanism:
      chosen({ ...family, parents: needMechanism }, 'transfer_restrictions.transfer_mechanism') ??
      'not_required',
    transfer_mechanism_ref: chosen(family, 'transfer_restrictions.transfer_mechanism_ref'),
    onward_transfer_permitted: leastOf(rules.map((rule) => rule?.onward_transfer_permitted)),
  };
}

function permittedRegionsOf(family: Family): string[] {
  const listings = family.parents
    .map((parent): Listing => [parent, parent.jurisdiction_rules.permitted_regions])
    .filter(([, regions]) => !regions.includes('*'));
  return listings.length > 0 ? leftOf(family, 'jurisdiction_rules.permitted_regions', listings) : ['*'];
}

/** Where the data is from, where it may be used, and where it may be sent. */
export function combinePlaces(family: Family) {
  const { parents } = family;
  const origin = chosen(family, 'data_origin') as string;
  const rules = parents.map((parent) => parent.jurisdiction_rules);
  const permitted = permittedRegionsOf(family);
  const transfer = transferRulesOf(family, origin);
  // `permitted_destinations` cannot keep a token out of its own origin.
  const stranger = parents.find((parent) => !mayBeUsedIn(origin, parent));
  const restricted = unionOf([...rules.map((rule) => rule.restricted_regions), stranger && [origin]]);

  const isOpen = (place: string): boolean =>
    (permitted.includes('*') || permitted.includes(place)) && !restricted.includes(place);
  const places = transfer ? [origin, ...transfer.permitted_destinations] : permitted;
  if (permitted.length > 0 && !places.some(isOpen)) {
    const limiter = parents.find(({ jurisdiction_rules: rule }) =>
      places.some((place) => rule.restricted_regions?.includes(place)),
    );
    const nowhere = 'No region is left in which every parent may be used.';
    if (stranger) {
      const native = parents.find((parent) => parent.data_origin === origin);
      const why = `${nowhere} The second may not go to ${origin}. Name another origin, or derive from them apart.`;
      family.conflict('data_origin', [native, stranger], why);
    } else if (limiter) {
      family.conflict('jurisdiction_rules.restricted_regions', [limiter], `${nowhere} ${APART}`);
    } else {
      const narrowest = parents.find((parent) => !reachOf(parent)[1].some(isOpen));
      family.conflict('transfer_restrictions.permitted_destinations', [narrowest], `${nowhere} ${APART}`);
    }
  }

  return {
    data_origin: origin,
    jurisdiction_rules: {
      permitted_regions: permitted,
      restricted_regions: restricted.length > 0 ? restricted : undefined,
      residency_required: anyOf(rules.map((rule) => rule.residency_required)),
      sovereignty_framework: agreed(family, 'jurisdiction_rules.sovereignty_framework'),
    },
    transfer_restrictions: transfer,
  };
}
