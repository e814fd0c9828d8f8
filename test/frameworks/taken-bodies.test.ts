import { buffer } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { pctFetch } from '@pctkit/core';
import { requirePct } from '@pctkit/hono';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import { APPS, outcomeOf } from './apps.ts';
import { chunked, RECORD, serve, setUp } from './setup.ts';

const HOSTS = {
  'parsed it': (app) => express().use(express.json(), (req, res) => app(req, res)),
  'threw it away': (app) => (req, res) => buffer(req).then(() => app(req, res)),
  'kept an empty copy': (app) => (req, res) =>
    buffer(req).then(() => app(Object.assign(req, { rawBody: Buffer.alloc(0) }), res)),
};

const cachingFirst = (options, handler) =>
  getRequestListener(
    new Hono().use(
      (c, next) => c.req.arrayBuffer().then(next, next),
      requirePct(options),
      (c) => c.json(handler()),
    ).fetch,
  );

describe.each(Object.entries({ ...APPS, 'Hono with a cached body': cachingFirst }))('%s', (_name, appOf) => {
  test.each(Object.keys(HOSTS))('never takes a body for empty where the host %s', async (host) => {
    const kit = await setUp();
    const handler = vi.fn();
    const url = `${await serve(HOSTS[host](appOf(kit.route, handler)))}/run`;
    const init = await kit.post(RECORD);
    const forNothing = {
      ...init,
      headers: { ...init.headers, 'PCT-Token': await kit.token(new Uint8Array(0)) },
    };
    for (const sent of [init, forNothing, chunked(init), chunked(forNothing)]) {
      const response = await fetch(url, sent);
      expect([response.status, outcomeOf(await response.text())]).toEqual([500, 'body_unavailable']);
    }
    expect(handler).not.toHaveBeenCalled();
  });
});

test('Hono takes a body that was empty when the host read it', async () => {
  const kit = await setUp();
  const app = new Hono().use(requirePct(kit.route), (c) => c.text('ran'));
  const url = await serve(HOSTS['threw it away'](getRequestListener(app.fetch)));
  const response = await pctFetch({ issuer: kit.issuer })(url, { method: 'POST', body: '' });
  expect(await response.text()).toBe('ran');
});
