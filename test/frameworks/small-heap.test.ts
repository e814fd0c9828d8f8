import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { createIssuer, generateKey } from '@pctkit/core';
import { afterAll, describe, expect, test } from 'vitest';
import { CLAIMS, USE } from '../bench/workload.ts';
import { startServer } from '../runtimes/process.ts';
import { outcomeOf } from './apps.ts';
import { JSON_TYPE } from './setup.ts';

const MIB = 1024 * 1024;
const LIMIT = 10 * MIB;
const key = await generateKey();
const issuer = createIssuer({ id: 'https://clinic.example', key, defaults: CLAIMS, maxTokenSize: MIB });
const tokenFor = async (json, claims?) => (await issuer.issue({ json, claims })).token;
const token = await tokenFor({});
const largeToken = await tokenFor({}, { subject_id: 'x'.repeat(12_500) });

const spaces = (size) => Buffer.alloc(size, ' ');
const padded = (size) => Buffer.concat([Buffer.from('{}'), spaces(size - 2)]);
/** About 4 MB on the wire, and 4 GiB once its members are inflated. */
const GZIP_BOMB = Buffer.concat(Array(256).fill(gzipSync(spaces(16 * MIB))));
const BROTLI_BOMB = brotliCompressSync(spaces(64 * MIB), { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
const GZIP_PAST_LIMIT = gzipSync(padded(LIMIT + 1));

const given = JSON.stringify({ id: issuer.id, jwks: await issuer.jwks(), key, use: USE });
const script = join(import.meta.dirname, 'small-heap-server.ts');
const { port: ports, stop } = await startServer(['--max-old-space-size=256', script, given]);
afterAll(stop);

describe.each(['Express 5', 'Koa 3', 'Hono 5', 'tRPC on Node', 'tRPC on fetch'])(
  '%s, with a 256 MB heap',
  (name) => {
    /** `upload` writes the body, and need not end it. */
    async function outcome(upload, headers = {}) {
      const sent = { ...JSON_TYPE, 'pct-token': token, connection: 'keep-alive', ...headers };
      const outgoing = request(`http://127.0.0.1:${ports[name]}/run`, {
        method: 'POST',
        headers: sent,
        agent: false,
      });
      const responded = once(outgoing, 'response');
      await upload(outgoing);
      const body = await text((await responded)[0]);
      outgoing.on('error', () => {}).destroy();
      return outcomeOf(body);
    }
    const send = (body, headers?) => outcome((outgoing) => outgoing.end(body), headers);

    test('refuses a token past 16 KiB', async () => {
      expect(largeToken.length).toBeGreaterThan(16 * 1024);
      expect(await send('{}', { 'pct-token': largeToken })).toBe('token_malformed');
    });

    test('takes a body of 10 MiB, and refuses one byte more, declared or not', async () => {
      expect(await send(padded(LIMIT))).toEqual(['']);
      expect(await outcome((outgoing) => outgoing.flushHeaders(), { 'content-length': LIMIT + 1 })).toBe(
        'body_too_large',
      );
      expect(await outcome((outgoing) => outgoing.write(padded(LIMIT + 1)))).toBe('body_too_large');
    });

    test('refuses a body that decodes past 10 MiB, by a byte or by gigabytes', async () => {
      for (const [coding, body] of [
        ['gzip', GZIP_PAST_LIMIT],
        ['gzip', GZIP_BOMB],
        ['br', BROTLI_BOMB],
      ]) {
        expect(await send(body, { 'content-encoding': coding })).toBe('body_too_large');
      }
    });

    test('refuses 10 MiB of nesting', async () => {
      for (const opening of ['[', '{"a":'])
        expect(await send(Buffer.alloc(LIMIT, opening))).toBe('body_invalid');
    });

    test('refuses an upload that passes the limit in many tiny chunks', async () => {
      const result = await outcome(async (outgoing) => {
        await new Promise((resolve) => outgoing.write(spaces(LIMIT - 100_000), resolve));
        // Framed by hand, since 100,000 writes would cost the test more than the server.
        outgoing.socket.write('1\r\n \r\n'.repeat(100_001));
      });
      expect(result).toBe('body_too_large');
    });

    test('withholds a response past 10 MiB', async () => {
      const json = { responseSize: LIMIT };
      expect(await send(JSON.stringify(json), { 'pct-token': await tokenFor(json) })).toBe(
        'response_not_bound',
      );
    });
  },
);

describe.each(['tRPC on Node', 'tRPC on fetch'])('%s, with a 256 MB heap and a live envelope', (name) => {
  async function send(json, path = '/run') {
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' };
    const url = `http://127.0.0.1:${ports[`${name}, enveloped`]}${path}`;
    const answer = await (await fetch(url, { method: 'POST', headers, body: gzipSync(json) })).json();
    return outcomeOf(JSON.stringify(answer[0] ?? answer));
  }

  test('refuses 5 million lists that the token does not bind, in its data or beside it', async () => {
    const bomb = `[${`${'['.repeat(100)}${']'.repeat(100)},`.repeat(50_000)}0]`;
    expect(await send(`{"data":${bomb},"pct":"${token}"}`)).toBe('body_too_large');
    expect(await send(`{"0":{"data":{},"pct":"${token}"},"1":${bomb}}`, '/run?batch=1')).toBe(
      'body_too_large',
    );
  });

  test('takes any number of values that the token binds', async () => {
    const data = Array(1_100_000).fill(0);
    expect(await send(JSON.stringify({ data, pct: await tokenFor(data) }))).toEqual(['']);
  });
});
