import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BUN_FLAGS, binOf, startServer } from './process.ts';

test("a guarded route of Bun.serve keeps its request's params and cookies, and gets the server", async () => {
  const server = await startServer([...BUN_FLAGS, join(import.meta.dirname, 'bun-routes.ts')], binOf('bun'));
  onTestFinished(server.stop);
  const origin = `http://127.0.0.1:${server.port}`;
  const init = await (await fetch(`${origin}/order`)).json();
  const response = await fetch(`${origin}/orders/17`, {
    ...init,
    headers: { ...init.headers, cookie: 'session=abc' },
  });
  expect(await response.json()).toEqual(['ALLOW', '17', 'abc', '127.0.0.1', { item: 'tea' }]);
  expect(response.headers.get('set-cookie')).toMatch(/^seen=yes/);
});
