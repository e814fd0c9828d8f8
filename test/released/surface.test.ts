import { createRequire } from 'node:module';
import { beforeAll, describe, expect, test } from 'vitest';
import { surface } from '../packaging/api/surface.ts';
import { commandSurface } from './commands.ts';
import { routeSurface } from './routes.ts';
import { sampleFacts } from './samples.ts';

const REQUIRED = / is required$/;
/** What only pctkit makes may gain members. Anything else may be a user's own, who would then lack them. */
const MADE_BY_PCTKIT =
  /^\S+ (Verifier|Issuer|KeyRegistry|TestKit|SqlStore|Auditor|(Maybe|Issuing)?Pct|PctError|VerifyResult|ChainReport|LineageToken|Drs|Pcap|VerifyResponse|Problem)(\.\w+)?$|\(\)(<>)*\.\w+$/;
/** What pctkit gives, and a program may read without a test. */
const isGiven = (path) => MADE_BY_PCTKIT.test(path) || / AuditRecord\./.test(path);

describe.each([
  ['types', surface],
  ['commands', commandSurface],
  ['routes', routeSurface],
])('the released %s', (name, describeBuild) => {
  const released = new Set(sampleFacts(name));
  let current: Set<string>;
  beforeAll(async () => {
    current = new Set(await describeBuild([...released]));
  });

  test('are all still there', () => {
    const promised = [...released].filter(
      (fact) => !REQUIRED.test(fact) || isGiven(fact.replace(REQUIRED, '')),
    );
    expect(promised.length).toBeGreaterThan(100);
    expect(promised.filter((fact) => !current.has(fact))).toEqual([]);
  });

  test('ask for nothing new', () => {
    const demands = [...current].filter((fact) => REQUIRED.test(fact) && !released.has(fact));
    const breaks = demands
      .map((fact) => fact.replace(REQUIRED, ''))
      .filter((path) => released.has(`${path.replace(/(\.[^.()]+|\(\d+\))$/, '')} is an object`))
      .filter((path) => !MADE_BY_PCTKIT.test(path));
    expect(breaks).toEqual([]);
  });
});

test('every released value loads, by import and by require', async () => {
  const values = sampleFacts('types').filter((fact) => fact.endsWith(' is a value'));
  const missing = [];
  for (const [entry, name] of values.map((fact) => fact.split(' '))) {
    const modules = [await import(`@pctkit/${entry}`), createRequire(import.meta.url)(`@pctkit/${entry}`)];
    if (modules.some((module) => module[name] === undefined)) missing.push(`${entry} ${name}`);
  }
  expect(values.length).toBeGreaterThan(100);
  expect(missing).toEqual([]);
});
