import { getRequestListener } from '@hono/node-server';
import { memoryStore } from '@pctkit/core';
import { guard } from '@pctkit/hono';
import { every, some } from 'hono/combine';
import { expect, test } from 'vitest';
import { serve } from '../frameworks/setup.ts';
import { Hono } from './stacked-apps.ts';
import { BODY, SCHEMES, threeSchemes } from './three-schemes.ts';

const post = (url, headers) => fetch(url, { method: 'POST', headers, body: BODY });
const done = (c) => c.text('Done');
const closed = () => Promise.reject(new Error('Try the next branch.'));

test.each(SCHEMES)('a %s guard in two branches of some() is not its own replay', async (scheme) => {
  const { guards, headers, accesses } = await threeSchemes();
  const either = some(every(guard(guards[scheme]()), closed), guard(guards[scheme]()));
  const origin = await serve(getRequestListener(new Hono().post('/run', either, done).fetch));
  expect(await (await post(`${origin}/run`, headers)).text()).toBe('Done');
  expect(await (await post(`${origin}/run`, headers)).text()).toContain('_replayed');
  expect(await accesses()).toHaveLength(Number(scheme === 'pcap'));
});

test('a second DRS guard spends the invocation in a store of its own', async () => {
  const { guards, headers } = await threeSchemes();
  const own = guard(guards.drs({ store: memoryStore() }));
  const app = new Hono().post('/run', guard(guards.drs()), own, done).post('/own', own, done);
  const origin = await serve(getRequestListener(app.fetch));
  expect(await (await post(`${origin}/run`, headers)).text()).toBe('Done');
  expect(await (await post(`${origin}/own`, headers)).text()).toContain('invocation_replayed');
});
