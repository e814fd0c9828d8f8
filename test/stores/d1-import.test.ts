import { join } from 'node:path';
import { memoryStore } from '@pctkit/core';
import { exportSigchain } from '@pctkit/pcap';
import { expect, it, onTestFinished } from 'vitest';
import { grantIn, owner } from '../pcap/parties.ts';
import { bundleWorker, startWorker } from '../runtimes/workerd.ts';

it('imports a sigchain of 8,500 grants in a Worker', async () => {
  const source = memoryStore();
  for (let n = 0; n < 8500; n++) await grantIn(source);
  const script = await bundleWorker(join(import.meta.dirname, 'import-worker.ts'));
  const miniflare = startWorker(script, { d1Databases: ['DB'] });
  onTestFinished(() => miniflare.dispose());

  const body = JSON.stringify(await exportSigchain(source, owner.did));
  const send = async () => (await fetch(await miniflare.ready, { method: 'POST', body })).json();
  expect(await send()).toMatchObject({ added: 8500, length: 8500 });
  expect(await send()).toMatchObject({ added: 0, length: 8500 });
});
