import { expect, test } from 'vitest';
import { ARGS, bob, callOf, gate, outcome, resigned, rootOf, subOf } from './parties.ts';

const subCommands = true;
const root = await rootOf({ command: '/files' });
const chain = await subOf(root, { command: '/files/read', subCommands });

test('a narrower command is signed and passes only under subCommands', async () => {
  await expect(subOf(root, { command: '/files/read' })).rejects.toThrow('set "subCommands"');
  for (const bundle of [await callOf(chain), await callOf(root, ARGS, { command: '/files/read/a' })]) {
    expect([await outcome(bundle), await gate().send(bundle)]).toEqual([
      'command_mismatch',
      'command_mismatch',
    ]);
    expect([await outcome(bundle, { subCommands }), await gate({ subCommands }).send(bundle)]).toEqual([
      'ALLOW',
      'ALLOW',
    ]);
  }
});

test.each([
  '/',
  '/filesystem',
  '/Files/a',
  '/files/',
  '/files//a',
  '/files/../b',
  '/files/a/%2E%2e',
  '/files/..\\b',
  '/files/..?a',
  '/files/..;/a',
  '/files/..%2fb',
  '/files/.. ',
  '/b',
])('%s is not below /files', async (command) => {
  const refused = { code: 'command_mismatch' };
  await expect(subOf(root, { command, subCommands })).rejects.toMatchObject(refused);
  await expect(callOf(root, ARGS, { command })).rejects.toMatchObject(refused);
  const forged = [root[0], await resigned(bob, chain[1], { cmd: command })];
  expect(await outcome(await callOf(forged), { subCommands })).toBe('command_mismatch');
});

test("a narrowed chain serves a route within its own command, and none of its root's others", async () => {
  const at = async (command) => outcome(await callOf(chain), { command, subCommands });
  expect(await Promise.all(['/files/read', '/files/read/a'].map(at))).toEqual(['ALLOW', 'ALLOW']);
  expect(await Promise.all(['/files', '/files/write'].map(at))).toEqual([
    'command_mismatch',
    'command_mismatch',
  ]);
});

test('over MCP the segment below the command is the one tool that may be called', async () => {
  const { send } = gate({ transport: 'mcp', subCommands });
  const wide = await rootOf({ command: '/mcp' });
  const narrow = await subOf(wide, { command: '/mcp/tools/call/search', subCommands });
  const call = async (under, name) =>
    send(await callOf(under, { tool: name }), () =>
      JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name } }),
    );
  expect([await call(wide, 'erase'), await call(narrow, 'search')]).toEqual(['ALLOW', 'ALLOW']);
  for (const name of ['erase', 'search/erase']) expect(await call(narrow, name)).toBe('command_mismatch');
});
