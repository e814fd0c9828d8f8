import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { enforcementHandler } from '@pctkit/cli/node';
import { createVerifier, memoryStore } from '@pctkit/core';
import { drsGuard } from '@pctkit/drs';
import { guard, keepRawBody, requirePct } from '@pctkit/express';
import * as forHono from '@pctkit/hono';
import * as forTrpc from '@pctkit/trpc';
import { withPct } from '@pctkit/trpc/node';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import express from 'express';
import { Hono } from 'hono';

/** Serves each kind of route that reads a body before a signature, under the default limits, on a port of its own. */

const { id, jwks, use, token, root, toolServer } = JSON.parse(process.argv[2]);
const audit = { store: memoryStore(), timeoutMs: 100_000 };
const verifier = createVerifier({ issuers: { [id]: { jwks } }, region: 'GB', ...audit });
const route = (place?) => ({ verifier, ...use, token: place ?? 'header' });
const served = (_req, res) => res.json('served');

const t = initTRPC.create({ isDev: false });
const run = t.procedure.use(forTrpc.requirePct(route('envelope'))).mutation(() => 'served');
const runList = t.procedure.use(forTrpc.requirePct(route('envelopes'))).mutation(() => 'served');
const router = t.router({ run });

const listeners = {
  memory: (_req, res) =>
    res.end(
      JSON.stringify({
        peak: process.resourceUsage().maxRSS * 1024,
        held: globalThis[Symbol.for('pctkit.budget')]?.used ?? 0,
      }),
    ),
  header: express().use(requirePct(route()), served),
  envelope: express().use(requirePct(route('envelope')), served),
  'envelope on Hono': getRequestListener(
    new Hono().post('/run', forHono.requirePct(route('envelope')), (c) => c.json('served')).fetch,
  ),
  list: express().use(requirePct(route('envelopes')), served),
  'list on tRPC': withPct((req, res, context) =>
    createHTTPHandler({ router: t.router({ run: runList }), createContext: () => context })(req, res),
  ),
  'look-up': express().use(requirePct(route(() => token)), served),
  MCP: express().use(guard(drsGuard({ transport: 'mcp', roots: [root], toolServer, ...audit })), served),
  'tRPC on Node': withPct((req, res, context) =>
    createHTTPHandler({ router, createContext: () => context })(req, res),
  ),
  'tRPC on fetch': getRequestListener(
    forTrpc.withPct((req, context) =>
      fetchRequestHandler({ endpoint: '/', req, router, createContext: () => context }),
    ),
  ),
  'enforcement API': enforcementHandler({ verifier }),
  // As an upload parser does, this one keeps nothing in memory itself.
  keepRawBody: express().use(
    keepRawBody(),
    (req, _res, next) => req.on('end', next).resume(),
    requirePct(route()),
    served,
  ),
};

const ports = {};
for (const [name, listener] of Object.entries(listeners)) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  ports[name] = server.address().port;
}
console.log(JSON.stringify(ports));
process.stdin.on('end', () => process.exit()).resume();
