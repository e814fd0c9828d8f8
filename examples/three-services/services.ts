import { getRequestListener } from '@hono/node-server';
import {
  type Clock,
  createKeyRegistry,
  generateKey,
  type KeyRegistry,
  memoryStore,
  type Store,
  type Verifier,
} from '@pctkit/core';
import { type Client, createClient } from './client.ts';
import { createGateway } from './gateway.ts';
import { openPort } from './port.ts';
import { createProcessor } from './processor.ts';
import { createSource } from './source.ts';

export interface Services extends Client {
  /** The clinic's keys. */
  registry: KeyRegistry;
  clinicStore: Store;
  labStore: Store;
  gatewayStore: Store;
  labVerifier: Verifier;
  close(): void;
}

/** Starts all three. They share no key and no store. */
export async function startServices(clock: Clock = Date.now): Promise<Services> {
  const [source, processor, gateway] = await Promise.all([openPort(), openPort(), openPort()]);
  const urls = { sourceUrl: source.url, processorUrl: processor.url, gatewayUrl: gateway.url };
  const [clinicStore, labStore, gatewayStore] = [memoryStore(), memoryStore(), memoryStore()];

  const registry = createKeyRegistry({ clock });
  await registry.rotate();
  source.serve(createSource({ url: source.url, registry, store: clinicStore, clock }));
  const lab = createProcessor({
    ...urls,
    url: processor.url,
    key: await generateKey(),
    store: labStore,
    clock,
  });
  processor.serve(lab.app.callback());
  gateway.serve(getRequestListener(createGateway({ ...urls, store: gatewayStore, clock }).fetch));

  return {
    ...createClient(urls),
    registry,
    clinicStore,
    labStore,
    gatewayStore,
    labVerifier: lab.verifier,
    close() {
      for (const server of [source, processor, gateway]) server.close();
    },
  };
}
