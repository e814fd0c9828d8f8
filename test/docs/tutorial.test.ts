import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { listPackages } from '../../scripts/workspace.ts';
import { oldestNode } from '../packaging/consumer/oldest-node.ts';
import { pack } from '../packaging/consumer/project.ts';
import { PATIENCE, type Place, run, scratchFolder } from '../packaging/consumer/shell.ts';
import { freePort } from '../stores/free-port.ts';
import { ROOT } from './pages.ts';

const scratch = scratchFolder();
let tarballs: Record<string, string>;
let node: string;

beforeAll(async () => {
  [tarballs, node] = await Promise.all([pack(scratch), oldestNode()]);
}, PATIENCE);
afterAll(() => rmSync(scratch, { recursive: true, force: true }), PATIENCE);

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** A page's code blocks, each with the paragraph that leads up to it. */
function blocksOf(markdown: string) {
  const tokens = marked.lexer(markdown).filter(({ type }) => type !== 'space');
  return tokens.flatMap((token, at) =>
    token.type === 'code' ? [{ language: token.lang, code: token.text, lead: tokens[at - 1].raw }] : [],
  );
}

function emptyFolder(name: string): Place {
  mkdirSync(join(scratch, name));
  return { cwd: join(scratch, name), node };
}

/** A package of ours, and those of ours that a registry would bring with it. */
function withDependencies(name: string): string[] {
  const { manifest } = listPackages().find((each) => each.manifest.name === name);
  const ours = Object.keys(manifest.dependencies ?? {}).filter((each) => each in tarballs);
  return [name, ...ours.flatMap(withDependencies)];
}

/** Runs commands as they are written, but with our packages from their tarballs and never from a registry. */
function shell(place: Place, commands: string) {
  const local = commands.replace(/( @pctkit\/\w+)+/, (names) => {
    const needed = new Set(names.trim().split(' ').flatMap(withDependencies));
    return ` --@pctkit:registry=nowhere ${[...needed].map((name) => `'${tarballs[name]}'`).join(' ')}`;
  });
  return run(place, 'sh', '-ec', local.replaceAll('npx ', 'npx --offline '));
}

/** Runs `node FILE` until it has printed something, and gives its Ctrl-C. */
async function inSecondTerminal({ cwd }: Place, command: string) {
  const [, file] = /^node (\S+)$/.exec(command);
  const child = spawn(node, [file], { cwd, env: {}, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  onTestFinished(() => void child.kill('SIGKILL'));
  await Promise.race([once(child.stdout, 'data'), closed]);
  expect(child.exitCode).toBeNull();
  return () => {
    child.kill('SIGINT');
    return closed;
  };
}

test("the README's first program runs as pasted", { timeout: PATIENCE }, async () => {
  const place = emptyFolder('readme');
  const [program, output, commands] = blocksOf(read(ROOT, 'README.md'));
  writeFileSync(join(place.cwd, 'try.mjs'), program.code);
  expect(await shell(place, commands.code)).toContain(`\n${output.code}\n`);
});

test('the tutorial leads from an empty folder to a report', { timeout: PATIENCE }, async () => {
  const place = emptyFolder('tutorial');
  const page = read(ROOT, 'docs/tutorial.md').replaceAll('3000', String(await freePort()));
  let printed = '';
  let stop: () => Promise<unknown>;

  for (const { language, code, lead } of blocksOf(page)) {
    if (lead.includes('Ctrl-C')) await stop();
    if (language === 'js') writeFileSync(join(place.cwd, /Save\s+this\s+as\s+`(.+?)`/.exec(lead)[1]), code);
    else if (language === 'text') expect(printed).toBe(`${code}\n`);
    else if (lead.includes('second terminal')) stop = await inSecondTerminal(place, code);
    else printed = await shell(place, code);
  }

  expect(read(place.cwd, 'checkpoint')).toMatch(/^lab\.example\/audit\n3\n/);
  const report = read(place.cwd, 'report.html');
  for (const text of ['The log verifies', 'purpose_not_allowed', 'data_integrity_failure']) {
    expect(report).toContain(text);
  }
});
