import { buffer } from 'node:stream/consumers';
import { constants, createZstdCompress, zstdCompressSync } from 'node:zlib';
import { expect } from 'vitest';
import { expectAllowed, expectRefusal, mint, RECORD, rule } from '../harness/index.ts';

const TEXT = Buffer.from(JSON.stringify(RECORD));
const coded = (body) => ({ token: mint(), body, headers: { 'content-encoding': 'zstd' } });

/** As a stream, whose length is not known, so that the frame asks for the whole window. */
function withWindow(log) {
  const stream = createZstdCompress({ params: { [constants.ZSTD_c_windowLog]: log } });
  stream.write(TEXT);
  stream.flush(() => stream.end());
  return buffer(stream);
}

rule('decodes zstd where the runtime can cap it, and answers 415 elsewhere', async ({ mountPct, target }) => {
  const app = await mountPct({ route: { maxBodySize: 1000 } });
  const first = await app.send(coded(zstdCompressSync(TEXT)));
  if (
    target.crypto === 'web' ||
    (first.status === 415 && !/^(express|fastify|fetch-node|koa|trpc|hono\d)/.test(target.name))
  ) {
    await expectRefusal(first, 415, 'body_unsupported');
    return;
  }
  expect((await expectAllowed(first)).input).toEqual(RECORD);

  const frames = (...parts) => Buffer.concat(parts.map((part) => zstdCompressSync(part)));
  for (const body of [frames(TEXT.subarray(0, 9), TEXT.subarray(9)), await withWindow(23)]) {
    expect((await expectAllowed(await app.send(coded(body)))).input).toEqual(RECORD);
  }
  const spaces = Buffer.alloc(600, ' ');
  await expectRefusal(await app.send(coded(await withWindow(24))), 415, 'body_unsupported');
  await expectRefusal(await app.send(coded(frames(Buffer.alloc(1e6)))), 413, 'body_too_large');
  await expectRefusal(await app.send(coded(frames(TEXT, spaces, spaces))), 413, 'body_too_large');
  await expectRefusal(await app.send(coded(TEXT)), 400, 'body_invalid');
});
