import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXCEPTIONS, FRAMEWORK_NEUTRAL, runnersOf } from './harness/matrix.ts';
import { ALL_TARGETS } from './harness/targets.ts';

const SEEDED = { seed: 1, numRuns: 200 };
const neutralFile = fc.constantFrom(...FRAMEWORK_NEUTRAL);
const namesOf = (targets) => targets.map(({ name }) => name);
const groundOf = (targets) =>
  new Set(
    targets.flatMap(({ framework, transport, runtime, crypto }) => [
      `${framework} over ${transport}`,
      `${runtime} with ${crypto} crypto`,
    ]),
  );

test('a rule meets every adapter, runtime and crypto path that can reach it', async () => {
  const frameworks = fc.subarray([...new Set(ALL_TARGETS.map(({ framework }) => framework))]);
  await fc.assert(
    fc.property(neutralFile, fc.string(), frameworks, (file, name, able) => {
      const reachable = ALL_TARGETS.filter(({ framework }) => able.includes(framework));
      const runners = runnersOf(file, name, reachable);
      expect(groundOf(runners)).toEqual(groundOf(reachable));
      expect(namesOf(reachable)).toEqual(expect.arrayContaining(namesOf(runners)));
    }),
    SEEDED,
  );
});

test('every target takes at least one neutral rule in twenty', () => {
  const rules = Array.from({ length: 300 }, (_, at) => `rule ${at}`);
  const runs = rules.flatMap((name) => runnersOf(FRAMEWORK_NEUTRAL[0], name));
  const idle = ALL_TARGETS.filter((target) => runs.filter((runner) => runner === target).length < 15);
  expect(namesOf(idle)).toEqual([]);
});

test('a file that is not listed as neutral runs on every target', () => {
  for (const file of ['body-transport', 'response-tokens', 'routes', 'targets', 'a-new-file']) {
    expect(runnersOf(file, 'a rule')).toEqual(ALL_TARGETS);
  }
});

test('an exception in a neutral file runs on every target', () => {
  for (const name of EXCEPTIONS) expect(runnersOf(FRAMEWORK_NEUTRAL[0], name)).toEqual(ALL_TARGETS);
});

test('every neutral file exists, and every exception is a rule in one', () => {
  const read = (file) => readFileSync(new URL(`cases/${file}.test.ts`, import.meta.url), 'utf8');
  const titles = FRAMEWORK_NEUTRAL.flatMap((file) => [...read(file).matchAll(/rule\(\s*(['"])(.+?)\1,/g)]);
  expect(titles.map(([, , title]) => title)).toEqual(expect.arrayContaining(EXCEPTIONS));
});
