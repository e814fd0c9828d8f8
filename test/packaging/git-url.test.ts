import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { rootFields } from '../../scripts/root-manifest.ts';
import { ROOT, readManifest } from '../../scripts/workspace.ts';
import outcomes from './app/outcomes.cjs';
import { expectCommandWorks } from './consumer/command.ts';
import { describeSetup, type Setup, typeErrors } from './consumer/compile.ts';
import { oldestNode } from './consumer/oldest-node.ts';
import { addApp, COMPANIONS, install, installed, locked, runJobs } from './consumer/project.ts';
import { PATIENCE, type Place, run, scratchFolder } from './consumer/shell.ts';

test("the root package has every package's exports and dependencies (if not, run `npx -y pnpm@12 sync`)", () => {
  const manifest = readManifest(ROOT);
  expect(manifest).toEqual({ ...manifest, ...rootFields() });
});

/** A repository of the working tree as it is now, so that uncommitted changes are tested too. */
async function commitWorkingTree(cwd: string) {
  const listing = await run(
    { cwd: ROOT },
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  await run({ cwd }, 'git', 'init');
  await run({ cwd }, 'git', 'add', '.');
  await run({ cwd }, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Test');
}

describe('npm install git+file://, with only Node 20 and npm', { timeout: PATIENCE }, () => {
  const scratch = scratchFolder();
  let place: Place;

  beforeAll(async () => {
    const repository = join(scratch, 'repository');
    await commitWorkingTree(repository);
    place = { cwd: join(scratch, 'app'), node: await oldestNode() };
    mkdirSync(place.cwd);
    const peers = locked('express', 'fastify', 'koa', '@trpc/server', '@types/express', '@types/koa');
    const others = ['hono@4', '@opentelemetry/api@1', '@types/node@20'];
    // npm 12 takes no git dependency unless it is told to.
    await install(
      place,
      '--allow-git=root',
      `git+${pathToFileURL(repository)}`,
      ...peers,
      ...others,
      ...COMPANIONS,
    );
    addApp(place, 'pctkit');
  }, 2 * PATIENCE);
  afterAll(() => rmSync(scratch, { recursive: true, force: true }), PATIENCE);

  test('gives one package, from the repository, with its build and no source', () => {
    expect(installed(place).filter(({ name }) => name.includes('pctkit'))).toMatchObject([
      { name: 'pctkit', resolved: expect.stringMatching(/^git\+file:/) },
    ]);
    const files = readdirSync(join(place.cwd, 'node_modules/pctkit')).filter(
      (name) => name !== 'node_modules',
    );
    expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  });

  test.each(['import', 'require'])('does every job by %s', async (loading) => {
    expect(await runJobs(place, Object.keys(outcomes), loading)).toEqual(outcomes);
  });

  test('gives every subpath, by import and by require', async () => {
    const imported = await runJobs(place, ['exports'], 'import');
    expect(imported.exports['core/guard']).toContain('runGuard');
    expect(await runJobs(place, ['exports'], 'require')).toEqual(imported);
  });

  test('gives the command', () => expectCommandWorks(place));

  const setups: Setup[] = [
    { typescript: 7, module: 'nodenext', formats: ['module'], dom: false },
    { typescript: 7, module: 'nodenext', formats: ['commonjs'], dom: true },
  ];
  test.each(setups.map((setup) => [describeSetup(setup), setup] as const))(
    'compiles: %s',
    async (_, setup) => {
      expect(await typeErrors(place, 'pctkit', setup)).toEqual([]);
    },
  );
});
