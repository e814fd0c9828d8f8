import { ACTIONS } from '@pctkit/core/internal';
import * as fc from 'fast-check';
import { MODELS, NOW, PLACES, PURPOSES } from './claim-generators.ts';

const mostly = (usual, ...others) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, fc.constantFrom(...others));

/** What `verify` is asked, and the second `at` which it is. */
export const aUse = fc
  .record({
    action: fc.constantFrom(...ACTIONS),
    purpose: fc.constantFrom(...PURPOSES),
    region: fc.constantFrom('GB', ...PLACES),
    destination: fc.constantFrom(undefined, undefined, ...PLACES),
    model: mostly(undefined, ...MODELS),
    refuseCategories: mostly(undefined, ['personal'], ['health', 'financial', 'children']),
    at: mostly(NOW, NOW - 50, NOW + 150, NOW + 700, NOW + 4000),
  })
  .map((use) => Object.fromEntries(Object.entries(use).filter(([, value]) => value !== undefined)));

export const someUses = (count) => fc.array(aUse, { minLength: count, maxLength: count });
