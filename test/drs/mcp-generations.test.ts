import { getRequestListener } from '@hono/node-server';
import * as client2 from '@modelcontextprotocol/client';
import { TasksClientExtension } from '@modelcontextprotocol/client/ext/tasks';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { InMemoryTaskStore } from '@modelcontextprotocol/sdk/experimental/tasks/stores/in-memory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import * as server2 from '@modelcontextprotocol/server';
import * as serverTasks from '@modelcontextprotocol/server/ext/tasks';
import { memoryStore } from '@pctkit/core';
import { drsFetch } from '@pctkit/drs';
import { guard } from '@pctkit/express';
import * as forHono from '@pctkit/hono';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { listen } from '../../examples/listen.ts';
import { apart, callerOf } from './parties.ts';

const INFO = { name: 'test', version: '1' };
const say = (text) => ({ content: [{ type: 'text', text }] });
const QUESTION = {
  message: 'Who?',
  requestedSchema: { type: 'object', properties: { name: { type: 'string' } } },
};
const ANSWER = { action: 'accept', content: { name: 'Zoë' } };
const ANY = z.looseObject({});

function addPlainTools(server) {
  for (const name of ['search', 'erase']) server.registerTool(name, {}, () => say(name));
}

function oldServer(store, enableJsonResponse = false) {
  const sessions = new Map();
  const taskStore = new InMemoryTaskStore();
  onTestFinished(() => taskStore.cleanup());
  async function open() {
    const capabilities = { tasks: { list: {}, cancel: {}, requests: { tools: { call: {} } } } };
    const server = new McpServer(INFO, { capabilities, taskStore });
    addPlainTools(server);
    server.registerTool('ask', {}, async ({ requestId }) =>
      say((await server.server.elicitInput(QUESTION, { relatedRequestId: requestId })).content.name),
    );
    server.experimental.tasks.registerToolTask(
      'slow',
      { execution: { taskSupport: 'required' } },
      {
        async createTask({ taskStore: tasks }) {
          const task = await tasks.createTask({ ttl: 60_000 });
          await tasks.storeTaskResult(task.taskId, 'completed', say('done'));
          return { task };
        },
      },
    );
    const transport = new StreamableHTTPServerTransport({
      enableJsonResponse,
      sessionIdGenerator: () => crypto.randomUUID(),
      onsessioninitialized: (id) => void sessions.set(id, transport),
    });
    await server.connect(transport);
    return transport;
  }
  return express().all('/', guard(apart(store)), async (req, res) =>
    (sessions.get(req.get('mcp-session-id')) ?? (await open())).handleRequest(req, res),
  );
}

function newTools() {
  const taskStore = new serverTasks.InMemoryTaskStore();
  onTestFinished(() => taskStore.close());
  const tasks = new serverTasks.TasksExtension(taskStore);
  return () => {
    const server = new server2.McpServer(INFO, { extensions: [tasks] });
    addPlainTools(server);
    server.registerTool('ask', {}, ({ mcpReq }) => {
      const name = server2.acceptedContent(mcpReq.inputResponses, 'who')?.name;
      const inputRequests = { who: server2.inputRequired.elicit(QUESTION) };
      return name ? say(name) : server2.inputRequired({ inputRequests, requestState: 'asked' });
    });
    server.registerTool('slow', {}, async (context) => {
      const task = await tasks.create(context);
      const work = taskStore.handle(task.taskId);
      void work
        .requireInput({ who: server2.inputRequired.elicit(QUESTION) })
        .then(({ who }) => work.complete(say(who.content.name)));
      return task;
    });
    return server;
  };
}

const onHono = (store, answer) =>
  getRequestListener(new Hono().all('/', forHono.guard(apart(store)), (c) => answer(c.req.raw)).fetch);

/** Server 2 can ask a client of the old revision for input only within a session. */
function newServerWithSession(store) {
  const transport = new server2.WebStandardStreamableHTTPServerTransport({ sessionIdGenerator: () => 'one' });
  const connected = newTools()().connect(transport);
  return onHono(store, (request) => connected.then(() => transport.handleRequest(request)));
}

function newServer(store) {
  const handler = server2.createMcpHandler(newTools());
  onTestFinished(() => handler.close());
  return onHono(store, handler.fetch);
}

async function oldClient(url, fetch) {
  const client = new Client(INFO, { capabilities: { elicitation: {} } });
  client.setRequestHandler(ElicitRequestSchema, () => ANSWER);
  await client.connect(new StreamableHTTPClientTransport(url, { fetch }));
  return client;
}

async function newClient(url, fetch) {
  const capabilities = { elicitation: { form: {} } };
  const tasks = new TasksClientExtension();
  const client = new client2.Client(INFO, {
    capabilities,
    extensions: [tasks],
    versionNegotiation: { mode: 'auto' },
  });
  client.setRequestHandler('elicitation/create', () => ANSWER);
  await client.connect(new client2.StreamableHTTPClientTransport(url, { fetch }));
  return Object.assign(client, { tasks });
}

