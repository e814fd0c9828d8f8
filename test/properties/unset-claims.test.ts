import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimsWith, FIELDS, valueAt, withValue } from './claim-generators.ts';
import { expectNoWider, issuerWith, unlessRefused } from './pct-parties.ts';
import { someUses } from './use-generators.ts';

const issue = (defaults, claims) => unlessRefused(() => issuerWith({ defaults }).issue({ json: 1, claims }));
const fields = FIELDS.map((field, seed) => [field.path.join('.'), field, seed]);

test.each(fields)('leaving %s or its group without a value never widens a token', async (_, field, seed) => {
  const [name] = field.path;
  const isTime = name === 'valid_from' || name === 'expires_at';
  const property = fc.asyncProperty(claimsWith(field), someUses(10), async (defaults, uses) => {
    const meant = await issue(defaults);
    expect(meant).toBeDefined();
    for (const path of field.path.length > 1 ? [field.path, [name]] : [field.path]) {
      const tokens = [
        await issue(defaults, withValue({}, path, undefined)),
        await issue(defaults, withValue({}, path, null)),
        // In the defaults themselves, an undefined time stands for the moment of issuance and the ttl.
        !isTime && (await issue(withValue(defaults, path, undefined))),
      ];
      for (const issued of tokens) if (issued) await expectNoWider(issued.token, meant.token, uses);
    }
  });
  await fc.assert(property, { seed, numRuns: 8 });
});

const SLIPS = [
  (name, at) => name.slice(0, at) + name.slice(at + 1),
  (name, at) => name.slice(0, at + 1) + name.slice(at),
  (name, at) => `${name.slice(0, at)}q${name.slice(at + 1)}`,
  (name, at) => name.slice(0, at) + name.charAt(at + 1) + name[at] + name.slice(at + 2),
  (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
  (name) => name.toUpperCase(),
  (name) => `${name} `,
];
/** They name the data, and limit nothing. */
const DESCRIPTIONS = ['subject_id', 'subject_type', 'hash_algorithm', 'data_format'];

test.each(fields.filter(([name]) => !DESCRIPTIONS.includes(name)))(
  'no token is issued with %s or its group misspelt',
  async (_, field, seed) => {
    const [defaults] = await fc.sample(claimsWith(field), { seed, numRuns: 1 });
    const issuer = issuerWith({ defaults });
    for (const [depth, name] of field.path.entries()) {
      const spellings = SLIPS.flatMap((slip) => Array.from(name, (_, at) => slip(name, at)));
      for (const spelling of new Set(spellings.filter((other) => other !== name))) {
        const claims = withValue({}, field.path.with(depth, spelling), valueAt(defaults, field.path));
        expect(await unlessRefused(() => issuer.issue({ json: 1, claims })), spelling).toBeUndefined();
      }
    }
  },
);
