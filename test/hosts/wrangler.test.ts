import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createKeyRegistry, createVerifier, memoryStore } from '@pctkit/core';
import { marked } from 'marked';
import { expect, onTestFinished, test } from 'vitest';
import { expectProblem, RECORD, setUp } from '../frameworks/setup.ts';
import { ROOT, start } from './process.ts';

const USE = { action: 'process', purpose: 'clinical_analytics' };
const blocks = marked.lexer(readFileSync(join(ROOT, 'docs/edge.md'), 'utf8'));
const block = (language) => blocks.find(({ lang }) => lang === language).text;

// The banner is what looks for a newer version.
const OFFLINE = {
  CI: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: 'true',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_SEND_METRICS: 'false',
};

/** Puts the manual's files in an empty folder, and runs its commands there. */
async function followManual(worker) {
  const cwd = mkdtempSync(join(tmpdir(), 'pctkit-wrangler-'));
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of ['@pctkit', 'hono'])
    symlinkSync(join(ROOT, 'test/node_modules', name), join(cwd, 'node_modules', name));

  const kit = await setUp({ claims: { allowed_purposes: [USE.purpose] } });
  write(
    'index.ts',
    `${worker.replace('https://clinic.example', kit.issuer.id)}\nconst summarise = ({ visit }) => ({ visit });`,
  );
  write('wrangler.json', block('json'));
  write('clinic-jwks.json', JSON.stringify(await kit.issuer.jwks(), null, 2));
  const steps = block('sh')
    .replace('npx pctkit', 'node "$PCTKIT"')
    .replace(
      'npx wrangler dev',
      'wrangler dev --ip 127.0.0.1 --port 0 --inspector-ip 127.0.0.1 --inspector-port 0',
    );
  const env = { ...OFFLINE, HOME: cwd, PCTKIT: join(ROOT, 'packages/cli/dist/bin.js') };
  const server = start('sh', ['-ec', steps], { cwd, env });
  onTestFinished(async () => {
    await server.stop();
    rmSync(cwd, { recursive: true });
  });
  const url = `${await server.printed(/Ready on (http:\/\/127\.0\.0\.1:\d+)\s/)}/summary`;
  return { url, server, init: await kit.post(RECORD), saved: readFileSync(join(cwd, 'lab-keys.json')) };
}

test("the manual's Worker verifies, and signs with the file that pctkit keys new wrote", async () => {
  const { url, init, saved } = await followManual(block('ts'));
  const response = await fetch(url, init);
  const data = await response.text();
  expect([response.status, data]).toEqual([200, '{"visit":17}']);

  const issuers = { 'https://lab.example': { jwks: createKeyRegistry({ saved }).jwks() } };
  const verifier = createVerifier({ issuers, region: 'GB', store: memoryStore() });
  const token = response.headers.get('pct-token');
  expect((await verifier.verify({ token, json: JSON.parse(data), ...USE })).decision).toBe('ALLOW');
  await expectProblem(await fetch(url, { ...init, body: '{}' }), 403, 'data_integrity_failure');
});

test('a Worker that passes that file as "key" is told the line to write', async () => {
  const line = 'registry: createKeyRegistry({ saved: env.LAB_KEYS })';
  const { url, init, server } = await followManual(block('ts').replace(line, 'key: env.LAB_KEYS'));
  expect((await fetch(url, init)).status).toBe(500);
  expect(await server.printed(/(createIssuer: .*)\n/)).toContain('registry: createKeyRegistry({ saved: ');
});
