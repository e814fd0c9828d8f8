import { defineConfig, type UserConfig } from 'tsdown';
import { bundledLicences } from './scripts/bundled-licences.ts';

/** Jest in CommonJS mode cannot load an ES module, so the CommonJS build carries these inside it. */
const ESM_ONLY = [/^jose/, /^canonicalize/, /^uuid/, /^@noble\//, /^@scure\//];

/** The ES module and CommonJS builds of one package. */
export function library(entry: Record<string, string>): UserConfig[] {
  const shared = {
    entry,
    platform: 'neutral',
    target: 'node20.19',
    dts: true,
    fixedExtension: false,
  } as const;
  const neverBundle = [/^#/, /^node:/];
  return defineConfig([
    { ...shared, format: 'esm', deps: { neverBundle }, plugins: [bundledLicences('LICENSES.esm.txt')] },
    {
      ...shared,
      format: 'cjs',
      deps: { neverBundle, alwaysBundle: ESM_ONLY, onlyBundle: false },
      plugins: [bundledLicences('LICENSES.cjs.txt')],
    },
  ]);
}
