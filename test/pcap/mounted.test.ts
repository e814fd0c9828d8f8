import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { memoryStore } from '@pctkit/core';
import * as forExpress from '@pctkit/express';
import * as forHono from '@pctkit/hono';
import * as forKoa from '@pctkit/koa';
import { calculateThumbprint, generateKeyPair, generateProof } from 'dpop';
import express from 'express';
import { Hono } from 'hono';
import { mount as honoMount } from 'hono/mount';
import Koa from 'koa';
import koaMount from 'koa-mount';
import { expect, onTestFinished, test } from 'vitest';
import { grantIn, guardOn, outcomeOf, presentationOf } from './parties.ts';

const honoRoute = (guard, app = new Hono()) => app.post('/run', forHono.guard(guard), (c) => c.json({}));

const APPS = {
  'an Express sub-app': (guard) =>
    express().use(
      '/v1',
      express().post('/run', forExpress.guard(guard), (_, res) => res.json({})),
    ),
  'koa-mount': (guard) => {
    const inner = new Koa().use(forKoa.guard(guard)).use((ctx) => Object.assign(ctx, { body: {} }));
    return new Koa().use(koaMount('/v1', inner)).callback();
  },
  "Hono's basePath": (guard) => getRequestListener(honoRoute(guard, new Hono().basePath('/v1')).fetch),
  "Hono's mount": (guard) =>
    getRequestListener(new Hono().all('/v1/*', honoMount(honoRoute(guard).fetch)).fetch),
  'Hono inside Express': (guard) => express().use('/v1', getRequestListener(honoRoute(guard).fetch)),
};

const key = await generateKeyPair('ES256');
const channelBinding = { profile: 'dpop:v1', value: await calculateThumbprint(key.publicKey) };

test.each(Object.entries(APPS))('under %s, a DPoP proof names the whole URL', async (_name, appOf) => {
  const store = memoryStore();
  const grant = await grantIn(store, { bind: { channel: 'dpop:v1' } });
  const server = createServer(appOf(guardOn(store))).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  async function provedFor(path) {
    const dpop = await generateProof(key, origin + path, 'POST');
    const send = (url, init) => fetch(url, { ...init, headers: { ...init.headers, dpop } });
    return outcomeOf(send, `${origin}/v1/run?dry=1`, await presentationOf(grant, { channelBinding }));
  }
  expect([await provedFor('/v1/run'), await provedFor('/run')]).toEqual([
    'ALLOW',
    'channel_binding_mismatch',
  ]);
});
