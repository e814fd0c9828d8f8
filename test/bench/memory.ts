import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createIssuer, memoryStore, type Store, withdraw } from '@pctkit/core';
import { linkRecord, newChain } from '@pctkit/core/audit';
import { statusHandler } from '@pctkit/core/node';
import { postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { encodePost } from './http-client.ts';
import { printTable } from './measure.ts';
import { type Place, withRig } from './stores-rig.ts';
import { CLAIMS, ISSUER, recordsOfSize } from './workload.ts';

/**
 * Each request has a token, a subject and a status entry of its own. Its handler sends the body on through egress,
 * with a derived token. In each step this process withdraws some subjects, whom the server must then refuse.
 */

const STEPS = 10;
const REQUESTS_IN_STEP = process.argv.includes('--short') ? 500 : 20_000;
const WITHDRAWN_IN_STEP = 20;
const STORE = process.argv.includes('--postgres') ? 'PostgreSQL' : 'SQLite, node:sqlite';
/** From the second step on, by when the caches are full. A leak of 30 bytes a request exceeds it. */
const MOST_GROWTH_MB = 4;

const json = recordsOfSize(1024);
const body = Buffer.from(JSON.stringify(json));
// Signing 200,000 tokens with RSA would take longer than the rest of the run.
const shared = { secret: crypto.randomUUID().repeat(2), singleOrganisation: true } as const;

const partner = createServer({ keepAliveTimeout: 0 });
await once(partner.listen(0, '127.0.0.1').unref(), 'listening');
const sendsTo = `http://127.0.0.1:${(partner.address() as AddressInfo).port}`;
const statusUrl = `${sendsTo}/status/`;
// The issuer needs its status entries, and not its records.
const store: Store = { ...memoryStore(), append: async (entry) => linkRecord(entry, newChain()) };
const issuer = createIssuer({ id: ISSUER, defaults: CLAIMS, ttl: 86_400, store, statusUrl, ...shared });
const serveStatus = statusHandler(issuer);
let received = 0;
partner.on('request', (request, response) => {
  if (request.method === 'GET') return serveStatus(request, response);
  if (request.headers['pct-token']) received++;
  request.resume().on('end', () => response.end('{"ok":true}'));
});

async function requestsOf(subjects: string[]): Promise<Buffer[]> {
  const requests: Buffer[] = [];
  for (const subject_id of subjects) {
    const { token } = await issuer.issue({ json, claims: { subject_id } });
    requests.push(encodePost(`PCT-Token: ${token}`, body));
  }
  return requests;
}

async function withdrawAll({ path, url }: Place, subjects: string[]): Promise<void> {
  const pool = url ? new pg.Pool({ connectionString: url }) : undefined;
  const patience = { timeoutMs: 60_000 };
  const store = pool ? postgresStore(pool, patience) : sqliteStore(path as string, patience);
  for (const subjectId of subjects) await withdraw({ store, issuer: ISSUER, subjectId, ...patience });
  await store.close();
  await pool?.end();
}

await withRig(async ({ places, serve }) => {
  const place = await (places[STORE] ?? assert.fail(`${STORE} is not installed.`))();
  const server = await serve({
    build: 'current',
    issuers: { [ISSUER]: { ...shared, statusUrl } },
    sendsTo,
    ...place,
  });
  const megabytes = (bytes: number): number => bytes / 2 ** 20;
  const rows = [['Requests', 'Heap after GC, MB', 'Whole process, MB']];
  const heaps: number[] = [];

  for (let step = 1; step <= STEPS; step++) {
    const subjects = Array.from({ length: REQUESTS_IN_STEP }, (_, at) => `patient:${step}-${at}`);
    const requests = await requestsOf(subjects);
    await withdrawAll(place, subjects.slice(0, WITHDRAWN_IN_STEP));
    await server.send(requests.slice(0, WITHDRAWN_IN_STEP), {
      check: (response) => assert.match(response, /^HTTP\/1.1 401.*token_withdrawn/s),
    });
    await server.send(requests.slice(WITHDRAWN_IN_STEP));
    const { heapUsed, rss } = await server.ask({ collects: true });
    heaps.push(megabytes(heapUsed));
    rows.push([String(step * REQUESTS_IN_STEP), megabytes(heapUsed).toFixed(1), megabytes(rss).toFixed(0)]);
  }

  assert.equal(received, STEPS * (REQUESTS_IN_STEP - WITHDRAWN_IN_STEP), 'only what was allowed went on');
  printTable(`The server's memory on ${STORE}, with distinct tokens, withdrawal and egress`, rows);
  const growth = (heaps.at(-1) as number) - (heaps[1] as number);
  assert(growth < MOST_GROWTH_MB, `the heap grew by ${growth.toFixed(1)} MB`);
}).finally(() => partner.closeAllConnections());
