import { readFileSync } from 'node:fs';
import { pctFetch } from '@pctkit/core';
import { requirePct } from '@pctkit/express';
import axios from 'axios';
import express from 'express';
import multer from 'multer';
import { expect, test } from 'vitest';
import { RECORD, serve, setUp, USE } from '../frameworks/setup.ts';

const PAGE = readFileSync(new URL('../../docs/sending.md', import.meta.url), 'utf8');
const [RECIPE] = /axios\.create\(.*?\);$/ms.exec(PAGE);

async function start(more = {}) {
  const kit = await setUp();
  const guard = requirePct(kit.route);
  const url = await serve(
    express()
      .post('/json', guard, express.json(), (req, res) => res.json(req.body))
      .post('/form', guard, multer().single('scan'), (req, res) =>
        res.json({ ...req.body, size: req.file.size }),
      )
      .post('/other', requirePct({ ...kit.route, purpose: 'marketing_general' }))
      .post('/moved', (_req, res) => res.redirect(307, '/json'))
      .get('/', guard, (_req, res) => res.json('empty')),
  );
  const fetchOf = (options) =>
    pctFetch({ ...options, ...(more.verify && { verify: { verifier: kit.verifier, ...USE } }) });
  const api = new Function('axios', 'pctFetch', 'issuer', `return ${RECIPE}`)(axios, fetchOf, kit.issuer);
  api.defaults.baseURL = url;
  return api;
}

test("the manual's axios sends JSON, and no body, under a token", async () => {
  const api = await start();
  expect((await api.post('/json', RECORD)).data).toEqual(RECORD);
  expect((await api.get('/')).data).toBe('empty');
});

test("the manual's axios sends a form under a token", async () => {
  const api = await start();
  const form = new FormData();
  form.set('visit', '17');
  form.set('scan', new Blob([Buffer.alloc(200_000, 7)]), 'scan.dcm');
  expect((await api.postForm('/form', form)).data).toEqual({ visit: '17', size: 200_000 });
  const fields = { visit: 17, scan: new Blob(['abc']) };
  expect((await api.postForm('/form', fields)).data).toEqual({ visit: '17', size: 3 });
});

test('a refusal is an axios error with the problem document, and a redirect is not followed', async () => {
  const api = await start();
  await expect(api.post('/other', RECORD)).rejects.toMatchObject({
    response: { status: 403, data: { code: 'purpose_not_allowed' } },
  });
  await expect(api.post('/moved', RECORD)).rejects.toMatchObject({ response: { status: 307 } });
});

test('a response that fails its check rejects, with the PctError as the cause', async () => {
  const api = await start({ verify: true });
  await expect(api.post('/json', RECORD)).rejects.toMatchObject({ cause: { code: 'token_missing' } });
});
