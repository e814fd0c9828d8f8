import { AI_CONTEXT, allows, blocks, rule, TRANSFER } from '../harness/index.ts';

/** Data from GB, at a verifier in `region`. */
const place = (region, jurisdiction_rules, route = {}, claims = {}) => ({
  verifier: { region },
  route,
  claims: { jurisdiction_rules, ...claims },
});
const permitting = (...permitted_regions) => ({ permitted_regions });
const ANYWHERE = permitting('*');
const modelIn = (model_region) => ({ ai_context: { ...AI_CONTEXT, model_region } });
/** So that the jurisdiction check alone stands in the way. */
const TO_US = { transfer_restrictions: { ...TRANSFER, permitted_destinations: ['US'] } };

rule(
  'allows a permitted region, and lets * permit all',
  allows(place('DE', permitting('GB', 'DE')), place('de', permitting('DE')), place('BR', ANYWHERE)),
);

rule(
  'keeps data in permitted_regions, whether or not residency_required is set',
  blocks(
    'region_not_allowed',
    ...[true, false, undefined].map((residency_required) => ({
      ...place('US', { ...permitting('GB'), residency_required }),
      says: 'US',
    })),
    place('GB', permitting('DE')),
    place('GB', permitting()),
  ),
);

rule(
  'lets restricted_regions override any permission',
  blocks(
    'region_not_allowed',
    place('US', { ...ANYWHERE, restricted_regions: ['US'] }),
    place('US', { ...permitting('US'), restricted_regions: ['US'] }),
    place('GB', { ...ANYWHERE, restricted_regions: ['US'] }, { destination: 'US' }, TO_US),
    place('GB', { ...ANYWHERE, restricted_regions: ['US'] }, { destination: () => 'us' }, TO_US),
    place(
      'GB',
      { ...ANYWHERE, restricted_regions: ['US'] },
      { action: 'ai_call' },
      { ...TO_US, ...modelIn('US') },
    ),
  ),
);

rule(
  'blocks a destination that is not permitted, or is no country',
  blocks(
    'region_not_allowed',
    place('GB', permitting('GB'), { destination: 'US' }, TO_US),
    ...['USA', '*', '', ['US']].map((given) => place('GB', ANYWHERE, { destination: () => given })),
  ),
);

rule(
  'blocks an AI call to a model in a region that is not permitted',
  blocks(
    'region_not_allowed',
    place('GB', permitting('GB'), { action: 'ai_call' }, { ...TO_US, ...modelIn('US') }),
  ),
);

rule(
  "minds the model's region for an AI call alone",
  allows(place('GB', permitting('GB'), { action: 'store' }, modelIn('US'))),
);

const restricted = (region, route, changes = {}, claims = {}) =>
  place(region, ANYWHERE, route, { transfer_restrictions: { ...TRANSFER, ...changes }, ...claims });

rule(
  'blocks a transfer or disclosure abroad without transfer_restrictions',
  blocks(
    'transfer_not_allowed',
    place('GB', ANYWHERE, { action: 'transfer', destination: 'DE' }),
    place('GB', ANYWHERE, { action: 'disclose', destination: 'DE' }),
    place('DE', ANYWHERE, { action: 'transfer' }),
    place('DE', ANYWHERE, { action: 'disclose' }),
  ),
);

rule(
  'leaves a transfer at home, and data that stays where it is, to the jurisdiction check',
  allows(
    place('GB', ANYWHERE, { action: 'transfer', destination: 'GB' }),
    place('GB', ANYWHERE, { action: 'disclose' }),
    place('DE', ANYWHERE, { action: 'store', destination: 'DE' }),
    place('DE', ANYWHERE, { action: 'store', destination: 'GB' }),
    place('DE', ANYWHERE, { action: 'ai_call' }, modelIn('DE')),
  ),
);

rule(
  'blocks a move abroad without transfer_restrictions, whatever the action',
  blocks(
    'transfer_not_allowed',
    place('GB', ANYWHERE, { action: 'store', destination: 'US' }),
    place('GB', ANYWHERE, { action: 'ai_call', destination: 'US' }),
    place('GB', ANYWHERE, { action: 'ai_call' }, modelIn('US')),
    place('DE', ANYWHERE, { action: 'store', destination: 'FR' }),
  ),
);

rule(
  'blocks sending to a destination that is named and has no value',
  blocks(
    'region_not_allowed',
    ...['transfer', 'disclose', 'ai_call'].map((action) => ({
      ...place('GB', ANYWHERE, { action, destination: () => undefined }),
      says: 'has no value',
    })),
  ),
);

rule(
  'allows a transfer to a permitted destination, and needs no permission for the origin',
  allows(
    restricted('GB', { action: 'transfer', destination: 'DE' }),
    restricted('DE', { action: 'transfer', destination: 'GB' }),
    restricted('GB', {}, { permitted_destinations: [] }),
  ),
);

rule(
  'holds every place but the origin to permitted_destinations',
  blocks(
    'transfer_not_allowed',
    restricted('GB', { action: 'transfer', destination: 'US' }),
    restricted('US', { action: 'process' }),
    restricted('US', { action: 'transfer', destination: 'DE' }),
    restricted('GB', { action: 'ai_call' }, {}, modelIn('US')),
  ),
);

const NO_ONWARD = { onward_transfer_permitted: false };

rule(
  'stops a verifier abroad from passing the data on where onward transfer is forbidden',
  blocks(
    'transfer_not_allowed',
    restricted('DE', { action: 'transfer', destination: 'FR' }, NO_ONWARD),
    restricted('DE', { action: 'disclose', destination: 'DE' }, NO_ONWARD),
    restricted('DE', { action: 'disclose' }, NO_ONWARD),
    restricted('DE', { action: 'transfer', destination: 'DE' }, NO_ONWARD),
    restricted('DE', { action: 'store', destination: 'FR' }, NO_ONWARD),
    restricted('DE', { action: 'ai_call' }, NO_ONWARD, modelIn('FR')),
  ),
);

rule(
  'allows the first transfer and its use where onward transfer is forbidden, and says so to the handler',
  allows(
    {
      ...restricted('GB', { action: 'transfer', destination: 'DE' }, NO_ONWARD),
      owes: { noOnwardTransfer: true },
    },
    {
      ...restricted('DE', { action: 'store', destination: 'DE' }, NO_ONWARD),
      owes: { noOnwardTransfer: true },
    },
    { ...restricted('DE', {}, NO_ONWARD), owes: { noOnwardTransfer: true } },
    {
      ...restricted('DE', { action: 'transfer', destination: 'FR' }, { onward_transfer_permitted: true }),
      owes: {},
    },
  ),
);
