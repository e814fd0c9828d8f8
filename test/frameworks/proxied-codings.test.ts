import { join } from 'node:path';
import * as zlib from 'node:zlib';
import { decodeUnverified, generateKey, hashData } from '@pctkit/core';
import { expect, onTestFinished, test } from 'vitest';
import { POLICY } from '../conformance/harness/tokens.ts';
import { bundleWorker, OWN_SOCKET, startWorker } from '../runtimes/workerd.ts';
import proxy from './proxy-worker.ts';
import { REPORT, sendRaw, serve } from './setup.ts';

const ISSUER = JSON.stringify({ id: 'https://lab.example', key: await generateKey(), defaults: POLICY });
const TEXT = Buffer.from(REPORT);
const SCAN = Buffer.alloc(4000, 0xfe);
const DECODERS = { gzip: zlib.gunzipSync, deflate: zlib.inflateSync, zstd: zlib.zstdDecompressSync };

/** By name: the Content-Encoding, the bytes on the wire, and the data, where there is any to be had. */
const ANSWERS = {
  gzip: ['gzip', zlib.gzipSync(SCAN), SCAN],
  capitals: ['GZIP', zlib.gzipSync(TEXT), TEXT],
  twice: ['deflate, gzip', zlib.gzipSync(zlib.deflateSync(TEXT)), TEXT],
  br: ['br', zlib.brotliCompressSync(TEXT), TEXT],
  deflate: ['deflate', zlib.deflateSync(SCAN), SCAN],
  raw: ['deflate', zlib.deflateRawSync(TEXT), TEXT],
  zstd: ['zstd', zlib.zstdCompressSync(TEXT), TEXT],
  unknown: ['compress', Buffer.from([0x1f, 0x9d, 0x90, 0x61, 0x00])],
  hidden: ['compress, gzip', zlib.gzipSync(Buffer.from([0x1f, 0x9d, 0x90, 0x61, 0x00]))],
};

/** Chunked, so that no Content-Length tells whether the bytes were decoded. */
const upstream = () =>
  serve(({ url }, res) => {
    const [coding, wire] = ANSWERS[url.slice(1)];
    res.setHeader('Content-Encoding', coding).write(wire, () => res.end());
  });

/** The names of the answers that were withheld. Every other must be readable, and under its token. */
async function withheldBy(get) {
  const withheld = new Set();
  for (const chain of ['bare', 'cors']) {
    for (const [name, [, , expected]] of Object.entries(ANSWERS)) {
      const { status, headers, bytes } = await get(`/${chain}/${name}`);
      if (status === 500) {
        expect(JSON.parse(bytes).code).toBe('response_not_bound');
        withheld.add(name);
        continue;
      }
      expect(expected, `${chain}/${name} cannot be read`).toBeDefined();
      const codings = headers['content-encoding']?.toLowerCase().split(', ') ?? [];
      const data = codings.reduceRight((coded, coding) => DECODERS[coding](coded), bytes);
      expect(data, `${chain}/${name}`).toEqual(expected);
      expect(decodeUnverified(headers['pct-token']).payload.data_hash).toBe(
        (await hashData({ data })).data_hash,
      );
    }
  }
  return [...withheld];
}

test('Node sends a fetched response readable under its token, or withholds it', async () => {
  const env = { ISSUER, UPSTREAM: await upstream() };
  const withheld = await withheldBy(async (path) => {
    const response = await proxy.request(path, {}, env);
    const bytes = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: Object.fromEntries(response.headers), bytes };
  });
  expect(withheld).toEqual(['unknown', 'hidden']);
});

test('workerd sends a fetched response readable under its token, or withholds it', async () => {
  const worker = startWorker(await bundleWorker(join(import.meta.dirname, 'proxy-worker.ts')), {
    ...OWN_SOCKET,
    bindings: { ISSUER, UPSTREAM: await upstream() },
  });
  onTestFinished(() => worker.dispose());
  const { origin } = await worker.unsafeGetDirectURL();
  const withheld = await withheldBy((path) => sendRaw(`${origin}${path}`));
  expect(withheld).toEqual(['raw', 'zstd', 'unknown', 'hidden']);
});
