import { countryAdvice, isCountry } from '../claims/regions.ts';
import type { Claims } from '../claims/types.ts';
import type { Use } from '../claims/use.ts';
import { type Check, type Finding, fail, pass, UNSET } from './check.ts';

/** Everywhere that this use takes the data. */
function placesOf(claims: Claims, use: Use): [role: string, country: string][] {
  const places: [string, string][] = [['processing region', use.region]];
  if (use.destination !== undefined) places.push(['destination', use.destination]);
  if (use.action === 'ai_call' && claims.ai_context)
    places.push(['model region', claims.ai_context.model_region]);
  return places;
}

export const jurisdictionCheck: Check = ({ claims, use }) => {
  const { permitted_regions: permitted, restricted_regions: restricted } = claims.jurisdiction_rules;
  const faults: string[] = [];
  for (const [role, place] of placesOf(claims, use)) {
    if (place === UNSET) faults.push(`The ${role} has no value. The server must set it to a country.`);
    else if (!isCountry(place)) faults.push(`The ${role} ${countryAdvice(place)}.`);
    else if (restricted?.includes(place)) faults.push(`The ${role} ${place} is restricted.`);
    else if (!permitted.includes(place) && !permitted.includes('*'))
      faults.push(`The ${role} ${place} is not permitted.`);
  }
  return faults.length === 0
    ? pass('Every place is permitted.')
    : fail('region_not_allowed', `${faults.join(' ')} Keep the data in the token's permitted_regions.`);
};

const refuse = (reason: string): Finding => fail('transfer_not_allowed', reason);

export const transferCheck: Check = ({ claims, use }) => {
  const { transfer_restrictions: rules, data_origin: origin } = claims;
  const { action, region, destination } = use;
  // What is no country has failed the jurisdiction check, whose reason gives the fix.
  const places = placesOf(claims, use).filter(([, place]) => isCountry(place));
  const movesTo = places.map(([, place]) => place).filter((place) => place !== region);
  if (!rules) {
    const handsTo =
      action === 'transfer' || action === 'disclose' ? [destination ?? region].filter(isCountry) : [];
    const abroad = [...movesTo, ...handsTo].find((place) => place !== origin);
    return abroad === undefined
      ? pass('No transfer abroad is asked for.')
      : refuse(`Sending the data from ${origin} to ${abroad} needs a token with transfer_restrictions.`);
  }
  for (const [role, place] of places) {
    if (place !== origin && !rules.permitted_destinations.includes(place)) {
      return refuse(`The ${role}, ${place}, is not in permitted_destinations. Use a country that is.`);
    }
  }
  const passesOn =
    movesTo.length > 0 || action === 'disclose' || (action === 'transfer' && destination !== undefined);
  return rules.onward_transfer_permitted === false && region !== origin && passesOn
    ? refuse(`The token forbids onward transfer. Keep the data here, or have it sent from ${origin}.`)
    : pass('The transfer restrictions hold.');
};
