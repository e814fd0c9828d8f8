import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createIssuer, createKeyRegistry, decodeUnverified, hashData } from '@pctkit/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CLINIC, LAB } from '../../examples/clinic/parties.ts';
import { summarise, visitClaims } from '../../examples/clinic/visit.ts';
import { listen } from '../../examples/listen.ts';
import { outcomeOf } from '../frameworks/apps.ts';
import { chunked, expectProblem, gzipped, JSON_TYPE } from '../frameworks/setup.ts';
import { ROOT, start } from './process.ts';

const EXAMPLE = join(ROOT, 'examples/next');
const body = readFileSync(join(ROOT, 'examples/clinic/visit.json'), 'utf8');
const SUMMARY = summarise(JSON.parse(body));

const registry = createKeyRegistry();
const keyServer = await listen((_req, res) =>
  res.writeHead(200, { ...JSON_TYPE, 'cache-control': 'max-age=3600' }).end(JSON.stringify(registry.jwks())),
);

// One build serves every test: of the example, with the routes under ./next laid over it.
const cwd = mkdtempSync(join(ROOT, 'examples/.next-test-'));
let server: ReturnType<typeof start>;
let origin: string;
let init: RequestInit;

beforeAll(async () => {
  cpSync(EXAMPLE, cwd, {
    recursive: true,
    filter: (path) => !/^(node_modules|\.next)$/.test(basename(path)),
  });
  cpSync(join(import.meta.dirname, 'next'), cwd, { recursive: true });
  symlinkSync(join(EXAMPLE, 'node_modules'), join(cwd, 'node_modules'));
  server = start(process.execPath, ['start.ts'], { cwd, env: { HOME: cwd, JWKS_URL: keyServer.url } });
  const token = await server.printed(/TOKEN=(\S+)\n/);
  origin = await server.printed(/curl -i (http:\S+)\/api\/summary /);
  init = { method: 'POST', headers: { ...JSON_TYPE, 'pct-token': token }, body };
});

afterAll(async () => {
  await server?.stop();
  keyServer.close();
  rmSync(cwd, { recursive: true });
});

describe.each([
  ['directly', {}],
  ['through proxy.ts', { 'x-proxied': 'yes' }],
])('a request that comes %s', (_way, extra) => {
  async function post(path, sent = init) {
    const response = await fetch(`${origin}/api/${path}`, {
      ...sent,
      headers: { ...sent.headers, ...extra },
    });
    expect(response.headers.get('x-proxied')).toBe(extra['x-proxied'] ?? null);
    return response;
  }
  const outcome = async (path, sent) => outcomeOf(await (await post(path, sent)).text());

  test.each(['summary', 'trpc/summary', 'pages-summary', 'trpc-pages/summary'])(
    'is verified, and then parsed, by /api/%s',
    async (path) => {
      const large = { ...init, body: body.padStart(90_000) };
      for (const sent of [init, gzipped(init), chunked(large)])
        expect(await outcome(path, sent)).toEqual(SUMMARY);
      expect(await outcome(path, { ...init, body: '{}' })).toBe('data_integrity_failure');
      expect(await outcome(path, { ...init, headers: JSON_TYPE })).toBe('token_missing');
    },
  );

  test.each(['summary', 'pages-summary'])('gets a token for the answer of /api/%s', async (path) => {
    const response = await post(path);
    const { payload } = decodeUnverified(response.headers.get('pct-token'));
    expect(payload).toMatchObject({
      issuer: LAB,
      data_hash: (await hashData({ json: await response.json() })).data_hash,
    });
  });

  test('gets the headers and the token of an event stream from the Pages Router', async () => {
    const response = await post('events');
    const [events, token] = (await response.text()).split(': pct ');
    expect(events).toBe('data: Rest.\n\n');
    expect(decodeUnverified(token).payload.issuer).toBe(LAB);
    expect(response.headers.get('cache-control')).toContain('no-transform');
  });

  test("shows its cookies to tRPC's context, on a POST", async () => {
    const sent = { ...init, headers: { ...init.headers, cookie: 'session=s-17' } };
    for (const each of [sent, gzipped(sent)])
      expect(await outcome('trpc/summary', each)).toEqual({ ...SUMMARY, session: 's-17' });
  });

  test("is refused behind the Pages Router's parser, with the line that turns it off", async () => {
    await expectProblem(
      await post('parsed'),
      500,
      'body_unavailable',
      /config = \{ api: \{ bodyParser: false/,
    );
  });
});

test.each(['default-cache', 'force-cache'])(
  "a revoked key stops working under fetchCache = '%s'",
  async (mode) => {
    const url = `${origin}/api/${mode}`;
    const { kid } = await registry.rotate();
    const issuer = createIssuer({ id: CLINIC, registry, defaults: visitClaims });
    const { token } = await issuer.issue({ json: {} });
    const sent = { method: 'POST', headers: { ...JSON_TYPE, 'pct-token': token }, body: '{}' };
    const ordinaryFetch = async () => (await fetch(url)).json();

    const before = await ordinaryFetch();
    expect((await fetch(url, sent)).status).toBe(200);
    registry.revoke(kid);
    // The cache is at work: it hides the revocation from any other fetch.
    expect(await ordinaryFetch()).toEqual(before);
    await expectProblem(await fetch(url, sent), 401, 'key_revoked');
  },
);
