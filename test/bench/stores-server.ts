import type { AddressInfo } from 'node:net';
import type { Store } from '@pctkit/core';
import express from 'express';
import pg from 'pg';
import { importFrom } from './release.ts';
import type { Question, Setting, Usage } from './stores-rig.ts';
import { assertAudited, USE } from './workload.ts';

/** Express on one store, in a process of its own. It answers each message with what it has used. */

const { build, issuers, path, driver, url, sendsTo }: Setting = JSON.parse(process.argv[2] as string);
const { createIssuer, createVerifier, memoryStore } = await importFrom(build, 'core');
const { requirePct } = await importFrom(build, 'express');
const { postgresStore, sqliteStore } = await importFrom(build, 'sql');

// A busy machine may starve the server for longer than the defaults.
const patience = { timeoutMs: 60_000 };

function openStore(): Store {
  if (url) return postgresStore(new pg.Pool({ connectionString: url }), patience);
  return path ? sqliteStore(path, { driver, ...patience }) : memoryStore();
}

const store = openStore();
const verifier = createVerifier({ issuers, region: 'GB', store, ...patience });
const app = express();

if (sendsTo) {
  const { createEgress } = await import('@pctkit/core/egress');
  const issuer = createIssuer({
    id: 'https://lab.example',
    secret: crypto.randomUUID().repeat(2),
    singleOrganisation: true,
    statusUrl: 'https://lab.example/status/',
    store,
    ...patience,
  });
  const destination = { region: 'GB', action: 'transfer', transformation: 'redaction' } as const;
  const egress = createEgress({ verifier, issuer, destinations: { [sendsTo]: destination } });
  app.post('/run', requirePct({ verifier, egress, ...USE }), express.json(), async (request, response) => {
    const answer = await egress.fetch(sendsTo, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(request.body),
    });
    response.status(answer.status).json(await answer.json());
  });
} else {
  app.post('/run', requirePct({ verifier, ...USE }), express.json(), (request, response) => {
    response.json({ received: request.body.length });
  });
}

const server = app.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
server.keepAliveTimeout = 0;

process.on('message', async ({ audited, collects }: Question) => {
  if (audited !== undefined) await assertAudited(store, audited);
  if (collects) globalThis.gc?.();
  const total = ({ user, system }: NodeJS.CpuUsage): number => user + system;
  const { heapUsed, rss } = process.memoryUsage();
  const usage: Usage = {
    cpu: total(process.cpuUsage()),
    loop: total(process.threadCpuUsage()),
    heapUsed,
    rss,
  };
  process.send?.(usage);
});
process.on('disconnect', () => process.exit());
