import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimsWith, FIELDS, settingOf, withClaim } from './claim-generators.ts';
import { expectNoWider, issuerWith, unlessRefused } from './pct-parties.ts';
import { someUses } from './use-generators.ts';

const issuer = issuerWith();
const RUNS = 20;

test.each(FIELDS.map((field, seed) => [field.path.join('.'), field, seed]))(
  'a child that changes %s allows no use that its parent blocks, and owes all that it owes',
  async (_, field, seed) => {
    const parents = fc.oneof({ arbitrary: claimsWith(field), weight: 3 }, claimsWith());
    const others = fc.oneof({ arbitrary: fc.constant([]), weight: 3 }, fc.tuple(settingOf()));
    let [issued, allowed] = [0, 0];
    const property = fc.asyncProperty(
      parents,
      fc.option(field.values, { nil: undefined }),
      others,
      someUses(16),
      async (given, value, more, uses) => {
        const parent = await issuer.issue({ json: 1, claims: given });
        const claims = [...more, [field.path, value]].reduce(
          (changes, [path, changed]) => withClaim(changes, path, changed, given),
          {},
        );
        const child = await unlessRefused(() =>
          issuer.derive(parent.claims, { json: 1, transformation: 'aggregation', claims }),
        );
        if (!child) return;
        issued++;
        allowed += await expectNoWider(child.token, parent.token, uses);
      },
    );
    // Where few changes narrow, it goes on until enough have been tried.
    for (let round = 0; round < 10 && (issued < 10 || allowed < 30); round++)
      await fc.assert(property, { seed: seed * 10 + round, numRuns: RUNS });
    expect(issued).toBeGreaterThanOrEqual(5);
    expect(allowed).toBeGreaterThanOrEqual(10);
  },
);
