// One of the three services, with its own database and keys. Its parent gives it addresses, the time and orders.
import { getRequestListener } from '@hono/node-server';
import { createKeyRegistry, generateKey, syncWithdrawals } from '@pctkit/core';
import { sqliteStore } from '@pctkit/sql';
import { createGateway } from '../../examples/three-services/gateway.ts';
import { openPort } from '../../examples/three-services/port.ts';
import { createProcessor } from '../../examples/three-services/processor.ts';
import { createSource } from '../../examples/three-services/source.ts';

const [role, path, start] = process.argv.slice(2);
let now = Number(start);
let verifier: ReturnType<typeof createProcessor>['verifier'];
const { url, serve } = await openPort();
const own = { url, store: sqliteStore(path), clock: () => now };

const APPS = {
  async source() {
    const registry = createKeyRegistry({ clock: own.clock });
    await registry.rotate();
    return createSource({ ...own, registry });
  },
  async processor(urls) {
    const lab = createProcessor({ ...urls, ...own, key: await generateKey() });
    verifier = lab.verifier;
    return lab.app.callback();
  },
  gateway: (urls) => getRequestListener(createGateway({ ...urls, ...own }).fetch),
};

const ORDERS = {
  start: async (urls) => serve(await APPS[role](urls)),
  skip(ms) {
    now += ms;
  },
  sync: () => syncWithdrawals({ verifier }),
};

process.on('message', async ([order, argument]) => process.send({ result: await ORDERS[order](argument) }));
process.on('disconnect', () => process.exit());
process.send({ result: url });
