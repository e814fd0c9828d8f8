import { issuePct } from '@pctkit/express';
import compression from 'compression';
import express from 'express';
import { expect, test } from 'vitest';
import { expectBound, expectProblem, FILE, REPORT, serve, setUp } from './setup.ts';

test.each(['before', 'after'])('mustIssue holds with compression mounted %s it', async (place) => {
  const kit = await setUp();
  const steps = [compression(), issuePct({ issuer: kit.issuer, mustIssue: true })];
  const url = await serve(
    express()
      .use(place === 'before' ? steps : steps.toReversed())
      .get('/forgot', (_req, res) => res.type('text').send(REPORT))
      .get('/file', (_req, res) => res.sendFile(FILE, { dotfiles: 'allow' }))
      .get('/issued', (req, res) => {
        req.pct.issue();
        res.type('text').send(REPORT);
      }),
  );
  await expectProblem(await fetch(`${url}/forgot`), 500, 'response_not_bound');
  await expectProblem(
    await fetch(`${url}/file`, { headers: { range: 'bytes=0-9' } }),
    500,
    'response_not_bound',
  );
  expect(await expectBound(kit, await fetch(`${url}/issued`))).toBe(REPORT);
});

test('a 205 that Node would send with a body never leaves without its token', async () => {
  const kit = await setUp();
  const url = await serve(
    express().use(issuePct({ issuer: kit.issuer, mustIssue: true }), (req, res) => {
      if (req.query.stream) req.pct.issue({}, { stream: true });
      res.status(205).end(REPORT);
    }),
  );
  for (const query of ['', '?stream=1'])
    await expectProblem(await fetch(url + query), 500, 'response_not_bound');
});
