import * as fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { createTestKit } from '../testing/kit.ts';
import { pctFetch } from './fetch.ts';
import { TokenLineReader } from './token-line.ts';

const USE = { action: 'process', purpose: 'service_delivery' };
const EVENTS = 'data: one\n\ndata: two\n\n';
const bytesOf = (text) => new TextEncoder().encode(text);

let kit: Awaited<ReturnType<typeof createTestKit>>;
beforeAll(async () => {
  kit = await createTestKit();
});

const lineFor = async (data, { format = 'text/event-stream', claims } = {}) =>
  `: pct ${(await kit.issuer.issue({ data, format, claims })).token}`;

/** From a server that does not announce its token. */
const receive = (body, options = {}) =>
  pctFetch({
    verify: { verifier: kit.verifier, ...USE, ...options },
    fetch: async () => new Response(body, { headers: { 'content-type': 'text/event-stream' } }),
  })('http://localhost/');
const outcome = (body, options?) =>
  receive(body, options)
    .then((response) => response.text())
    .catch(({ code }) => code);

test('parts events from the last line alike, wherever the chunks end', async () => {
  const pieces = fc.array(
    fc.constantFrom('data: é', ': pct ', 'a.b.c', ':', ' ', '\n', '\r', '\r\n', '\n\n'),
  );
  const lineEnd = fc.constantFrom('\n', '\r', '\r\n');
  await fc.assert(
    fc.property(
      pieces,
      lineEnd,
      lineEnd,
      fc.array(fc.integer({ min: 0, max: 12 }), { minLength: 20 }),
      (parts, before, after, sizes) => {
        const events = parts.join('') + before;
        const bytes = bytesOf(`${events}: pct x.y.z${after}`);
        const reader = new TokenLineReader();
        const passed = [];
        for (let at = 0, size = 0, turn = 0; at < bytes.length; at += size) {
          size = sizes[turn++] ?? bytes.length;
          passed.push(...reader.take(bytes.subarray(at, at + size)));
        }
        expect([new TextDecoder().decode(Uint8Array.from(passed)), reader.token()]).toEqual([
          events,
          'x.y.z',
        ]);
      },
    ),
    { seed: 15, numRuns: 500 },
  );
});

test('holds back no event, and no more than a line that a token could fill', () => {
  for (const text of ['data: a\n: pct a.b.c\n\n', 'data: : pct a.b.c\n', `: pct ${'a'.repeat(70_000)}`])
    expect(new TokenLineReader().take(bytesOf(text))).toHaveLength(text.length);
});

test.each([false, true])('passes only the whole, unchanged events (live: %s)', async (live) => {
  const line = await lineFor(EVENTS);
  const cases = [
    [`${EVENTS}${line}\n`, EVENTS],
    [`${EVENTS}${line}\r\n\r\n`, EVENTS],
    [`${EVENTS}${await lineFor(EVENTS, { claims: { hash_algorithm: 'sha-512' } })}\n`, EVENTS],
    [`${EVENTS}${await lineFor(EVENTS, { format: 'application/octet-stream' })}\n`, EVENTS],
    [EVENTS, 'token_missing'],
    [`${EVENTS}${line}`, 'token_missing'],
    [`${EVENTS}${line}\ndata: three\n\n`, 'token_missing'],
    [`data: one\n\n${line}\n`, 'data_integrity_failure'],
    [`${EVENTS}${await lineFor(EVENTS, { format: 'text/plain' })}\n`, 'data_integrity_failure'],
  ];
  for (const [body, expected] of cases) expect(await outcome(body, { live })).toBe(expected);
  expect(await outcome(cases[0][0], { live, purpose: 'marketing_general' })).toBe('purpose_not_allowed');
});

test('holds events within maxBodySize, and waits within bodyTimeoutMs', async () => {
  expect(await outcome(`${EVENTS}${await lineFor(EVENTS)}\n`, { maxBodySize: 20 })).toBe('body_too_large');
  for (const live of [false, true])
    expect(await outcome(new ReadableStream(), { live, bodyTimeoutMs: 1 })).toBe('body_timeout');
});

test("keeps the caller's own abort as the error of live events", async () => {
  const aborted = new ReadableStream({ pull: (controller) => controller.error(AbortSignal.abort().reason) });
  const response = await receive(aborted, { live: true });
  await expect(response.text()).rejects.toMatchObject({ name: 'AbortError' });
  await expect(response.verified).rejects.toMatchObject({ code: 'token_missing' });
});
