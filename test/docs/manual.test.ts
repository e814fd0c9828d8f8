import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { brokenLinks } from './links.ts';
import { parsePage, ROOT, readManual } from './pages.ts';
import { extractSnippets } from './snippets.ts';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const faulty = parsePage(
  'docs/faulty.md',
  [
    '# Faulty\n[a](absent.md) [b](#absent) [c](#faulty) [d](../LICENSE)\n',
    '<!-- given\ndeclare const age: number;\n-->\n',
    fence('ts', 'const { decision: verdict } = await verifier.verify({ token });'),
    fence('ts', 'age.toFixed(verdict);'),
    fence('ts run', 'age;'),
  ].join('\n'),
);

const pages = readManual();
const snippets = extractSnippets([...pages, faulty]);
const typeErrors = snippets.typeErrors();
afterAll(async () => {
  await typeErrors;
  snippets.remove();
});

const errorsOn = async ({ path }) => (await typeErrors).filter((error) => error.startsWith(`${path}:`));

describe('the manual', { timeout: 300_000 }, () => {
  for (const page of pages) {
    test(`${page.path}: its snippets type-check`, async () => expect(await errorsOn(page)).toEqual([]));
    test(`${page.path}: its links resolve`, () => expect(brokenLinks(page)).toEqual([]));

    for (const { file, code } of page.listings) {
      test(`${page.path}: it shows ${file} as it is`, () => {
        expect(`${code}\n`).toBe(readFileSync(join(ROOT, file), 'utf8'));
      });
    }

    for (const program of page.snippets.filter(({ kind }) => kind === 'program')) {
      test(`${page.path}: the program at line ${program.line} prints what the page says`, async () => {
        expect(await snippets.outputOf(page, program)).toBe(program.output ?? '');
      });
    }
  }

  test('the README links to every page under docs', () => {
    const { links } = pages.find(({ path }) => path === 'README.md');
    const paths = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'));
    expect(paths.filter((path) => !links.includes(path))).toEqual([]);
  });

  test('the compiler has no error outside a page', async () => {
    expect((await typeErrors).filter((error) => !/^\S+\.md:\d+:/.test(error))).toEqual([]);
  });

  test('a faulty page is caught, at its own lines', async () => {
    expect((await errorsOn(faulty)).map((error) => error.split(':')[1]).sort()).toEqual(['13', '17', '9']);
    expect(brokenLinks(faulty)).toEqual(['absent.md', '#absent']);
    await expect(snippets.outputOf(faulty, faulty.snippets[3])).rejects.toThrow('age is not defined');
  });
});
