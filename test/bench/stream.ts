import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createVerifier, memoryStore, pctFetch } from '@pctkit/core';
import { printTable } from './measure.ts';
import { ISSUER, USE } from './workload.ts';

const GIB = 1024 ** 3;
const EVENT_SIZE = 16 * 1024;
const IN_STEP = 1000;
const MARKS = [GIB / 4, GIB / 2, GIB];

const megabytes = (sizes: number[]): string => sizes.map((size) => (size / 1e6).toFixed(0)).join(', ');

async function measure(framework: string): Promise<string[]> {
  const plan = { framework, size: EVENT_SIZE, count: GIB / EVENT_SIZE, inStep: IN_STEP };
  const server = fork(new URL('stream-server.ts', import.meta.url), [JSON.stringify(plan)]);
  const [{ port, jwks }] = await once(server, 'message');
  const verifier = createVerifier({ issuers: { [ISSUER]: { jwks } }, region: 'GB', store: memoryStore() });
  const send = pctFetch({ verify: { verifier, ...USE, live: true, bodyTimeoutMs: 30_000 } });

  const start = performance.now();
  const response = await send(`http://127.0.0.1:${port}/`);
  const memory = { server: [] as number[], client: [] as number[] };
  let length = 0;
  let inStep = 0;
  for await (const chunk of response.body as ReadableStream<Uint8Array>) {
    length += chunk.length;
    if (inStep < IN_STEP && length === (inStep + 1) * EVENT_SIZE) server.send(++inStep);
    if (length < (MARKS[memory.client.length] ?? Number.POSITIVE_INFINITY)) continue;
    memory.client.push(process.memoryUsage.rss());
    server.send('memory');
    memory.server.push((await once(server, 'message'))[0]);
  }
  const seconds = (performance.now() - start) / 1000;
  server.disconnect();
  assert.deepEqual([length, response.pct?.decision], [GIB, 'ALLOW']);
  const rate = (1024 / seconds).toFixed(0);
  return [framework, rate, megabytes(memory.server), megabytes(memory.client), `${inStep} of ${IN_STEP}`];
}

printTable('1 GiB of 16 KiB events to a live verifier, with memory after 256, 512 and 1,024 MiB', [
  ['Server', 'MiB/s', 'Server MB', 'Client MB', 'Received before the next was written'],
  await measure('Express'),
  await measure('Hono'),
]);
