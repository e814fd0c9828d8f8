import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bundleWorker, startWorker } from '../runtimes/workerd.ts';
import { CLAIMS, CLINIC, entryOf, json, KEY, publicSet, USE } from './parties.ts';

test('Workers that keep no issuer or verifier share one list, and one copy of it', async () => {
  const statusUrl = `${CLINIC}/status/`;
  const options = { id: CLINIC, key: KEY, defaults: CLAIMS, statusUrl };
  const trust = { jwks: publicSet(KEY), statusUrl, statusMaxAgeMs: 600_000 };
  // Miniflare hands the Worker's every fetch to this function, so nothing is sent.
  const outboundService = vi.fn(({ url }) => worker.dispatchFetch(url));
  const worker = startWorker(await bundleWorker(join(import.meta.dirname, 'worker.ts')), {
    d1Databases: ['CLINIC_DB', 'LAB_DB'],
    bindings: { SETTINGS: JSON.stringify({ options, trust, use: USE, json }) },
    outboundService,
  });
  onTestFinished(() => worker.dispose());
  async function post(path, body?) {
    const response = await worker.dispatchFetch(CLINIC + path, { method: 'POST', body });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }

  const issued = await Promise.all(Array.from({ length: 6 }, () => post('/issue')));
  const codes = () => Promise.all(issued.map(async ({ token }) => (await post('/verify', token)).code));
  expect(new Set(issued.map((each) => entryOf(each).uri)).size).toBe(1);
  expect(await codes()).toEqual(Array(6).fill(undefined));
  expect(outboundService).toHaveBeenCalledOnce();

  await post('/withdraw');
  expect((await post('/sync')).tokens.toSorted()).toEqual(
    issued.map(({ claims }) => claims.pct_id).toSorted(),
  );
  expect(await codes()).toEqual(Array(6).fill('token_withdrawn'));
});
