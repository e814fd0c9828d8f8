import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import * as forExpress from '@pctkit/express';
import * as forHono from '@pctkit/hono';
import express from 'express';
import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import { benchIssuer } from './workload.ts';

/** One stream's server, in a process of its own. */

const { framework, size, count, inStep } = JSON.parse(process.argv[2] as string);
const issuer = await benchIssuer();
const data = 'a'.repeat(size - 'data: \n\n'.length);

/** The first events each wait for word that the caller has the one before, so any that is held back stops the run. */
async function writeAll(write: () => Promise<unknown>): Promise<void> {
  for (let at = 0; at < count; at++) {
    const received = at < inStep && once(process, 'message');
    await write();
    await received;
  }
}

const listeners: Record<string, RequestListener> = {
  Express: express().get('/', forExpress.issuePct({ issuer }), async (req, res) => {
    req.pct.issue({}, { stream: true });
    res.type('text/event-stream');
    await writeAll(async () => res.write(`data: ${data}\n\n`) || once(res, 'drain'));
    res.end();
  }),
  Hono: getRequestListener(
    new Hono().get('/', forHono.issuePct({ issuer }), (c) => {
      c.var.pct.issue({}, { stream: true });
      return streamSSE(c, (stream) => writeAll(() => stream.writeSSE({ data })));
    }).fetch,
  ),
};

const server = createServer(listeners[framework]).listen(0, '127.0.0.1');
await once(server, 'listening');
process.send?.({ port: (server.address() as AddressInfo).port, jwks: await issuer.jwks() });
process.on('message', (message) => message === 'memory' && process.send?.(process.memoryUsage.rss()));
process.on('disconnect', () => process.exit());
