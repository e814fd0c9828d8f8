import { expect } from 'vitest';
import { rule } from '../../harness/index.ts';
import { ARGS, alice, bundleOf, chainOf, LIMITS, server } from './chains.ts';

const { tool, ...given } = ARGS;
const KEY = 'xyz.okeyamy.drs/bundle';
const guard = { roots: [alice.did], toolServer: server.did, transport: 'mcp' };
const mcpRule = (name, run, more = {}) =>
  rule(name, async ({ mount }) => run(await mount('mcp', { guard: { ...guard, ...more } })), {
    unreachable: ({ framework }) => framework === 'trpc' && 'MCP is not served through tRPC',
  });

const message = (method, params?, id = 1) => ({ jsonrpc: '2.0', id, method, params });
const signed = async (receipts, method, params, args, meta?) =>
  message(method, { ...params, _meta: { [KEY]: await bundleOf({ receipts, call: { args } }), ...meta } });
const toolCall = (receipts, meta?) =>
  signed(receipts, 'tools/call', { name: tool, arguments: given }, ARGS, meta);
const followUp = (receipts, method, params) => signed(receipts, method, params, { method, params });
const retry = (receipts, requestState, name = tool, sent = {}) =>
  signed(
    receipts,
    'tools/call',
    { name, arguments: given, requestState, inputResponses: { ok: true }, ...sent },
    { ...ARGS, tool: name, 'mcp/requestState': requestState, 'mcp/inputResponses': { ok: true } },
  );

async function outcome(app, json, headers?) {
  const reply = await app.send({ json: await json, headers });
  return reply.status === 200
    ? 'ALLOW'
    : `${reply.status} ${[JSON.parse(reply.text)].flat()[0].error.data.code}`;
}

const answerOf = (result) => JSON.stringify({ jsonrpc: '2.0', id: 1, result });
const inPieces = (text) => text.match(/[\s\S]{1,7}/g);
const asJson = (text) => ({ chunks: inPieces(text), headers: { 'Content-Type': 'application/json' } });
const asEvents = (text) => ({
  chunks: inPieces(`: hello\r\n\r\ndata: ${text.replace(',', ',\r\ndata:')}\r\n\r\n: goodbye\n\n`),
  headers: { 'Content-Type': 'text/event-stream' },
});

async function begin(app, request, result, form = asJson) {
  const answer = form(answerOf(result));
  await app.act('answer', answer);
  const reply = await app.send({ json: await request });
  expect(reply.text).toBe(answer.chunks.join(''));
  return reply;
}

mcpRule(
  'MCP: a task is for the chain that began it alone, whatever is opened',
  async (app) => {
    const own = await chainOf({ sub: { policy: { ...LIMITS, max_calls: 2 } } });
    const other = await chainOf();
    const { auditId } = await begin(app, toolCall(own), { task: { taskId: 'a' } });
    await begin(app, toolCall(own), { resultType: 'task', taskId: 'b' }, asEvents);

    for (const [method, params] of [
      ['tasks/result', { taskId: 'b' }],
      ['tasks/update', { taskId: 'b', inputResponses: {} }],
      ['subscriptions/listen', { notifications: { taskIds: ['a', 'b'] } }],
      ['tasks/cancel', { taskId: 'a' }],
      ['tasks/get', { taskId: 'a' }],
    ]) {
      expect(await outcome(app, message(method, params))).toBe('401 bundle_missing');
      expect(await outcome(app, followUp(other, method, params))).toBe('403 task_not_owned');
      expect(await outcome(app, followUp(own, method, params))).toBe('ALLOW');
    }
    expect((await app.records()).at(-1).details).toMatchObject({ method: 'tasks/get', begun_by: [auditId] });

    const related = { 'io.modelcontextprotocol/related-task': { taskId: 'a' } };
    for (const request of [
      followUp(own, 'tasks/get', { taskId: 'unknown' }),
      followUp(own, 'tasks/list', { taskId: 'a' }),
      message('tasks/list'),
      message('subscriptions/listen', { notifications: { TaskIds: ['a'] } }),
      message('ping', { _meta: related }),
      toolCall(other, related),
      toolCall(other, { 'io.modelcontextprotocol/relatedTaskIds': ['a'] }),
    ]) {
      expect(await outcome(app, request)).toBe('403 task_not_owned');
    }
    const poll = await followUp(own, 'tasks/get', { taskId: 'a' });
    for (const change of [{ taskId: 'b' }, { TaskId: 'b' }]) {
      expect(await outcome(app, { ...poll, params: { ...poll.params, ...change } })).toBe(
        '403 binding_mismatch',
      );
    }
    expect([await outcome(app, poll), await outcome(app, poll)]).toEqual([
      'ALLOW',
      '403 invocation_replayed',
    ]);
  },
  { openMethods: ['tasks/get', 'tasks/result', 'tasks/list', 'subscriptions/listen'] },
);

