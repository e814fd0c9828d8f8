import { readdirSync, readFileSync } from 'node:fs';

const CORE = '^packages/core/src';
const inWings = (...wings) => `${CORE}/(?:${wings.join('|')})/`;

/** What each of core's wings may import, besides itself. */
const BELOW = {
  base: [],
  keys: ['base'],
  guard: ['base', 'keys'],
  audit: ['base', 'keys'],
  pct: ['base', 'keys', 'guard', 'audit'],
  entries: ['base', 'keys', 'guard', 'audit', 'pct'],
};

/** What each package may import, besides core. */
const BUILDS_ON = {
  drs: ['did'],
  pcap: ['did'],
  cli: ['did', 'drs', 'pcap', 'sql'],
};

/** The names by which a package can be imported, such as `@pctkit/core/guard`. */
function entriesOf(folder) {
  const manifest = new URL(`packages/${folder}/package.json`, import.meta.url);
  const { name, exports } = JSON.parse(readFileSync(manifest, 'utf8'));
  return Object.keys(exports).map((subpath) => `^${name}${subpath.slice(1)}$`);
}

const packages = readdirSync(new URL('packages', import.meta.url)).filter((name) => !name.startsWith('.'));

const rules = [
  ...Object.entries(BELOW).map(([wing, below]) => ({
    name: `${wing}-imports-downwards`,
    comment: `${wing}/ may import only ${[wing, ...below].join(', ')}. Move what it needs down, or pass it in.`,
    from: { path: inWings(wing) },
    to: { path: CORE, pathNot: inWings(wing, ...below) },
  })),
  {
    name: 'core-has-only-wings',
    comment: 'Put the file in one of the wings of CONTRIBUTING.md.',
    from: { path: CORE, pathNot: inWings(...Object.keys(BELOW)) },
    to: {},
  },
  {
    name: 'no-circle-of-folders',
    comment: 'Move what both folders need into the lower one.',
    scope: 'folder',
    from: { path: '^packages/' },
    to: { circular: true },
  },
  // The rule above counts a subfolder as part of its parent. These two keep imports between them one-way.
  {
    name: 'a-wing-builds-on-its-own-files',
    comment: "A wing's folders import its loose files, and not the reverse. Move this file into a folder.",
    from: { path: `(${CORE}/[^/]+)/[^/]+$` },
    to: { path: '^$1/[^/]+/' },
  },
  {
    name: 'a-subfolder-serves-its-parent',
    comment: 'Inside a wing, a folder imports its subfolders, and not the reverse. Pass in what this needs.',
    from: { path: `(${CORE}/[^/]+/[^/]+)/[^/]+/` },
    to: { path: '^$1/[^/]+$' },
  },
  {
    name: 'no-path-into-another-package',
    comment: 'Import another package by its name.',
    from: { path: '^packages/([^/]+)/' },
    to: { path: '^packages/', pathNot: '^packages/$1/' },
  },
  ...packages.map((name) => {
    const below = ['core', ...(BUILDS_ON[name] ?? [])].filter((other) => other !== name);
    return {
      name: `${name}-points-towards-core`,
      comment: `Of pctkit's packages, ${name} may import the public exports of: ${below.join(', ') || 'none'}.`,
      from: { path: `^packages/${name}/` },
      to: { path: '^@pctkit/', ...(below.length > 0 && { pathNot: below.flatMap(entriesOf) }) },
    };
  }),
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    // TypeScript 7 has no parser for other tools to call.
    parser: 'swc',
    // A test may use a package as its users do, from above.
    exclude: '\\.test\\.ts$',
    doNotFollow: 'node_modules',
    // With no condition to match, a package is known by its name, whether or not it has been built.
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: [] },
  },
};
