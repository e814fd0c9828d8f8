import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { bundleWorker, startWorker } from './workerd.ts';

const script = await bundleWorker(fileURLToPath(new URL('uncached-worker.ts', import.meta.url)));

test.each(['2024-01-01', '2026-01-01'])('a Worker of %s fetches past caches, and reads Age', async (date) => {
  // Miniflare hands the Worker's every fetch to this function, so nothing is sent.
  const outboundService = ({ headers }) =>
    new Response(headers.get('cache-control'), { headers: { age: '7' } });
  const worker = startWorker(script, { compatibilityDate: date, outboundService });
  onTestFinished(() => worker.dispose());
  const response = await worker.dispatchFetch('http://localhost/');
  expect(await response.json()).toEqual({ sent: 'no-cache', ageMs: 7000 });
});