mcpRule("MCP: a task that could be either of two chains' is neither's", async (app) => {
  const chains = [await chainOf(), await chainOf()];
  for (const chain of chains) await begin(app, toolCall(chain), { task: { taskId: 'reused' } });
  await begin(app, Promise.all(chains.map((chain) => toolCall(chain))), { task: { taskId: 'batched' } });
  for (const chain of chains) {
    for (const taskId of ['reused', 'batched']) {
      expect(await outcome(app, followUp(chain, 'tasks/get', { taskId }))).toBe('403 task_not_owned');
    }
  }
});

mcpRule(
  'MCP: each round of input is signed, spends a call, and is for the chain that was asked',
  async (app) => {
    const own = await chainOf({ sub: { policy: { ...LIMITS, max_calls: 2 } } });
    await begin(app, toolCall(own), { resultType: 'input_required', requestState: 's' });
    expect(await outcome(app, retry(await chainOf(), 's'))).toBe('403 state_not_owned');
    expect(await outcome(app, retry(own, 't'))).toBe('403 state_not_owned');
    expect(await outcome(app, retry(own, 's', 'read'))).toBe('403 state_not_owned');
    for (const sent of [
      { inputResponses: { ok: false } },
      { requestState: 't' },
      { requestState: undefined, arguments: { ...given, 'mcp/requestState': 's' } },
    ]) {
      expect(await outcome(app, retry(own, 's', tool, sent))).toBe('403 binding_mismatch');
    }
    expect(await outcome(app, retry(own, 's'))).toBe('ALLOW');
    expect(await outcome(app, retry(own, 's'))).toBe('403 policy_violation');
  },
);

mcpRule(
  "MCP: an open method takes its own state, and never a tool's",
  async (app) => {
    await begin(app, toolCall(await chainOf()), { resultType: 'input_required', requestState: 's' });
    const prompt = (requestState) => message('prompts/get', { name: 'greet', requestState }, 2);
    expect(await outcome(app, prompt('s'))).toBe('403 state_not_owned');
    expect(await outcome(app, [await toolCall(await chainOf()), prompt('s')])).toBe('403 state_not_owned');
    expect(await outcome(app, prompt('t'))).toBe('ALLOW');
  },
  { openMethods: ['prompts/get'] },
);

mcpRule('MCP: only the one chain that was given an event resumes its stream', async (app) => {
  const [own, other] = [await chainOf(), await chainOf()];
  const withId = (id) => (text) => ({
    ...asEvents(text),
    chunks: inPieces(`id: ${id}\r\ndata: ${text}\n\n`),
  });
  async function resume(receipts, lastEventId, sent = lastEventId) {
    const args = { method: 'GET', params: { lastEventId } };
    const headers = { 'Last-Event-ID': sent, 'X-DRS-Bundle': await bundleOf({ receipts, call: { args } }) };
    const { status, text } = await app.send({ method: 'GET', headers });
    return status === 200 ? 'ALLOW' : JSON.parse(text).error.data.code;
  }
  await begin(app, toolCall(own), { content: [] }, withId('event one'));
  expect(await outcome(app, message('ping'), { 'Last-Event-ID': 'event one' })).toBe('401 bundle_missing');
  expect(await resume(other, 'event one')).toBe('stream_not_owned');
  expect(await resume(own, 'event two')).toBe('stream_not_owned');
  expect(await resume(own, 'event two', 'event one')).toBe('binding_mismatch');

  await app.act('answer', withId('event two')('{}'));
  expect([await resume(own, 'event one'), await resume(own, 'event two')]).toEqual(['ALLOW', 'ALLOW']);
  await begin(app, toolCall(other), { content: [] }, withId('event two'));
  for (const chain of [own, other]) expect(await resume(chain, 'event two')).toBe('stream_not_owned');
});

