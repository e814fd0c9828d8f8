import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

// In bytes, minified and gzipped, Hono aside. It is just above the real size, so that no growth goes unseen.
const CEILING = 71_000;

const WORKER = `
  import { createVerifier, memoryStore } from '@pctkit/core';
  import { requirePct } from '@pctkit/hono';
  import { Hono } from 'hono';

  const store = memoryStore();
  const options = (c) => ({
    verifier: createVerifier({ issuers: { [c.env.ISSUER]: { jwks: c.env.JWKS } }, region: 'GB', store }),
    action: 'process',
    purpose: 'clinical_care',
  });
  export default new Hono().post('/', requirePct(options), (c) => c.json(c.var.pct.claims));
`;

test('a Worker with @pctkit/hono and a verifier stays under its ceiling', async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: WORKER, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    // Wrangler's own settings.
    target: 'es2024',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['hono'],
    // As in an installed package: the workspace's own tsconfig would swap in sources, and count some modules twice.
    tsconfigRaw: {},
    metafile: true,
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  const largest = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .sort(([, a], [, b]) => b.bytesInOutput - a.bytesInOutput)
    .slice(0, 12)
    .map(([path, { bytesInOutput }]) => `${bytesInOutput} ${path.replace(/.*node_modules\//, '')}`);

  console.log(`The Worker is ${size} bytes.`);
  expect(outputFiles[0].text).toContain('data_integrity_failure');
  // What an issuer, a registry or a client alone needs.
  expect(outputFiles[0].text).not.toMatch(/createIssuer:|retired_at|pctkit-checkpoint|pctFetch:/);
  // What reads a body from a Node stream.
  expect(outputFiles[0].text).not.toContain('_readableState');
  expect(size, `The largest parts, in bytes before gzip:\n${largest.join('\n')}\n`).toBeLessThanOrEqual(
    CEILING,
  );
});
