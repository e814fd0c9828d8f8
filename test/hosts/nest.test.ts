import 'reflect-metadata';
import { spawnSync } from 'node:child_process';
import { type INestApplication, Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { keepRawBody } from '@pctkit/express';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { chunked, expectProblem, gzipped, RECORD } from '../frameworks/setup.ts';
import { kit } from './nest/lab.ts';

Logger.overrideLogger(false);

async function serve(app) {
  await app.listen(0, '127.0.0.1');
  return app.getUrl();
}

async function expectSummary(response) {
  const json = await response.json();
  expect([response.status, json]).toEqual([201, { visit: 17 }]);
  const token = response.headers.get('pct-token');
  const result = await kit.verifier.verify({ token, json, action: 'process', purpose: 'clinical_analytics' });
  expect(result.decision).toBe('ALLOW');
}

test('the recipes type-check', () => {
  const { status, stdout } = spawnSync('tsc', ['-p', import.meta.dirname], { encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, '']);
});

describe.each(['express', 'fastify'])('the recipe for NestJS on %s', (platform) => {
  let app: INestApplication;
  let url: string;
  beforeAll(async () => {
    ({ app } = await import(`./nest/${platform}.ts`));
    url = await serve(app);
  });
  afterAll(() => app.close());

  test('gives the controller a parsed body, and binds its answer', async () => {
    const init = await kit.post(RECORD);
    for (const sent of [init, gzipped(init), chunked(init)])
      await expectSummary(await fetch(`${url}/summary`, sent));
  });

  test('refuses another body, and another purpose', async () => {
    const moved = { ...(await kit.post(RECORD)), body: '{"visit":18}' };
    await expectProblem(await fetch(`${url}/summary`, moved), 403, 'data_integrity_failure');
    const marketing = await kit.post(RECORD, { allowed_purposes: ['marketing_targeted'] });
    await expectProblem(await fetch(`${url}/summary`, marketing), 403, 'purpose_not_allowed');
  });

  test('asks for a token before it parses, however the path is spelled', async () => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{' };
    await expectProblem(await fetch(`${url}/summary`, init), 401, 'token_missing');
    for (const path of ['/summary/', '/SUMMARY', '/%73ummary', '//summary', '/summary?a=1', '/summary;a'])
      expect([401, 404], path).toContain((await fetch(url + path, { ...init, body: '{}' })).status);
  });
});

describe("behind Nest's own parser on Express", () => {
  async function post(options, ...middleware) {
    const { LabModule } = await import('./nest/express.ts');
    const app = await NestFactory.create(LabModule, options);
    onTestFinished(() => app.close());
    for (const each of middleware) app.use(each);
    return fetch(`${await serve(app)}/summary`, await kit.post(RECORD));
  }

  test('the refusal names a fix that works', async () => {
    await expectProblem(await post({}), 500, 'body_unavailable', /app\.use\(keepRawBody\(\)\)/);
    await expectSummary(await post({}, keepRawBody()));
  });

  test('rawBody: true is enough', async () => expectSummary(await post({ rawBody: true })));
});
