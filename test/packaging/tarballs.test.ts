import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listPackages } from '../../scripts/workspace.ts';
import outcomes from './app/outcomes.cjs';
import { expectCommandWorks } from './consumer/command.ts';
import { describeSetup, type Setup, typeErrors } from './consumer/compile.ts';
import { OLDEST_NODE, oldestNode } from './consumer/oldest-node.ts';
import { addApp, COMPANIONS, install, installed, pack, runJobs } from './consumer/project.ts';
import { attempt, PATIENCE, type Place, run, scratchFolder } from './consumer/shell.ts';

const packages = listPackages();
const scratch = scratchFolder();
let tarballs: Record<string, string>;

beforeAll(async () => {
  tarballs = await pack(scratch);
}, PATIENCE);
afterAll(() => rmSync(scratch, { recursive: true, force: true }), PATIENCE);

function emptyFolder(name: string) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

/** Each peer with the lowest version of each of its majors: `^4.18.0 || ^5.0.0` has 4.18.0 and 5.0.0. */
const floors = packages
  .flatMap(({ manifest }) => Object.entries(manifest.peerDependencies ?? {}))
  .map(([name, range]) => ({ name, versions: range.split(' || ').map((part) => part.replace('^', '')) }));

const projects = [
  {
    name: `Node ${OLDEST_NODE} with the floor of each peer's older major`,
    version: `v${OLDEST_NODE}`,
    findNode: oldestNode,
    major: 0,
    // Fastify's light-my-request has since taken a dependency that asks for Node 22.
    extras: ['@types/node@20', '@types/express@4', '@types/koa@2', 'jest@30.5.2', 'light-my-request@6.6.0'],
    setups: [
      { typescript: 5, module: 'commonjs', formats: ['commonjs'], dom: false },
      { typescript: 7, module: 'node16', formats: ['module'], dom: true },
      { typescript: 7, module: 'node16', formats: ['module', 'commonjs'], dom: false },
      { typescript: 7, module: 'preserve', formats: ['module'], dom: false },
    ] satisfies Setup[],
  },
  {
    name: "Node 24 with the floor of each peer's newer major",
    version: 'v24.',
    findNode: async () => process.execPath,
    major: -1,
    extras: ['@types/node@24', '@types/express@5', '@types/koa@3'],
    setups: [
      { typescript: 7, module: 'nodenext', formats: ['module'], dom: false },
      { typescript: 7, module: 'nodenext', formats: ['commonjs'], dom: true },
      { typescript: 7, module: 'preserve', formats: ['module'], dom: true },
    ] satisfies Setup[],
  },
];

test('each peer range is one or two majors from an exact floor, so that the projects below cover it', () => {
  for (const { name, versions } of floors) {
    expect(`${name} ${versions.join(' ')}`).toMatch(/^\S+( \d+\.\d+\.\d+){1,2}$/);
  }
});

describe.each(projects)('$name', { timeout: PATIENCE }, ({ version, findNode, major, extras, setups }) => {
  const peers = floors.map(({ name, versions }) => `${name}@${versions.at(major)}`);
  let place: Place;

  beforeAll(async () => {
    place = { cwd: emptyFolder(version), node: await findNode() };
    await install(place, '--engine-strict', ...Object.values(tarballs), ...peers, ...COMPANIONS, ...extras);
    addApp(place, '@pctkit');
  }, PATIENCE);

  test('is that Node, with those peers, and pctkit from the tarballs alone', async () => {
    expect(await run(place, 'node', '--version')).toContain(version);
    const found = installed(place);
    expect(found.map((each) => `${each.name}@${each.version}`)).toEqual(expect.arrayContaining(peers));
    const sources = found.filter(({ name }) => name.includes('pctkit')).map(({ resolved }) => resolved);
    expect(sources).toEqual(packages.map(() => expect.stringMatching(/^file:/)));
  });

  test.each([
    'import',
    'require',
    'import of core, require of the rest',
    'require of core, import of the rest',
  ])('does every job by %s', async (loading) => {
    expect(await runJobs(place, Object.keys(outcomes), loading)).toEqual(outcomes);
  });

  test('gives the command', () => expectCommandWorks(place));

  test('gives the same exports by import and by require', async () => {
    const imported = await runJobs(place, ['exports'], 'import');
    expect(imported.exports.core).toContain('createVerifier');
    expect(await runJobs(place, ['exports'], 'require')).toEqual(imported);
  });

  test.each(setups.map((setup) => [describeSetup(setup), setup] as const))(
    'compiles: %s',
    async (_, setup) => {
      expect(await typeErrors(place, '@pctkit', setup)).toEqual([]);
    },
  );

  // Hono 5 is an ES module only, so Jest in CommonJS mode goes with the older majors.
  if (major !== 0) return;
  test.each([OLDEST_NODE, '24'])('does every job under Jest in CommonJS mode, on Node %s', async (node) => {
    const config = {
      testMatch: ['**/under-jest.cjs'],
      testTimeout: PATIENCE,
      cacheDirectory: emptyFolder(node),
    };
    const where = node === OLDEST_NODE ? place : { cwd: place.cwd };
    const jest = ['node_modules/jest/bin/jest.js', '--no-watchman', '--config', JSON.stringify(config)];
    const { status, stderr } = await attempt(where, 'node', ...jest);
    expect(stderr).toMatch(new RegExp(`Tests: +${Object.keys(outcomes).length + 1} passed`));
    expect(status).toBe(0);
  });
});

const FRAMEWORKS = {
  express: 'express',
  fastify: 'fastify',
  fetch: undefined,
  koa: 'koa',
  hono: 'hono',
  trpc: '@trpc/server',
};
const DRIVERS = ['pg', 'postgres', 'libsql', 'better-sqlite3', 'sqlite3'];

test.each(Object.entries(FRAMEWORKS))(
  'installing the %s adapter brings no other framework and no database driver',
  async (adapter, framework) => {
    const place = { cwd: emptyFolder(adapter) };
    await install(place, tarballs['@pctkit/core'], tarballs[`@pctkit/${adapter}`]);
    const heavy = [...Object.values(FRAMEWORKS), ...DRIVERS];
    const names = installed(place).map(({ name }) => name);
    expect(names.filter((name) => heavy.includes(name))).toEqual(framework ? [framework] : []);
    const script = `import('@pctkit/${adapter}').then(({ requirePct }) => console.log(typeof requirePct))`;
    expect(await run(place, 'node', '-e', script)).toBe('function\n');
  },
  PATIENCE,
);
