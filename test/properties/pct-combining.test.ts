import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIELDS, openBut, settingOf } from './claim-generators.ts';
import { expectNoWider, issuerWith, unlessRefused } from './pct-parties.ts';
import { someUses } from './use-generators.ts';

const issuer = issuerWith();
const ATTESTED = [['extensions', 'x-ai-act:prohibited_use_check'], true];

/** Claims that bear on each other, how many sets of parents to try, and what most of them start with. */
const TOPICS = [
  ['times', /valid_from|expires_at|retention|automated/, 40],
  ['purposes and consent', /purposes|consent_s|bases/, 100],
  ['categories and bases', /categories|bases/, 100],
  ['regions', /_regions|data_origin/, 60],
  ['transfers', /data_origin|destinations|onward/, 250],
  ['models', /^ai_context\.(?!conformity)/, 150],
  ['x-hipaa', /x-hipaa/, 120, [['extensions', 'x-hipaa:phi_flag'], true]],
  ['x-dora', /x-dora/, 60],
  ['x-duaa', /x-duaa/, 40],
  ['x-pecr', /x-pecr/, 100, [['extensions', 'x-pecr:marketing_permission'], true]],
  ['x-ai-act', /x-ai-act:(?!conformity)/, 120, ATTESTED],
  ['x-pctkit', /x-pctkit|data_origin/, 60],
  ['any claims', /./, 100],
];

function parentsDifferingIn(pattern, usual) {
  const fields = FIELDS.filter(({ path }) => pattern.test(path.join('.')));
  const start = usual ? fc.constantFrom([usual], [usual], [usual], []) : fc.constant([]);
  const parent = fc
    .tuple(start, fc.array(settingOf(fields), { maxLength: 3 }))
    .map((settings) => openBut(settings.flat()));
  return fc.oneof({ arbitrary: fc.tuple(parent, parent), weight: 3 }, fc.tuple(parent, parent, parent));
}

const apartFromIds = (child) => child && { ...child.claims, pct_id: null, derived_from: null };

test.each(TOPICS.map(([name, pattern, runs, usual], seed) => [name, pattern, runs, usual, seed]))(
  'a child of parents that differ in %s allows only what all do, and owes what any does, in any order',
  async (_, pattern, numRuns, usual, seed) => {
    let [issued, allowed] = [0, 0];
    const property = fc.asyncProperty(
      parentsDifferingIn(pattern, usual),
      someUses(16),
      async (given, uses) => {
        const parents = await Promise.all(given.map((claims) => issuer.issue({ json: 1, claims })));
        const [first, ...rest] = parents.map(({ claims }) => claims);
        const claims = { data_origin: first.data_origin };
        const derive = (list) =>
          unlessRefused(() =>
            issuer.derive(list, { json: 1, transformation: 'aggregation', claims, ttl: 'inherit' }),
          );
        const child = await derive([first, ...rest]);
        expect(apartFromIds(await derive([...rest, first]))).toEqual(apartFromIds(child));
        if (!child) return;
        expect(child.claims.derived_from).toBe(first.pct_id);
        issued++;
        const tokens = parents.map(({ token }) => token);
        allowed += await expectNoWider(child.token, tokens, uses);
      },
    );
    await fc.assert(property, { seed, numRuns });
    expect(issued).toBeGreaterThan(numRuns / 3);
    expect(allowed).toBeGreaterThan(numRuns / 2);
  },
);
