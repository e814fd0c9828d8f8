import { setImmediate as nextTurn } from 'node:timers/promises';
import serverlessExpress from '@codegenie/serverless-express';
import { issuePct, requirePct } from '@pctkit/express';
import { describe, expect, test } from 'vitest';
import { APPS, outcomeOf } from '../frameworks/apps.ts';
import {
  expectBound,
  expectProblem,
  gzipped,
  HEALTH,
  RECORD,
  REDACTED,
  REDACTING,
  setUp,
} from '../frameworks/setup.ts';
import { EXPRESS } from '../frameworks/versions.ts';

const PAYLOADS = {
  1: (method, headers) => ({
    httpMethod: method,
    path: '/run',
    headers,
    multiValueHeaders: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, [value]])),
    requestContext: { stage: 'live', identity: { sourceIp: '127.0.0.1' } },
  }),
  2: (method, headers) => ({
    version: '2.0',
    rawPath: '/run',
    rawQueryString: '',
    headers: Object.fromEntries(new Headers(headers)),
    requestContext: { stage: '$default', http: { method, path: '/run', sourceIp: '127.0.0.1' } },
  }),
};

describe.each([
  [1, 'utf8'],
  [1, 'base64'],
  [2, 'utf8'],
  [2, 'base64'],
])('an API Gateway event of version %i, in %s', (version, encoding) => {
  const isBase64Encoded = encoding === 'base64';
  async function invoke(app, { method, headers, body }) {
    const head = PAYLOADS[version](method, { ...headers, Host: 'localhost' });
    const event = { ...head, body: Buffer.from(body).toString(encoding), isBase64Encoded };
    const answer = await serverlessExpress({ app })(event, {});
    return new Response(Buffer.from(answer.body, answer.isBase64Encoded ? 'base64' : 'utf8'), {
      status: answer.statusCode,
      headers: answer.multiValueHeaders ?? answer.headers,
    });
  }
  const outcome = async (app, init) => outcomeOf(await (await invoke(app, init)).text());

  describe.each(EXPRESS)('%s', (_name, express) => {
    const echo = (req, res) => res.json(req.body);
    const waiting = (_req, _res, next) => void nextTurn().then(() => next());

    test.each([
      ['first', []],
      ['after middleware that waits', [waiting]],
    ])('gives the handler a parsed body and binds its answer, with the guard %s', async (_place, earlier) => {
      const kit = await setUp();
      const app = express().post('/run', ...earlier, requirePct(kit.route), express.json(), (req, res) => {
        req.pct.derive({ transformation: 'aggregation' });
        echo(req, res);
      });
      const init = await kit.post(RECORD);
      for (const sent of isBase64Encoded ? [init, gzipped(init)] : [init])
        expect(JSON.parse(await expectBound(kit, await invoke(app, sent)))).toEqual(RECORD);
      for (const body of ['{}', ''])
        await expectProblem(await invoke(app, { ...init, body }), 403, 'data_integrity_failure');
    });

    test('leaves the body for the parser behind a guard that does not read it', async () => {
      const kit = await setUp();
      const app = express().post('/run', issuePct({ issuer: kit.issuer }), waiting, express.json(), echo);
      expect(await outcome(app, await kit.post(RECORD))).toEqual(RECORD);
    });

    test('lets a second parser see that the first has read the body', async () => {
      const kit = await setUp();
      const app = express().post('/run', requirePct(kit.route), express.json(), express.json(), echo);
      expect(await outcome(app, await kit.post(RECORD))).toEqual(RECORD);
    });
  });

  // @hono/node-server fails on this host's Content-Length, which is a number.
  test.each(Object.entries(APPS).filter(([name]) => !/Hono|fetch/.test(name)))(
    '%s shows the handler only verified, transformed data',
    async (_name, appOf) => {
      const kit = await setUp();
      const app = { handle: appOf({ ...kit.route, ...REDACTING }, (_pct, input) => input) };
      const init = await kit.post(RECORD, HEALTH);
      expect(await outcome(app, init)).toEqual(REDACTED);
      expect(await outcome(app, { ...init, body: '{}' })).toBe('data_integrity_failure');
    },
  );
});
