import {
  AgentCard,
  ListTasksRequest,
  SendMessageRequest,
  Task,
  TaskState,
  TaskStatusUpdateEvent,
} from '@a2a-js/sdk';
import { ClientFactory, JsonRpcTransportFactory } from '@a2a-js/sdk/client';
import { AgentEvent, DefaultRequestHandler, InMemoryTaskStore } from '@a2a-js/sdk/server';
import { agentCardHandler, jsonRpcHandler } from '@a2a-js/sdk/server/express';
import { memoryStore } from '@pctkit/core';
import { createIdentity } from '@pctkit/did';
import { drsFetch, drsGuard, encodeBundle, invoke } from '@pctkit/drs';
import { guard } from '@pctkit/express';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../../examples/listen.ts';
import { callerOf, TRUST } from './parties.ts';

const hello = () =>
  SendMessageRequest.fromJSON({
    message: { messageId: crypto.randomUUID(), role: 'ROLE_USER', parts: [{ text: 'Zoë' }] },
  });

async function serve(options = {}) {
  const app = express();
  const { url, close } = await listen(app);
  onTestFinished(close);
  const card = AgentCard.fromJSON({
    name: 'agent',
    capabilities: { streaming: true },
    supportedInterfaces: [{ url: `${url}/a2a`, protocolBinding: 'JSONRPC', protocolVersion: '1.0' }],
  });
  const ran = [];
  async function execute({ taskId, contextId }, bus) {
    ran.push(taskId);
    bus.publish(
      AgentEvent.task(Task.fromJSON({ id: taskId, contextId, status: { state: 'TASK_STATE_WORKING' } })),
    );
    const status = { state: 'TASK_STATE_INPUT_REQUIRED' };
    bus.publish(AgentEvent.statusUpdate(TaskStatusUpdateEvent.fromJSON({ taskId, contextId, status })));
    bus.finished();
  }
  const requestHandler = new DefaultRequestHandler(card, new InMemoryTaskStore(), { execute });
  const userBuilder = async ({ drs }) => ({
    isAuthenticated: true,
    userName: `${drs.root} ${drs.subject} ${drs.agent}`,
  });
  const store = memoryStore();
  app.use('/.well-known/agent-card.json', agentCardHandler({ agentCardProvider: requestHandler }));
  app.use(
    '/a2a',
    guard(drsGuard({ ...TRUST, transport: 'a2a', store, ...options })),
    jsonRpcHandler({ requestHandler, userBuilder }),
  );
  function connect(caller?) {
    const fetchImpl = caller && drsFetch({ ...caller, transport: 'a2a' });
    return new ClientFactory({ transports: [new JsonRpcTransportFactory({ fetchImpl })] }).createFromUrl(url);
  }
  return { url: `${url}/a2a`, connect, ran, records: () => Array.fromAsync(store.records()) };
}

test('a chain for one method admits that method alone, and the client sees why', async () => {
  const { connect, ran } = await serve();
  const client = await connect(await callerOf({}, { command: '/a2a/SendMessage' }));
  const { id } = await client.sendMessage(hello());
  await expect(client.getTask({ id })).rejects.toThrow('command_mismatch');
  await expect(client.sendMessageStream(hello()).next()).rejects.toThrow('command_mismatch');
  await expect((await connect()).sendMessage(hello())).rejects.toThrow('bundle_missing');
  const wide = await connect(await callerOf({}, { command: '/a2a' }));
  await expect(wide.sendMessage(hello())).rejects.toThrow('set "subCommands"');
  expect(ran).toEqual([id]);
});

test('under subCommands one chain streams, subscribes and polls, within its policy', async () => {
  const { connect, records } = await serve({ subCommands: true });
  const allowed_tools = ['SendStreamingMessage', 'SubscribeToTask', 'GetTask'];
  const client = await connect(await callerOf({ allowed_tools }, { command: '/a2a' }));
  const events = await Array.fromAsync(client.sendMessageStream(hello()));
  expect(events.map(({ payload }) => payload.$case)).toEqual(['task', 'statusUpdate']);
  const { id } = events[0].payload.value;
  expect((await client.resubscribeTask({ id }).next()).value.payload.value.id).toBe(id);
  expect((await client.getTask({ id })).status.state).toBe(TaskState.TASK_STATE_INPUT_REQUIRED);
  await expect(client.cancelTask({ id })).rejects.toThrow('policy_violation');
  expect((await records()).map(({ requested_action }) => requested_action)).toEqual(
    [...allowed_tools, 'CancelTask'].map((method) => `/a2a/${method}`),
  );
});

test('a task is for the agent that began it, and only while it acts for the same subject', async () => {
  const { connect } = await serve({ subCommands: true });
  const under = async (more?, issuer?) =>
    connect({ ...(await callerOf({}, { command: '/a2a', ...more })), ...(issuer && { issuer }) });
  const { id } = await (await under()).sendMessage(hello());
  const listed = async (client) => (await client.listTasks(ListTasksRequest.fromJSON({}))).tasks;
  expect(await listed(await under())).toMatchObject([{ id }]);

  const someone = await createIdentity();
  for (const other of [
    await under({ audience: someone.did }, someone),
    await under({ subject: someone.did }),
  ]) {
    const more = hello();
    more.message.taskId = id;
    for (const ask of [
      () => other.getTask({ id }),
      () => other.cancelTask({ id }),
      () => other.resubscribeTask({ id }).next(),
      () => other.sendMessage(more),
    ]) {
      await expect(ask()).rejects.toThrow(/not found/i);
    }
    expect(await listed(other)).toEqual([]);
  }
});

test('a bundle admits the one request that it signs', async () => {
  const { url } = await serve({ subCommands: true });
  const bundle = await invoke({
    ...(await callerOf({}, { command: '/a2a' })),
    args: { tool: 'GetTask', id: 'a' },
  });
  const sound = { jsonrpc: '2.0', id: 7, method: 'GetTask', params: { id: 'a' } };
  async function outcome(message, header = encodeBundle(bundle)) {
    const headers = { 'content-type': 'application/json', 'a2a-version': '1.0', 'x-drs-bundle': header };
    const response = await fetch(url, {
      method: message ? 'POST' : 'GET',
      headers,
      body: JSON.stringify(message),
    });
    const [{ error }] = [await response.json()].flat();
    return [response.status, error.code === -32010 ? error.data.code : error.code];
  }
  for (const change of [
    { params: { id: 'b' } },
    { method: 'CancelTask' },
    { method: 'CancelTask', params: { id: 'a', tool: 'GetTask' } },
    { params: { id: 'a', tool: 'other' } },
    { params: ['a'] },
  ]) {
    expect(await outcome({ ...sound, ...change })).toEqual([403, 'binding_mismatch']);
  }
  for (const body of [[sound], undefined]) expect(await outcome(body)).toEqual([400, 'body_invalid']);
  expect(await outcome(sound, '')).toEqual([403, 'bundle_missing']);
  expect(await outcome(sound)).toEqual([200, -32001]);
});
