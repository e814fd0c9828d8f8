import { EventEmitter, once } from 'node:events';
import { getRequestListener } from '@hono/node-server';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { InMemoryEventStore } from '@modelcontextprotocol/sdk/examples/shared/inMemoryEventStore.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { LoggingMessageNotificationSchema } from '@modelcontextprotocol/sdk/types.js';
import * as server2 from '@modelcontextprotocol/server';
import { memoryStore } from '@pctkit/core';
import { drsFetch } from '@pctkit/drs';
import { guard } from '@pctkit/express';
import * as forHono from '@pctkit/hono';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../examples/listen.ts';
import { apart, callerOf } from './parties.ts';

const INFO = { name: 'test', version: '1' };
const SECRET = 'the diagnosis';
const RESULT = { content: [{ type: 'text', text: SECRET }] };
const rpc = (method, id?, params?) => ({ jsonrpc: '2.0', id, method, params });
const call = (id, name = 'slow') => rpc('tools/call', id, { name });
const cancel = (requestId) => rpc('notifications/cancelled', undefined, { requestId });
const signing = async () => drsFetch({ ...(await callerOf({})), transport: 'mcp' });
const codeOf = async (reply) => [await (await reply).json()].flat()[0].error?.data?.code;

const SERVER_1 = {
  Server: McpServer,
  Transport: StreamableHTTPServerTransport,
  host: (gate, transport) =>
    express().all('/', guard(gate), async (req, res) =>
      (await transport(req.get('x-wait'))).handleRequest(req, res),
    ),
};
const SERVER_2 = {
  Server: server2.McpServer,
  Transport: server2.WebStandardStreamableHTTPServerTransport,
  host: (gate, transport) =>
    getRequestListener(
      new Hono().all('/', forHono.guard(gate), async (c) =>
        (await transport(c.req.header('x-wait'))).handleRequest(c.req.raw),
      ).fetch,
    ),
};

/** `slow` runs until `finish`. A request with `x-wait` stops between the guard and the SDK until `go`. */
async function serve({ Server, Transport, host }, options = {}, guardOptions = {}) {
  const signals = new EventEmitter();
  const until = (reached, leave) => {
    const left = once(signals, leave);
    signals.emit(reached);
    return left;
  };
  async function open() {
    const server = new Server(INFO, { capabilities: { logging: {} } });
    server.registerTool('slow', {}, () => until('running', 'finish').then(() => RESULT));
    server.registerTool('quick', {}, () => RESULT);
    server.registerPrompt('slow', {}, () => until('prompting', 'prompt').then(() => ({ messages: [] })));
    const transport = new Transport({ sessionIdGenerator: () => 'session', retryInterval: 1, ...options });
    await server.connect(transport);
    return { server, transport };
  }
  const hasSession = !('sessionIdGenerator' in options);
  const shared = await open();
  const store = memoryStore();
  const { url, close } = await listen(
    host(apart(store, { openMethods: ['prompts/get'], ...guardOptions }), async (mustWait) => {
      if (mustWait) await until('waiting', 'go');
      return (hasSession ? shared : await open()).transport;
    }),
  );
  onTestFinished(close);

  const usual = {
    'content-type': 'application/json',
    accept: 'application/json, text/event-stream',
    'mcp-protocol-version': '2025-11-25',
    ...(hasSession && { 'mcp-session-id': 'session' }),
  };
  const post = (send, json, more?) =>
    send(url, { method: 'POST', headers: { ...usual, ...more }, body: JSON.stringify(json) });
  async function connect(fetch, more?) {
    const client = new Client(INFO);
    await client.connect(new StreamableHTTPClientTransport(new URL(url), { fetch, ...more }));
    onTestFinished(() => client.close());
    return client;
  }
  /** Resolves once the server has come to `signal`, to the text that the request will get. */
  async function begin(signal, ...request) {
    const reached = once(signals, signal);
    const text = post(...request).then((reply) => reply.text());
    text.catch(() => {});
    await reached;
    return { text };
  }
  const resume = (send, id) => send(url, { headers: { ...usual, 'last-event-id': id } });
  const own = await signing();
  return { ...shared, signals, store, own, client: await connect(own), connect, post, begin, resume };
}

