import { memoryStore } from '@pctkit/core';
import { expect, test, vi } from 'vitest';
import { decodeReceipts, drsGuard, revoke } from '../src/index.ts';
import { ARGS, alice, bob, callOf, carol, gate, NOW, rootOf, subOf, TRUST } from './parties.ts';

const once = { policy: { max_calls: 1 } };

test.each([
  [{ roots: undefined }, '"roots"'],
  [{ roots: [] }, '"roots" must be a list'],
  [{ roots: [alice] }, '"roots" must be a list'],
  [{ toolServer: undefined }, '"toolServer" is missing'],
  [{ store: undefined }, '"store"'],
  [{ statusLists: { [alice.did]: 'http://status.example/' } }, 'an https URL'],
  [{ openMethods: [] }, 'has no "openMethods"'],
  [{ transport: 'mcp', openMethods: ['tools/call'] }, 'must not be tools/call'],
])('the options %o are refused when the guard is made', (options, words) => {
  expect(() => drsGuard({ ...TRUST, store: memoryStore(), ...options })).toThrow(words);
});

test("one issuer's ids use up nothing of another's", async () => {
  const { send } = gate();
  const receiptId = { jti: `dr:${crypto.randomUUID()}`, ...once };
  const callId = { jti: `inv:${crypto.randomUUID()}` };
  expect(await send(await callOf(await subOf(await rootOf(), receiptId), ARGS, callId))).toBe('ALLOW');
  expect(await send(await callOf(await rootOf(receiptId), ARGS, callId))).toBe('ALLOW');
});

test.each([null, NOW + 10 ** 6])('a count lasts as long as a receipt that ends at %s', async (expiresAt) => {
  let now = NOW;
  const clock = () => now * 1000;
  const { send } = gate({ clock });
  const chain = await rootOf({ ...once, ttl: undefined, expiresAt });
  expect(await send(await callOf(chain))).toBe('ALLOW');
  now += 10 ** 6;
  expect(await send(await callOf(chain, ARGS, { clock }))).toBe('policy_violation');
});

test('a slow upload does not carry a call past a revocation or an expiry', async () => {
  let now = NOW;
  const { send, store } = gate({ clock: () => now * 1000 });
  const chain = await rootOf({ ttl: 10 });
  const arrivingAfter = (event) => async () => (await event()) && JSON.stringify(ARGS);
  const { jti } = decodeReceipts(chain).receipts[0].claims;
  expect(
    await send(
      await callOf(chain),
      arrivingAfter(() => revoke({ store, issuer: alice.did, jti })),
    ),
  ).toBe('receipt_revoked');
  expect(
    await send(
      await callOf(await rootOf({ ttl: 10 })),
      arrivingAfter(() => (now += 11)),
    ),
  ).toBe('receipt_expired');
});

test('no body is read for a bundle that does not verify', async () => {
  const body = vi.fn();
  const forged = await callOf(await rootOf(), ARGS, { issuer: { ...carol, did: bob.did } });
  expect(await gate().send(forged, body)).toBe('signature_invalid');
  expect(body).not.toHaveBeenCalled();
});

test('a call that the store commits after the time-out is given back', async () => {
  const store = memoryStore();
  let commit: () => void;
  const late = {
    ...store,
    spend: (...given) =>
      new Promise((resolve) => {
        commit = () => resolve(store.spend(...given));
      }),
    refund: vi.fn(store.refund),
  };
  const bundle = await callOf(await rootOf(once));
  expect(await gate({ store: late, timeoutMs: 20 }).send(bundle)).toBe('store_unavailable');
  commit();
  await vi.waitFor(() => expect(late.refund).toHaveBeenCalled(), 60_000);
  expect(await gate({ store }).send(bundle)).toBe('ALLOW');
});

test("functions get the framework's request, and onDecision each decision", async () => {
  const [roots, facts, onDecision] = [vi.fn(() => true), vi.fn(), vi.fn()];
  await gate({ roots, facts, onDecision }).send(await callOf(await rootOf()));
  expect(roots).toHaveBeenCalledWith(alice.did, { subject: alice.did, rootType: 'human', request: 'native' });
  expect(facts).toHaveBeenCalledWith(ARGS, 'native');
  expect(onDecision.mock.calls).toMatchObject([
    [{ stored: true, entry: { scheme: 'drs', decision: 'ALLOW' } }],
  ]);
});

const { tool: name, ...given } = ARGS;
const rpc = (members) => ({ jsonrpc: '2.0', id: 1, ...members });
const toolCall = (params) => rpc({ method: 'tools/call', params: { name, arguments: given, ...params } });
const chain = await rootOf();
const mcp = async (json, options = {}, under = chain) =>
  gate({ transport: 'mcp', ...options }).send(await callOf(under), () => JSON.stringify(json) ?? '');

test.each([
  ['a call', toolCall(), 'ALLOW'],
  ['a tool argument that is the name', toolCall({ arguments: ARGS }), 'ALLOW'],
  ['another tool argument', toolCall({ name: 'erase', arguments: ARGS }), 'binding_mismatch'],
  ['a second name in capitals', toolCall({ Name: 'erase' }), 'binding_mismatch'],
  ['params by position', rpc({ method: 'tools/call', params: [name, given] }), 'binding_mismatch'],
  [
    'a bad bundle in _meta beside a good header',
    toolCall({ _meta: { 'X-DRS-Bundle': 7 } }),
    'bundle_incomplete',
  ],
  ['a second method in capitals', rpc({ method: 'ping', Method: 'tools/call' }), 'body_invalid'],
  ['a call that also has a result', { ...toolCall({ name: 'erase' }), result: {} }, 'binding_mismatch'],
  ['a method in a list', rpc({ method: ['tools/call'] }), 'command_mismatch'],
  ['a notification that wants an answer', rpc({ method: 'notifications/initialized' }), 'command_mismatch'],
  ['a method that is not open', rpc({ method: 'resources/read' }), 'command_mismatch'],
  ['a batch in a batch', [[toolCall()]], 'body_invalid'],
  ['an empty batch', [], 'body_invalid'],
  ['101 messages', Array(101).fill(rpc({ method: 'ping' })), 'body_invalid'],
  ['a ping of very many values', rpc({ method: 'ping', params: Array(20_000).fill({}) }), 'body_too_large'],
  ['as many across a batch', Array(50).fill(rpc({ result: Array(500).fill(0) })), 'body_too_large'],
  ['an answer that is one long text', rpc({ result: { text: '",{['.repeat(30_000) } }), 'ALLOW'],
  ['a POST with no body', undefined, 'body_invalid'],
])('MCP: %s', async (_name, json, expected) => {
  expect(await mcp(json)).toBe(expected);
});

test('MCP: a method can be opened, and a chain for another command is refused', async () => {
  expect(await mcp(rpc({ method: 'resources/read' }), { openMethods: ['resources/read'] })).toBe('ALLOW');
  expect(await mcp(toolCall(), {}, await rootOf({ command: '/reports' }))).toBe('command_mismatch');
});
