import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './pages.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const sections = read('docs/refusals.md').split(/^## /m);

/** The status of each code that has a cause and a fix under one of the headings. */
function documented(...headings) {
  const text = sections.filter((section) => headings.includes(section.split('\n')[0])).join('');
  const rows = text.matchAll(/^\| `(\w+)` +\| (\d{3}) +\| [^|\s][^|]+\| [^|\s][^|]+\|$/gm);
  return Object.fromEntries([...rows].map(([, code, status]) => [code, Number(status)]));
}

/** The tables of codes are not exported, so they are read from the source. */
function declared(path) {
  const entries = [...read(path).matchAll(/^ {2}(\w+): (\d{3}),/gm)];
  expect(entries).not.toEqual([]);
  return Object.fromEntries(entries.map(([, code, status]) => [code, Number(status)]));
}

test.each([
  ['core', 'PCT', 'Egress'],
  ['drs', 'DRS'],
  ['pcap', 'PCAP'],
])(
  'the page of refusals has each code of @pctkit/%s with its status, and no other',
  (folder, ...headings) => {
    const shared = folder === 'core' ? {} : documented('Any guard');
    const [table] = globSync(`packages/${folder}/src/**/refusal/codes.ts`, { cwd: ROOT });
    const codes = { ...shared, ...declared(table) };
    expect(documented(...headings, 'Any guard')).toEqual(codes);
  },
);

test('the page of refusals has each code that any package throws by name', () => {
  const listed = documented(...sections.map((section) => section.split('\n')[0]));
  const thrown = globSync('packages/*/src/**/*.ts', { cwd: ROOT })
    .filter((path) => !path.endsWith('.test.ts'))
    .flatMap((path) => [...read(path).matchAll(/new PctError\(\s*'(\w+)'/g)].map(([, code]) => code));
  expect(thrown).toContain('caller_not_local');
  expect(thrown.filter((code) => !(code in listed))).toEqual([]);
});
