import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PAIRS, type Pair } from './http-apps.ts';
import { importFrom } from './release.ts';
import { assertAudited, ISSUER } from './workload.ts';

/** One side of one pair, in a process of its own. It answers each message with the CPU time that it has used. */

const { name, side, jwks } = JSON.parse(process.argv[2] as string);
const pair = PAIRS[name] as Pair;
const { createVerifier, memoryStore } = await importFrom(side === 'peer' ? 'current' : side, 'core');
const store = memoryStore();
const verifier = createVerifier({ issuers: { [ISSUER]: { jwks } }, region: 'GB', store });
const listener = await (side === 'peer' ? pair.peer(jwks.keys[0]) : pair.ours(verifier, side));

const server = createServer({ keepAliveTimeout: 0 }, listener);
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));

process.on('message', async ({ audited }: { audited?: number }) => {
  if (audited !== undefined) await assertAudited(store, audited);
  const { user, system } = process.cpuUsage();
  process.send?.(user + system);
});
process.on('disconnect', () => process.exit());