describe.each([
  ['1', SERVER_1, {}],
  ['1, answering in JSON', SERVER_1, { enableJsonResponse: true }],
  ['2', SERVER_2, {}],
])('in a session of server %s', (_name, kind, options) => {
  test("no other request takes the id of a chain's running call", async () => {
    const { own, begin, post, signals, store } = await serve(kind, options);
    const { text } = await begin('running', own, call(7));
    const other = await signing();
    for (const [send, json] of [
      [fetch, rpc('ping', 7)],
      [fetch, [rpc('ping', 7), cancel(7)]],
      [fetch, rpc('ping', '7')],
      [other, call(7, 'quick')],
      [other, [call(8, 'quick'), rpc('ping', 7)]],
    ]) {
      expect(await codeOf(post(send, json))).toBe('id_in_use');
    }
    expect((await post(fetch, rpc('ping', 8))).status).toBe(200);
    expect((await post(fetch, rpc('ping', 7), { 'mcp-session-id': 'another' })).status).toBe(404);
    signals.emit('finish');
    expect(await text).toContain(SECRET);
    const decisions = (await Array.fromAsync(store.records())).map(({ decision }) => decision);
    expect(decisions).toEqual(['ALLOW', ...Array(5).fill('BLOCK')]);
  });

  test('a request that passed just before the call is cut off before the result', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { own, begin, signals } = await serve(kind, options);
    const prompt = rpc('prompts/get', 7, { name: 'slow' });
    const { text } = await begin('waiting', fetch, prompt, { 'x-wait': 'yes' });
    await begin('running', own, call(7));
    await Promise.all([once(signals, 'prompting'), signals.emit('go')]);
    signals.emit('finish');
    expect(await text.catch(() => '')).not.toContain(SECRET);
  });

  test("an open request's answer does not free the id of a call that still runs", async () => {
    const { own, begin, post, signals } = await serve(kind, options);
    await begin('prompting', fetch, rpc('prompts/get', 7, { name: 'slow' }));
    const { text } = await begin('running', own, call(7));
    signals.emit('prompt');
    expect(await text).toContain('"messages"');
    expect(await codeOf(post(fetch, rpc('ping', 7)))).toBe('id_in_use');
  });

  test('a client that comes back counts from 0 again, under its chain or a new one', async () => {
    const { own, connect, begin, post } = await serve(kind, options);
    const back = (send) => connect(send, { sessionId: 'session' });
    for (const send of [own, await signing()]) {
      expect(await (await back(send)).callTool({ name: 'quick' })).toEqual(RESULT);
      expect((await (await back(send)).listTools()).tools).toHaveLength(2);
    }
    await begin('running', own, call(7));
    await post(fetch, cancel(7));
    expect(await (await post(own, call(7, 'quick'))).text()).toContain(SECRET);
    expect(await codeOf(post(fetch, rpc('ping', 7)))).toBe('id_in_use');
  });
});

