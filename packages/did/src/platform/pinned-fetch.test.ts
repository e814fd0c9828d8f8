import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { pinnedFetch } from './pinned-fetch.ts';

// A stand-in for the network, in which only the second address answers. Nothing is sent.
const asked = vi.hoisted(() => []);
vi.mock('node:https', () => ({
  request(options, respond) {
    asked.push(options);
    const outgoing = new EventEmitter();
    const statusCode = options.path === '/moved' ? 302 : 200;
    outgoing.end = () =>
      options.host === '192.0.2.2'
        ? respond(Object.assign(Readable.from([Buffer.from('{}')]), { statusCode, headers: { age: '7' } }))
        : outgoing.emit('error', new Error('refused'));
    return outgoing;
  },
}));

test('connects to each checked address in turn, and names the host only for TLS and HTTP', async () => {
  const response = await pinnedFetch('https://agents.example:8443/did.json', {}, ['192.0.2.1', '192.0.2.2']);
  expect([await response.text(), response.headers.get('age')]).toEqual(['{}', '7']);
  const named = { port: '8443', servername: 'agents.example', headers: { host: 'agents.example:8443' } };
  expect(asked).toMatchObject([
    { host: '192.0.2.1', ...named },
    { host: '192.0.2.2', ...named },
  ]);
});

test('follows no redirect, and fails when no address answers', async () => {
  expect((await pinnedFetch('https://agents.example/moved', {}, ['192.0.2.2'])).status).toBe(302);
  await expect(pinnedFetch('https://agents.example/', {}, ['192.0.2.1'])).rejects.toThrow('refused');
});
