import { memoryStore, withdraw } from '@pctkit/core';
import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { CLINIC, idsOf, LAB, partiesOn } from '../stores/withdrawing.ts';

const step = fc.record({
  id: fc.constantFrom(CLINIC, LAB),
  subject: fc.constantFrom('ann', 'bob', 'cy', undefined),
  parents: fc.array(fc.nat(), { maxLength: 3 }),
  transformation: fc.constantFrom('aggregation', 'redaction', 'anonymisation'),
  /** Where it is made. A token from away is then verified here, or is known only as a parent. */
  place: fc.constantFrom('here', 'here', 'verified', 'unverified'),
});

/** Each token, with its parents by their places in the list. */
async function lineageOf(steps, here, away) {
  const tokens = [];
  for (const { id, subject, transformation, place, ...rest } of steps) {
    const parents = tokens.length > 0 ? [...new Set(rest.parents.map((n) => n % tokens.length))] : [];
    // A token tells of one parent and no transformation, so only then does a verification show all.
    const isPlain = parents.length === 1 && transformation !== 'anonymisation';
    const isAway = parents.length === 0 ? place !== 'here' : place === 'verified' && isPlain;
    const maker = isAway ? away : here;
    const options = { id, transformation, claims: subject ? { subject_id: subject } : {} };
    const made = await (parents.length === 0
      ? maker.issue(subject ?? 'ann', id)
      : maker.derive(
          parents.map((at) => tokens[at]),
          options,
        ));
    // Nor does it tell its parent's subject, so the parent must have been here.
    if (isAway) for (const at of parents) await here.outcomes([tokens[at]]);
    if (isAway && place === 'verified') await here.outcomes([made]);
    if (parents.length > 0) for (const at of parents) tokens[at].isKnown = true;
    tokens.push({ ...made, parents, transformation, isKnown: !isAway || place === 'verified' });
  }
  return tokens;
}

it("withdraws exactly the subject's tokens and their descendants, and nothing past an anonymisation", async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const met = { descendants: 0, spared: 0 };
  const steps = fc.array(step, { minLength: 4, maxLength: 14, size: 'max' });
  const property = fc.asyncProperty(steps, fc.option(fc.nat(), { freq: 3 }), async (given, pick) => {
    const store = memoryStore();
    const here = partiesOn(store);
    const tokens = await lineageOf(given, here, partiesOn());
    const one = pick === null || pick % 3 > 0 ? undefined : tokens[pick % tokens.length];
    const isRoot = ({ claims }) =>
      one ? claims === one.claims : claims.issuer === CLINIC && claims.subject_id === 'ann';

    const reached = [];
    for (const token of tokens) {
      const hasParent = token.parents.some((at) => reached.includes(tokens[at]));
      const isDescendant = hasParent && token.transformation !== 'anonymisation';
      if (isRoot(token) || isDescendant) reached.push(token);
      if (hasParent && !isRoot(token)) met[isDescendant ? 'descendants' : 'spared']++;
    }

    const target = one
      ? { issuer: one.claims.issuer, pctId: one.claims.pct_id }
      : { issuer: CLINIC, subjectId: 'ann' };
    const result = await withdraw({ store, ...target });
    expect(result.tokens.sort()).toEqual(idsOf(reached.filter((token) => token.isKnown || token === one)));
    const expected = tokens.map((token) => (reached.includes(token) ? 'token_withdrawn' : 'ALLOW'));
    expect(await here.outcomes(tokens)).toEqual(expected);
  });
  await fc.assert(property, { seed: 20261224, numRuns: 150 });
  expect(met.descendants).toBeGreaterThan(100);
  expect(met.spared).toBeGreaterThan(40);
});
