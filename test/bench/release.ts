import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const RELEASE = 'ab863f7';
const ROOT = join(import.meta.dirname, '../..');

/** Machines differ more than versions do, so the last release runs beside this code. */
export const BUILDS = ['current', 'release'] as const;
export type Build = (typeof BUILDS)[number];

interface Packages {
  core: typeof import('@pctkit/core');
  express: typeof import('@pctkit/express');
  sql: typeof import('@pctkit/sql');
}

/** A built checkout of the release: `PCTKIT_RELEASE`, or one that is made on first use. */
export function releaseFolder(): string {
  if (process.env.PCTKIT_RELEASE) return process.env.PCTKIT_RELEASE;
  const folder = join(homedir(), '.cache', `pctkit-${RELEASE}`);
  const done = join(folder, 'built');
  if (existsSync(done)) return folder;

  console.log(`Building the release ${RELEASE}, once.`);
  rmSync(folder, { recursive: true, force: true });
  const run = (cwd: string, command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  run(ROOT, 'git', 'clone', '--quiet', '--no-checkout', '.', folder);
  run(folder, 'git', 'checkout', '--quiet', RELEASE);
  run(folder, 'pnpm', 'install', '--frozen-lockfile');
  run(folder, 'pnpm', 'build');
  mkdirSync(done);
  return folder;
}

export const importFrom = <Name extends keyof Packages>(build: Build, name: Name): Promise<Packages[Name]> =>
  import(
    build === 'current'
      ? `@pctkit/${name}`
      : pathToFileURL(join(releaseFolder(), 'packages', name, 'dist/index.js')).href
  );