describe.each([
  ['1', SERVER_1],
  ['2', SERVER_2],
])('with an event store, server %s', (_name, kind) => {
  test.each([
    ['a session', {}],
    ['no session', { sessionIdGenerator: undefined }],
  ])("and %s replays a call's stream to its chain alone", async (_sessions, options) => {
    const { own, post, resume, store } = await serve(kind, {
      eventStore: new InMemoryEventStore(),
      ...options,
    });
    const [, id] = /^id: (.*)/m.exec(await (await post(own, call(1, 'quick'))).text());
    expect((await resume(fetch, id)).status).toBe(401);
    await (await resume(await signing(), id)).body.cancel();
    const replayed = await (await resume(own, id)).body.getReader().read();
    expect(Buffer.from(replayed.value).toString()).toContain(SECRET);
    expect(await Array.fromAsync(store.records())).toMatchObject([
      { decision: 'ALLOW' },
      { code: 'bundle_missing' },
      { code: 'stream_not_owned' },
      { decision: 'ALLOW', details: { method: 'GET' } },
    ]);
  });

  test('gives a client the result of a call whose stream broke', async () => {
    const { client, signals, transport, store } = await serve(kind, { eventStore: new InMemoryEventStore() });
    const running = once(signals, 'running');
    const result = client.callTool({ name: 'slow' });
    await running;
    transport.closeSSEStream(1);
    signals.emit('finish');
    expect(await result).toEqual(RESULT);
    expect((await Array.fromAsync(store.records())).at(-1).details.method).toBe('GET');
  });

  test("gives a client a new stream of notifications, since the old one is no chain's", async () => {
    const { client, server, transport } = await serve(kind, { eventStore: new InMemoryEventStore() });
    const heard = [];
    client.setNotificationHandler(
      LoggingMessageNotificationSchema,
      ({ params }) => void heard.push(params.data),
    );
    for (const data of ['before', 'after']) {
      await vi.waitFor(async () => {
        await server.server.sendLoggingMessage({ level: 'info', data });
        expect(heard).toContain(data);
      }, 10_000);
      transport.closeStandaloneSSEStream();
    }
  });
});

test('a chain that repeats an id does not join another chain that has just taken it', async () => {
  const { own, begin, post, signals, store } = await serve(SERVER_1);
  const first = await begin('running', own, call(7));
  const spend = store.spend.bind(store);
  const slowed = vi.spyOn(store, 'spend').mockImplementation(async (quotas, now) => {
    if (quotas[0].limit > 1) {
      slowed.mockRestore();
      signals.emit('finish');
      await first.text;
      await begin('running', await signing(), call(7));
    }
    return spend(quotas, now);
  });
  expect(await (await post(own, call(7, 'quick'))).text()).toContain('id_in_use');
});

test('a call holds its id however long it runs, and then lets go', async () => {
  const { own, begin, post, signals } = await serve(SERVER_1);
  const old = await begin('running', own, call(7));
  vi.setSystemTime(Date.now() + 400 * 86_400_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await codeOf(post(fetch, rpc('ping', 7)))).toBe('id_in_use');
  expect(await codeOf(post(await signing(), call(7, 'quick')))).toBe('id_in_use');
  signals.emit('finish');
  expect(await old.text).toContain(SECRET);
  expect((await post(fetch, rpc('ping', 7))).status).toBe(200);
});

test('a store that stops answering holds a stream up once, not at each event', async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  const eventStore = new InMemoryEventStore();
  const { own, begin, signals, store, transport } = await serve(SERVER_1, { eventStore }, { timeoutMs: 200 });
  const { text } = await begin('running', own, call(7));
  vi.spyOn(store, 'spend').mockReturnValue(new Promise(() => {}));
  const log = rpc('notifications/message', undefined, { level: 'info', data: 'working' });
  // A wait at each would outlast the test.
  for (let sent = 0; sent < 1000; sent++) await transport.send(log, { relatedRequestId: 7 });
  signals.emit('finish');
  expect(await text).toContain(SECRET);
});

test("a stranger's requests leave no mark in the store", async () => {
  const { post, store } = await serve(SERVER_1, { eventStore: new InMemoryEventStore() });
  const [spend, ...writes] = ['spend', 'flag', 'extendLog', 'append'].map((name) => vi.spyOn(store, name));
  await (await post(fetch, [rpc('ping', 1), rpc('tools/list', 2)])).text();
  expect(writes.flatMap(({ mock }) => mock.calls)).toEqual([]);
  expect(spend).toHaveResolved();
  expect(spend).not.toHaveResolvedWith(undefined);
});
