import * as z from 'zod/mini';

/** ISO 3166-1 alpha-2, and XK, which the EU and most registries use for Kosovo. */
const COUNTRIES = new Set(
  `AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS
  BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE
  EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM
  HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC
  LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA
  NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW
  SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO
  TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW`.split(/\s+/),
);

/** The 27 member states of the European Union. */
export const EU: readonly string[] = Object.freeze(
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' '),
);

/** The European Economic Area: the EU, Iceland, Liechtenstein and Norway. */
export const EEA: readonly string[] = Object.freeze([...EU, 'IS', 'LI', 'NO'].sort());

const INSTEAD = new Map([
  ['UK', 'Write GB for the United Kingdom'],
  ['EL', 'Write GR for Greece'],
  ['EU', 'The EU is not a country: name its members, as the exported list EU does'],
  ['EEA', 'The EEA is not a country: name its members, as the exported list EEA does'],
]);

export const isCountry = (value: unknown): value is string => COUNTRIES.has(value as string);

/** Capitalises a code as people type it. Anything else is left for a schema to refuse. */
export const capitalised = <T>(value: T): T =>
  typeof value === 'string' ? (value.toUpperCase() as T) : value;

export function countryAdvice(value: unknown): string {
  const instead = INSTEAD.get(capitalised(value) as string);
  return `must be an ISO 3166-1 alpha-2 country code, such as GB${instead ? `. ${instead}` : ''}`;
}

const error = ({ input }: { input?: unknown }): string => countryAdvice(input);

// A code outside the list would match no place, so a token that restricts "UK" would restrict nothing.
export const country = z.custom<string>(isCountry, { error });
export const countryOrAny = z.custom<string>((value) => value === '*' || isCountry(value), { error });
export const countryInAnyCase = z.custom<string>((value) => isCountry(capitalised(value)), { error });
