import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytes, SEED, text } from '../../../test/fixtures.ts';
import { rewrite } from './rewrite.ts';

const pseudonymOf = (canonical) => createHash('sha256').update(canonical).digest('base64url');
const isContainer = (value) => typeof value === 'object' && value !== null;

/** The rules, on values: every `[container, key]` that a pointer's steps name. */
function placesAt(value, steps) {
  const [step, ...rest] = steps;
  if (!isContainer(value)) return [];
  const isList = Array.isArray(value);
  if (isList && step !== '*' && !/^\d+$/.test(step)) return value.flatMap((item) => placesAt(item, steps));
  const keys = Object.keys(value).filter((key) => step === '*' || key === step);
  if (rest.length === 0) return keys.map((key) => [value, key]);
  const lone = step === '*' && !isList ? [value] : [];
  return [...lone, ...keys.map((key) => value[key])].flatMap((inner) => placesAt(inner, rest));
}

const name = fc.constantFrom('a', 'ab', '0', '1', '01', '', '"', 'a/~', 'é\n');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'max' },
    fc.constantFrom(1.5, null, '', '"a":[,}\\'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { maxKeys: 5, size: 'max' }),
  ),
}));
const paths = fc.array(fc.array(fc.oneof(name, fc.constant('*')), { minLength: 1, maxLength: 3 }), {
  maxLength: 3,
});
const pointerOf = (steps) =>
  steps.map((step) => `/${step.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

it('changes just the places that the pointers name, wherever it pauses', async () => {
  const aStep = fc.integer({ min: 1, max: 200 });
  const property = fc.asyncProperty(value, paths, paths, aStep, async (given, redact, pseudonymise, step) => {
    const json = canonicalize(given);
    const expected = JSON.parse(json);
    const [removed, replaced] = [redact, pseudonymise].map((all) =>
      all.flatMap((path) => placesAt(expected, path)),
    );
    const pseudonyms = replaced.map(([container, key]) => pseudonymOf(canonicalize(container[key])));
    for (const [at, [container, key]] of replaced.entries()) container[key] = pseudonyms[at];
    for (const [container, key] of removed) {
      if (Array.isArray(container)) container[key] = null;
      else delete container[key];
    }

    const pointers = { redact: redact.map(pointerOf), pseudonymise: pseudonymise.map(pointerOf) };
    const changed = await rewrite(bytes(json), pointers, async (found) => pseudonymOf(found), step);
    expect(changed && text(changed)).toBe(
      removed.length + replaced.length > 0 ? canonicalize(expected) : undefined,
    );
  });
  await fc.assert(property, { ...SEED, numRuns: 2000 });
});

it('gives a number one pseudonym in any spelling, and leaves other numbers as written', async () => {
  const pointers = { redact: [], pseudonymise: ['/0'] };
  const changed = await rewrite(bytes('[5.40,5.40]'), pointers, async (found) => pseudonymOf(found));
  expect(text(changed)).toBe(`["${pseudonymOf('5.4')}",5.40]`);
});