mcpRule("MCP: in a session a call's id is its chain's, until the result has left", async (app) => {
  const session = { 'Mcp-Session-Id': 'one' };
  const answered = async (result, form, id = 1) => {
    await app.act('answer', form(JSON.stringify({ jsonrpc: '2.0', id, result })));
    await app.send({ json: { ...(await toolCall(await chainOf())), id }, headers: session });
    return outcome(app, message('ping', undefined, id), session);
  };
  for (const form of [asJson, asEvents]) expect(await answered({ content: [] }, form)).toBe('ALLOW');
  expect(await answered({}, asJson)).toBe('409 id_in_use');
  expect(await outcome(app, message('ping', undefined, 1.5), session)).toBe('409 id_in_use');
  expect(await outcome(app, message('ping'))).toBe('ALLOW');
  expect(await outcome(app, { jsonrpc: '2.0', id: 1, result: {} }, session)).toBe('ALLOW');
});

mcpRule(
  'MCP: discovery and list changes are open, and a missing bundle is no challenge to a new client',
  async (app) => {
    const listen = (notifications) => message('subscriptions/listen', { notifications });
    expect(await outcome(app, message('server/discover'))).toBe('ALLOW');
    expect(await outcome(app, listen({ toolsListChanged: true, resourceSubscriptions: [] }))).toBe('ALLOW');
    expect(await outcome(app, listen({ resourceSubscriptions: ['file:///a'] }))).toBe('401 bundle_missing');

    const bare = message('tools/call', { name: tool });
    const reply = await app.send({ json: bare, headers: { 'MCP-Protocol-Version': '2026-07-28' } });
    expect([reply.status, reply.headers['www-authenticate']]).toEqual([403, undefined]);
    expect(await outcome(app, bare, { 'MCP-Protocol-Version': '2025-11-25' })).toBe('401 bundle_missing');
    bare.params._meta = { 'io.modelcontextprotocol/protocolVersion': '2026-07-28' };
    expect(await outcome(app, bare)).toBe('403 bundle_missing');
  },
);

mcpRule('MCP: two bundles must agree, and so must the headers and the body', async (app) => {
  const call = await toolCall(undefined);
  for (const headers of [
    { 'Mcp-Method': 'tools/list' },
    { 'Mcp-Name': 'read' },
    { 'Mcp-Name': `=?base64?${btoa('read')}?=` },
    { 'Mcp-Name': '=?base64?*?=' },
  ]) {
    const { status, text } = await app.send({ json: call, headers });
    const error = { code: -32020, data: { code: 'header_mismatch' } };
    expect([status, JSON.parse(text)]).toMatchObject([400, { id: 1, error }]);
  }
  expect(await outcome(app, message('ping'), { 'Mcp-Method': 'tools/call' })).toBe('400 header_mismatch');

  const { _meta: meta } = call.params;
  meta['X-DRS-Bundle'] = await bundleOf();
  expect(await outcome(app, call)).toBe('403 bundle_incomplete');
  meta['X-DRS-Bundle'] = meta[KEY];
  expect(
    await outcome(app, call, { 'Mcp-Method': 'tools/call', 'Mcp-Name': `=?base64?${btoa(tool)}?=` }),
  ).toBe('ALLOW');
});

mcpRule("MCP: what needs no bundle is small, but for a client's answer", async (app) => {
  const text = 'x'.repeat(200_000);
  expect(await outcome(app, message('ping', { text }))).toBe('413 body_too_large');
  expect(await outcome(app, message('ping', { list: Array(5000).fill(0) }))).toBe('413 body_too_large');
  const body = JSON.stringify(message('ping')) + ' '.repeat(200_000);
  expect((await app.send({ body, headers: { 'Content-Type': 'application/json' } })).status).toBe(413);
  expect(await outcome(app, { jsonrpc: '2.0', id: 1, result: { text } })).toBe('ALLOW');
});
