import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { expectProblem, RECORD, setUp } from '../frameworks/setup.ts';
import { start } from './process.ts';

/** Serves the function as `vercel dev` does. */
async function serveFunction(kit, buildEnv) {
  const script = fileURLToPath(import.meta.resolve('@vercel/node/dist/dev-server.mjs'));
  const env = {
    ISSUERS: JSON.stringify({ [kit.issuer.id]: { jwks: await kit.issuer.jwks() } }),
    VERCEL_DEV_ENTRYPOINT: 'vercel/summary.mjs',
    VERCEL_DEV_BUILD_ENV: JSON.stringify(buildEnv),
  };
  const server = start(process.execPath, [script], { cwd: import.meta.dirname, env });
  onTestFinished(server.stop);
  return `http://127.0.0.1:${await server.printed(/port: (\d+)\s/)}/api/summary`;
}

test("behind Vercel's helpers, the refusal names the variable that turns them off", async () => {
  const kit = await setUp();
  const url = await serveFunction(kit, {});
  const init = await kit.post(RECORD);
  for (const body of [init.body, '{}', '{'])
    await expectProblem(await fetch(url, { ...init, body }), 500, 'body_unavailable', /NODEJS_HELPERS=0/);
});

test('with NODEJS_HELPERS=0 the body is verified, and then parsed', async () => {
  const kit = await setUp();
  const url = await serveFunction(kit, { NODEJS_HELPERS: '0' });
  const init = await kit.post(RECORD);
  expect(await (await fetch(url, init)).json()).toEqual(RECORD);
  await expectProblem(await fetch(url, { ...init, body: '{}' }), 403, 'data_integrity_failure');
});
