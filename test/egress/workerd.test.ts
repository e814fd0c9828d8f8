import { fileURLToPath } from 'node:url';
import { createTestKit } from '@pctkit/core/testing';
import { expect, onTestFinished, test } from 'vitest';
import { bundleWorker, startWorker } from '../runtimes/workerd.ts';
import { receiver, redirecting } from './servers.ts';
import { ABROAD, HOME, MAY_TRAVEL } from './setting.ts';

const script = await bundleWorker(fileURLToPath(new URL('worker.ts', import.meta.url)));

/** A Worker that sends each request's id to a door at home, which redirects to a model abroad. */
async function start(compatibilityFlags) {
  const model = await receiver(({ text }, res) => res.end(`got ${text}`));
  const door = await redirecting(307, model.origin);
  const { issuer, post } = await createTestKit();
  const bindings = {
    issuers: { [issuer.id]: { jwks: await issuer.jwks() } },
    destinations: { [door.origin]: HOME, [model.origin]: ABROAD },
  };
  const worker = startWorker(script, { compatibilityFlags, bindings });
  onTestFinished(() => worker.dispose());
  async function ask(path, id) {
    const init = await post({ to: door.origin, id }, id % 2 === 0 ? MAY_TRAVEL : {});
    return (await worker.dispatchFetch(`http://localhost/${path}`, init)).text();
  }
  return { ask, model };
}

test('on workerd, 200 requests at once each hold their own token, and a redirect is decided anew', async () => {
  const { ask, model } = await start(['nodejs_compat']);
  const ids = Array.from({ length: 200 }, (_, id) => id);
  expect(await Promise.all(ids.map((id) => ask('ambient', id)))).toEqual(
    ids.map((id) => (id % 2 === 0 ? `got ${id}` : 'region_not_allowed')),
  );
  expect([await ask('open', 0), model.begun]).toEqual(['nothing_held', 100]);
});

test('with no AsyncLocalStorage, fetchFor works and the ambient form says what it needs', async () => {
  const { ask, model } = await start([]);
  expect([await ask('explicit', 0), await ask('explicit', 1)]).toEqual(['got 0', 'region_not_allowed']);
  expect(await ask('ambient', 0)).toContain('nodejs_compat');
  expect([await ask('open', 0), model.begun]).toEqual(['nothing_held', 1]);
});
