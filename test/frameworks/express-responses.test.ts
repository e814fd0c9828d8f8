import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { issuePct, requirePct } from '@pctkit/express';
import compression from 'compression';
import cors from 'cors';
import { describe, expect, test } from 'vitest';
import {
  expectBound,
  expectCorsWorks,
  expectProblem,
  FILE,
  FILE_TEXT,
  ORIGIN,
  RECORD,
  sendRaw,
  serve,
  setUp,
} from './setup.ts';
import { EXPRESS } from './versions.ts';

const sendFile = (_req, res) => res.sendFile(FILE, { dotfiles: 'allow' });
const ask = (req, _res, next) => next(req.pct.issue());

describe.each(EXPRESS)('%s', (_name, express) => {
  const serving = (...middleware) =>
    serve(
      express()
        .set('env', 'test')
        .use(...middleware),
    );
  const issuing = (kit, ...rest) => serving(issuePct({ issuer: kit.issuer }), ask, ...rest);

  test.each([
    ['send', (res) => res.send('Zoë'), 'Zoë'],
    ['write and end', (res) => res.write('Zo', () => res.end(Buffer.from('ë'))), 'Zoë'],
    ['end with an encoding', (res) => res.end('5a6fc3ab', 'hex', () => {}), 'Zoë'],
    [
      'a buffer that is used again',
      (res, bytes = Buffer.from('a')) => res.write(bytes, () => res.end(bytes.fill('b'))),
      'ab',
    ],
    ['flushHeaders', (res) => [res.flushHeaders(), res.end('Zoë')], 'Zoë'],
    ['more than its Content-Length', (res) => res.set('Content-Length', '2').end('abc'), 'ab'],
    ['a pipe', (res) => createReadStream(FILE, { highWaterMark: 999 }).pipe(res), FILE_TEXT],
    ['sendFile', (res) => sendFile(res.req, res), FILE_TEXT],
    ['two answers', (res) => res.send('first').status(500).json({ second: 'and longer' }), 'first'],
  ])('binds a response made with %s', async (_how, answer, expected) => {
    const kit = await setUp();
    const response = await fetch(await issuing(kit, (_req, res) => answer(res)));
    expect([response.status, await expectBound(kit, response)]).toEqual([200, expected]);
  });

  test('keeps the status and headers given to writeHead, in each form', async () => {
    const kit = await setUp();
    for (const head of [
      [{ 'Content-Type': 'text/csv', 'Set-Cookie': ['a=1', 'b=2'] }],
      ['Made', ['Content-Type', 'text/csv', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']],
    ]) {
      const response = await fetch(await issuing(kit, (_req, res) => res.writeHead(201, ...head).end('a,b')));
      expect([response.status, response.headers.get('content-type')]).toEqual([201, 'text/csv']);
      expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
      expect(await expectBound(kit, response)).toBe('a,b');
    }
  });

  test('lets pipeline finish once the response is sent', async () => {
    const kit = await setUp();
    let piping: Promise<void>;
    const url = await issuing(kit, (_req, res) => {
      piping = pipeline(Readable.from(['a', 'b']), res);
    });
    expect(await expectBound(kit, await fetch(url))).toBe('ab');
    await piping;
  });

  test("puts no token on sendFile's HEAD or 206", async () => {
    const url = await issuing(await setUp(), sendFile);
    for (const [status, request] of [
      [200, { method: 'HEAD' }],
      [206, { headers: { range: 'bytes=0-9' } }],
    ]) {
      const response = await sendRaw(url, request);
      expect([response.status, response.headers['pct-token']]).toEqual([status, undefined]);
    }
  });

  test('binds the uncompressed body, wherever compression is mounted', async () => {
    const kit = await setUp();
    const issue = issuePct({ issuer: kit.issuer });
    for (const chain of [
      [compression(), issue, ask],
      [issue, compression(), ask],
      [issue, ask, compression()],
    ]) {
      for (const answer of [
        (res) => res.send(FILE_TEXT),
        (res) => createReadStream(FILE).pipe(res.type('text')),
      ]) {
        const url = await serving(...chain, (_req, res) => answer(res));
        for (const coding of ['gzip', 'br']) {
          const response = await fetch(url, { headers: { 'accept-encoding': coding } });
          expect([response.headers.get('content-encoding'), await expectBound(kit, response)]).toEqual([
            coding,
            FILE_TEXT,
          ]);
        }
      }
    }
  });

  test('withholds a response past the limit, wherever compression is mounted', async () => {
    const { issuer } = await setUp();
    const issue = issuePct({ issuer, maxResponseSize: 8000 });
    for (const chain of [
      [compression({ threshold: 0 }), issue, ask],
      [issue, ask, compression({ threshold: 0 })],
    ]) {
      const url = await serving(...chain, (_req, res) => createReadStream(FILE).pipe(res.type('text')));
      await expectProblem(await fetch(url), 500, 'response_not_bound', /maxResponseSize/);
    }
  });

  test('stops a writer that would never end', async () => {
    const { issuer } = await setUp();
    const url = await serving(issuePct({ issuer, maxResponseSize: 100 }), ask, (_req, res) => {
      let writes = 0;
      while (res.write('0123456789') && writes < 1000) writes++;
      stoppedAfter = writes;
    });
    let stoppedAfter = 0;
    await expectProblem(await fetch(url), 500, 'response_not_bound');
    expect(stoppedAfter).toBe(10);
  });

  test('sends no held data when the handler fails part way', async () => {
    const url = await issuing(await setUp(), (_req, res, next) => {
      res.write('half of the data');
      next(new Error('The database went away.'));
    });
    await expect(sendRaw(url)).rejects.toThrow(/socket hang up/);
  });

  test('withholds a response that is shorter than its Content-Length', async () => {
    const url = await issuing(await setUp(), (_req, res) => res.set('Content-Length', '9').end('abc'));
    await expectProblem(await fetch(url), 500, 'response_not_bound', /Content-Length/);
  });

  test('throws when a token is asked for after the first write', async () => {
    const { issuer } = await setUp();
    const url = await serving(issuePct({ issuer }), (req, res) => {
      res.write('sent: ');
      try {
        req.pct.issue();
      } catch (error) {
        res.end(error.code);
      }
    });
    expect(await (await fetch(url)).text()).toBe('sent: response_not_bound');
  });

  test("keeps the audit id on the error handler's response", async () => {
    const kit = await setUp();
    const url = await serving(requirePct(kit.route), ask, (_req, _res, next) => next(new Error('Broken.')));
    const { status, headers } = await fetch(url, await kit.post(RECORD));
    const record = (await kit.records()).at(-1);
    expect([status, headers.get('pct-audit-id'), headers.get('pct-token')]).toEqual([
      500,
      record.audit_id,
      null,
    ]);
  });

  test('works with cors: a preflight, a refusal and an exposed token', async () => {
    const kit = await setUp();
    const allowing = cors({ origin: ORIGIN, exposedHeaders: 'X-Total' });
    await expectCorsWorks(kit, await serving(allowing, requirePct(kit.route), ask, sendFile));
  });
});
