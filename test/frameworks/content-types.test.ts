import { bodyParser } from '@koa/bodyparser';
import { keepRawBody, requirePct } from '@pctkit/express';
import * as forKoa from '@pctkit/koa';
import express from 'express4';
import Koa from 'koa';
import { expect, test } from 'vitest';
import { APPS, outcomeOf } from './apps.ts';
import { expectProblem, RECORD, serve, setUp } from './setup.ts';

const echo = (req, res) => res.json(req.body);

async function post(kit, listener, type) {
  const request = new Request(`${await serve(listener)}/run`, await kit.post(RECORD));
  request.headers.set('content-type', type);
  return fetch(request);
}

test.each(Object.entries(APPS))("%s: the usual parser reads 'application/json;'", async (_name, appOf) => {
  const kit = await setUp();
  const app = appOf(kit.route, (_pct, input) => input);
  expect(outcomeOf(await (await post(kit, app, 'application/json;')).text())).toEqual(RECORD);
});

test("refuses 'application/json;' once an earlier parser has skipped the body for it", async () => {
  const kit = await setUp();
  for (const earlier of [[keepRawBody()], []]) {
    const app = express().use(...earlier, express.json(), requirePct(kit.route), echo);
    await expectProblem(
      await post(kit, app, 'application/json;'),
      415,
      'body_unsupported',
      /no ";" at the end/,
    );
  }
});

test('leaves application/fhir+json as it is, for a parser that is told of it', async () => {
  const kit = await setUp();
  const type = 'application/fhir+json';
  const koa = new Koa()
    .use(forKoa.requirePct(kit.route))
    .use(bodyParser({ extendTypes: { json: [type] } }))
    .use((ctx) => void Object.assign(ctx, { body: ctx.request.body }));
  for (const app of [koa.callback(), express().use(requirePct(kit.route), express.json({ type }), echo)])
    expect(await (await post(kit, app, type)).json()).toEqual(RECORD);
});
