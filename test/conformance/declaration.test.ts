import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ALL_TARGETS } from './harness/targets.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const page = read('README.md');

/** The rows of every table whose last column is "Test". */
const rows = page
  .split('\n\n')
  .filter((block) => /^\|.*\| Test +\|\n/.test(block))
  .flatMap((table) => table.trim().split('\n').slice(2))
  .map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

function pathOf(file) {
  const [folder, name] = file.split('/');
  if (folder === 'cli') return `../../packages/cli/test/${name}.test.ts`;
  return folder === 'stores' ? `../stores/contract/${name}.ts` : `cases/${file}.test.ts`;
}

/** The titles of a file's tests. It is compiled first, so that one in a comment does not count. */
function rulesIn(file) {
  const { code } = transformSync(read(pathOf(file)), { loader: 'ts', charset: 'utf8' });
  return [...code.matchAll(/^ *(?:rule|test|it|\]\))\(\s*"([^"]+)"/gm)].map(([, title]) => title);
}

test('every test that the declaration names exists', () => {
  const named = rows.flatMap((cells) => cells.at(-1).split(/(?<=`); /));
  const files = Map.groupBy(named, (name) => name.split(':')[0]);
  const existing = [...files.keys()].flatMap((file) => rulesIn(file).map((title) => `${file}: \`${title}\``));
  expect(named.length).toBeGreaterThan(80);
  expect(named.filter((name) => !existing.includes(name))).toEqual([]);
});

test('the declaration covers every part of sections 4 to 8 that has a requirement', () => {
  const requirements = rows.filter(([, level]) => level === 'MUST' || level === 'SHOULD');
  const covered = new Set(requirements.flatMap(([sections]) => sections.split(', ')));
  expect([...covered].sort().join(' ')).toBe(
    '4.2 4.3 4.4 4.5 4.6 4.7 5.1 5.2 5.3 5.4 5.5 5.6 5.7 5.8.2 5.8.3 5.8.4 5.8.5 5.8.6 5.8.7 5.9 6.1 6.2 6.3 7.1 7.2 7.3 8.1 8.2',
  );
});

test('each deviation that is declared has a test', () => {
  const declared = read('../../docs/conformance.md').match(/^\d+(?=\. )/gm);
  expect(rows.filter((cells) => cells.length === 2).map(([number]) => number)).toEqual(declared);
});

test('the declaration names every target', () => {
  expect(ALL_TARGETS.filter(({ name }) => !page.includes(`\`${name}\``))).toEqual([]);
});
