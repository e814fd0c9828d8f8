import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import express4Floor from 'express4-floor';
import express5Floor from 'express5-floor';
import fastify5 from 'fastify';
import fastify5Floor from 'fastify5-floor';
import { Hono as Hono4 } from 'hono4';
import { Hono as Hono4Floor } from 'hono4-floor';
import { Hono as Hono5Floor } from 'hono5-floor';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import Koa2Floor from 'koa2-floor';
import Koa3Floor from 'koa3-floor';
import { expressDriver } from '../drivers/express.ts';
import { fastifyDriver } from '../drivers/fastify.ts';
import { honoDriver } from '../drivers/hono.ts';
import { koaDriver } from '../drivers/koa.ts';
import { trpcNodeDriver } from '../drivers/trpc-node.ts';
import { fetchDrivers } from './fetch-drivers.ts';
import { createHost } from './host.ts';

const host = createHost({
  ...fetchDrivers,
  express5: expressDriver(express5),
  express4: expressDriver(express4),
  fastify5: fastifyDriver(fastify5),
  koa3: koaDriver(Koa3),
  koa2: koaDriver(Koa2),
  hono4: honoDriver(Hono4),
  'trpc-node': trpcNodeDriver,
  'express5-floor': expressDriver(express5Floor),
  'express4-floor': expressDriver(express4Floor),
  'fastify5-floor': fastifyDriver(fastify5Floor),
  'koa3-floor': koaDriver(Koa3Floor),
  'koa2-floor': koaDriver(Koa2Floor),
  'hono5-floor': honoDriver(Hono5Floor),
  'hono4-floor': honoDriver(Hono4Floor),
});
const fetchListener = getRequestListener(host.fetch);

// Node's own limit on all headers together is below pctkit's limit on a token.
const server = createServer({ maxHeaderSize: 64 * 1024, keepAliveTimeout: 0 }, (req, res) =>
  (host.appAt(req.url)?.listener ?? fetchListener)(req, res),
);
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
process.stdin.on('end', () => process.exit()).resume();
