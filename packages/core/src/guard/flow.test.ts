import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runGuard } from './flow.ts';
import { webExchange } from './web/exchange.ts';

const context = new AsyncLocalStorage();
const guard = { name: 'who', check: async () => ({ allowed: true, state: context.getStore() }) };

async function stateAs(name) {
  const { request } = webExchange({ holder: { raw: new Request('http://localhost') } });
  return (await context.run(name, () => runGuard(guard, request))).state;
}

it('keeps each of the requests that arrive together in its own async context', async () => {
  expect(await Promise.all(['a', 'b', 'c'].map(stateAs))).toEqual(['a', 'b', 'c']);
});

it("is not stalled by an app's fake timers", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  expect(await stateAs('a')).toBe('a');
});
