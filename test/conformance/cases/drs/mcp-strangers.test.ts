import { expect } from 'vitest';
import { rule } from '../../harness/index.ts';
import { ARGS, bundleOf, mountDrs } from './chains.ts';

const options = { unreachable: ({ framework }) => framework === 'trpc' && 'MCP is not served through tRPC' };
const { tool, ...given } = ARGS;
const toolCall = (id, params) => ({ jsonrpc: '2.0', id, method: 'tools/call', params });

rule(
  'MCP: a refusal does not repeat an id of any length',
  async ({ mount }) => {
    const app = await mountDrs(mount, { transport: 'mcp' });
    const reply = await app.send({ json: toolCall('x'.repeat(100_000), { name: tool }) });
    expect([reply.status, JSON.parse(reply.text).id]).toEqual([401, null]);
  },
  options,
);

rule(
  'MCP: a bundle admits no other params than those signed, however large',
  async ({ mount }) => {
    const app = await mountDrs(mount, { transport: 'mcp' });
    const params = { name: tool, arguments: given, _meta: { 'X-DRS-Bundle': await bundleOf() } };
    for (const changes of [{ arguments: { ...given, more: Array(10_000).fill({}) } }, { Name: 'erase' }]) {
      const reply = await app.send({ json: toolCall(1, { ...params, ...changes }) });
      expect(JSON.parse(reply.text).error.data.code).toBe('binding_mismatch');
    }
    expect((await app.send({ json: toolCall(1, params) })).status).toBe(200);
  },
  options,
);
