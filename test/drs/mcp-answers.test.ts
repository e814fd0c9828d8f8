import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { createIssuer, generateKey, memoryStore } from '@pctkit/core';
import { drsFetch, drsGuard } from '@pctkit/drs';
import { guard, issuePct } from '@pctkit/express';
import * as forHono from '@pctkit/hono';
import compression from 'compression';
import express from 'express';
import { Hono } from 'hono';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../examples/listen.ts';
import { CLAIMS } from '../bench/workload.ts';
import { callerOf, TRUST } from './parties.ts';

const ANSWER = JSON.stringify({ jsonrpc: '2.0', id: 1, result: { task: { taskId: 'a' } } });
const EVENT = `data: ${ANSWER}\n\n`;
const issuer = createIssuer({ id: 'https://clinic.example', key: await generateKey(), defaults: CLAIMS });

const onExpress =
  (answer, before = []) =>
  (gate) =>
    express().use(...before, guard(gate), (req, res) =>
      req.drsMcp.calls.length > 0 ? answer(res, req) : res.json({}),
    );
const endless = (c) =>
  c.body(new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from(EVENT)) }), 200, {
    'content-type': 'text/event-stream',
  });

async function begin(makeApp, extendLog) {
  const real = memoryStore();
  const store = new Proxy(real, {
    get: (_, name) =>
      name === 'extendLog'
        ? (...values) => extendLog(() => real.extendLog(...values))
        : real[name]?.bind(real),
  });
  const { url, close } = await listen(makeApp(drsGuard({ ...TRUST, transport: 'mcp', store })));
  onTestFinished(close);
  const fetch = drsFetch({ ...(await callerOf({})), transport: 'mcp' });
  const send = (method, params) =>
    fetch(url, { method: 'POST', body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }) });
  const reader = (await send('tools/call', { name: 'slow' })).body.getReader();
  const first = Buffer.from((await reader.read()).value).toString();
  return {
    first,
    poll: async () => (await (await send('tasks/get', { taskId: 'a' })).json()).error?.data.code,
  };
}

test.each(
  Object.entries({
    JSON: onExpress((res) => res.type('json').send(ANSWER)),
    'JSON of a declared length that never ends': onExpress((res) =>
      res.writeHead(200, { 'content-length': ANSWER.length }).write(ANSWER),
    ),
    'compressed JSON': onExpress((res) => res.set('content-encoding', 'gzip').end(gzipSync(ANSWER))),
    'JSON with a token': onExpress(
      (res, req) => {
        req.pct.issue({ subject_id: 'visit:17' });
        res.type('json').send(ANSWER);
      },
      [issuePct({ issuer })],
    ),
    'an open stream': onExpress((res) => res.type('text/event-stream').write(EVENT)),
    'an open stream under compression': onExpress(
      (res) => {
        res.type('text/event-stream').write(EVENT);
        res.flush();
      },
      [compression({ threshold: 0 })],
    ),
    'an open stream on Hono': (gate) =>
      getRequestListener(
        new Hono().post('/', forHono.guard(gate), (c) => (c.var.drsMcp.calls[0] ? endless(c) : c.json({})))
          .fetch,
      ),
  }),
)("a task's id leaves in %s only once the store has its owner", async (_name, makeApp) => {
  let isStored = false;
  const { first, poll } = await begin(makeApp, async (write) => {
    await new Promise((resolve) => setTimeout(resolve, 150));
    const outcome = await write();
    isStored = true;
    return outcome;
  });
  expect([first.includes(ANSWER), isStored]).toEqual([true, true]);
  expect(await poll()).toBeUndefined();
});

test("a task whose owner the store failed to keep is announced, and is nobody's", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { first, poll } = await begin(
    onExpress((res) => res.end(ANSWER)),
    () => Promise.reject(new Error('down')),
  );
  expect([first, await poll(), warn.mock.calls.length]).toEqual([ANSWER, 'task_not_owned', 1]);
});

test("a stranger's large answer keeps its room in the budget until the app has done with it", async () => {
  const gate = drsGuard({ ...TRUST, transport: 'mcp', store: memoryStore() });
  const app = express().use(guard(gate), (_req, res) => app.emit('reached', res));
  const { url, close } = await listen(app);
  onTestFinished(close);
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, result: { text: 'x'.repeat(500_000) } });
  const reply = fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const [res] = await once(app, 'reached');
  const budget = globalThis[Symbol.for('pctkit.budget')];
  expect(budget.used).toBeGreaterThan(body.length);
  res.end();
  await reply;
  expect(budget.used).toBe(0);
});