async function pair(makeClient, makeServer) {
  const store = memoryStore();
  const { url, close } = await listen(makeServer(store));
  onTestFinished(close);
  const policy = { allowed_tools: ['search', 'ask', 'slow'], max_calls: 2 };
  async function connect(isSigning = true) {
    const fetch = isSigning ? drsFetch({ ...(await callerOf(policy)), transport: 'mcp' }) : undefined;
    const client = await makeClient(new URL(url), fetch);
    onTestFinished(() => client.close());
    return client;
  }
  return { client: await connect(), connect, records: () => Array.fromAsync(store.records()) };
}

const refusedAs = (code) => ({ message: expect.stringContaining(code), data: { code } });

describe.each([
  ['1', '1', oldClient, oldServer],
  ['1', '2', oldClient, newServer],
  ['2', '1', newClient, oldServer],
  ['2', '2', newClient, newServer],
])('client %s and server %s', (_client, _server, makeClient, makeServer) => {
  test("list, call, and see a refusal's reason", async () => {
    const { client, connect } = await pair(makeClient, makeServer);
    expect((await client.listTools()).tools).toHaveLength(4);
    expect(await client.callTool({ name: 'search' })).toMatchObject(say('search'));
    await expect(client.callTool({ name: 'erase' })).rejects.toMatchObject(refusedAs('policy_violation'));
    await expect((await connect(false)).callTool({ name: 'search' })).rejects.toThrow('bundle_missing');
  });
});

test.each([
  ['1', '1', 1, oldClient, oldServer],
  ['1', '2', 1, oldClient, newServerWithSession],
  ['2', '1', 1, newClient, oldServer],
  ['2', '2', 2, newClient, newServer],
])('client %s gives a tool of server %s its input, for %i of its calls', async (_c, _s, spent, ...makers) => {
  const { client, records } = await pair(makers[0], makers[1]);
  expect(await client.callTool({ name: 'ask' })).toMatchObject(say('Zoë'));
  expect(await records()).toMatchObject(Array(spent).fill({ decision: 'ALLOW', details: { tool: 'ask' } }));
});

// Server 2 has no tasks of the revision that client 1 speaks.
test.each([
  ['1', 'events', oldClient, oldServer],
  ['1', 'JSON', oldClient, (store) => oldServer(store, true)],
  ['2', 'events', newClient, oldServer],
])(
  'client %s alone gets the result of its task, which server 1 announces in %s',
  async (_c, _form, ...makers) => {
    const { client, connect, records } = await pair(makers[0], makers[1]);
    const { task } = await client.request({ method: 'tools/call', params: { name: 'slow', task: {} } }, ANY);
    const ask = (who, method) => who.request({ method, params: { taskId: task.taskId } }, ANY);
    expect(await ask(client, 'tasks/get')).toMatchObject({ status: 'completed' });
    expect(await ask(client, 'tasks/result')).toMatchObject(say('done'));
    const [begun, ...polls] = await records();
    expect(polls).toMatchObject(
      Array(2).fill({ decision: 'ALLOW', details: { begun_by: [begun.audit_id] } }),
    );

    const other = await connect();
    for (const method of ['tasks/get', 'tasks/result', 'tasks/cancel', 'tasks/list']) {
      await expect(ask(other, method)).rejects.toMatchObject(refusedAs('task_not_owned'));
    }
  },
);

test('client 2 speaks the new revision to server 2, listens, and alone has its state and task', async () => {
  const { client, connect } = await pair(newClient, newServer);
  const other = await connect();
  expect(client.getNegotiatedProtocolVersion()).toBe('2026-07-28');
  await (await client.listen({ toolsListChanged: true })).close();
  await expect(client.listen({ resourceSubscriptions: ['file:///a'] })).rejects.toThrow('bundle_missing');
  await expect((await connect(false)).callTool({ name: 'search' })).rejects.toMatchObject({
    data: { status: 403 },
  });

  const { requestState } = await client.callTool({ name: 'ask' }, { allowInputRequired: true });
  const round = { name: 'ask', requestState, inputResponses: { who: ANSWER } };
  await expect(other.callTool(round)).rejects.toMatchObject(refusedAs('state_not_owned'));

  const { task } = await client.tasks.callTool({ name: 'slow' });
  const { taskId } = task;
  await client.tasks.update(taskId, { who: ANSWER });
  expect(await client.tasks.waitFor(taskId, { pollIntervalMs: 1 })).toMatchObject({ result: say('Zoë') });
  for (const ask of ['get', 'update', 'cancel']) {
    await expect(other.tasks[ask](taskId, {})).rejects.toMatchObject(refusedAs('task_not_owned'));
  }
});
