import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listPackages, ROOT } from '../../scripts/workspace.ts';
import { pack } from './consumer/project.ts';
import { PATIENCE, run, scratchFolder } from './consumer/shell.ts';

const scratch = scratchFolder();
let tarballs: Record<string, string>;

beforeAll(async () => {
  tarballs = await pack(scratch);
}, PATIENCE);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each(listPackages())('the tarball of $folder', { timeout: PATIENCE }, ({ folder, manifest }) => {
  const bytes = () => new Uint8Array(readFileSync(tarballs[manifest.name]));
  const read = (file: string) =>
    run({ cwd: scratch }, 'tar', '-xzOf', tarballs[manifest.name], `package/${file}`);
  const list = async () =>
    (await run({ cwd: scratch }, 'tar', '-tzf', tarballs[manifest.name])).match(/(?<=^package\/).*/gm) ?? [];

  test('is clean to publint', async () => {
    expect((await publint({ pack: { tarball: bytes().buffer }, level: 'suggestion' })).messages).toEqual([]);
  });

  test('is clean to attw', async () => {
    const analysis = await checkPackage(createPackageFromTarballData(bytes()));
    expect(analysis).toMatchObject({ types: { kind: 'included' }, problems: [] });
  });

  test('holds its build, README, licence and metadata, and nothing else', async () => {
    const beside = (await list()).filter((file) => !/^(dist\/|CHANGELOG\.md$)/.test(file));
    expect(beside.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    expect(await read('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    expect(await read('README.md')).toContain(`npm install @pctkit/${folder}`);
    const packed = await read('package.json');
    expect(packed).not.toContain('workspace:');
    expect(JSON.parse(packed)).toMatchObject({
      name: `@pctkit/${folder}`,
      description: expect.any(String),
      keywords: expect.arrayContaining(['pctkit']),
      license: 'Apache-2.0',
      engines: { node: '>=20.19' },
    });
  });

  test('carries the licence of each dependency that its CommonJS build has inside it', async () => {
    const files = await list();
    const all = async (pattern: RegExp) =>
      (await Promise.all(files.filter((file) => pattern.test(file)).map(read))).join('\n');
    const [imports, requires, notices] = await Promise.all(
      [/(?<!\/bin(-[^/]+)?)\.js$/, /\.cjs$/, /LICENSES/].map(all),
    );
    const isBundled = (name: string) =>
      imports.includes(`from "${name}`) && !requires.includes(`require("${name}`);
    const bundled = Object.keys(manifest.dependencies ?? {}).filter(isBundled);
    expect(notices.match(/(?<=^# )\S+(?= \d)/gm) ?? []).toEqual(expect.arrayContaining(bundled));
    if (folder === 'core') expect(notices).toMatch(/# jose .*\s+The MIT License/);
  });
});
