import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { memoryStore } from '@pctkit/core';
import { guard } from '@pctkit/express';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { serve } from '../frameworks/setup.ts';
import { express, procedureOf, STACKED_APPS, t, trpcOnFetch } from './stacked-apps.ts';
import { ARGS, BODY, CHANGES, SCHEMES, threeSchemes, USE } from './three-schemes.ts';

/** More than a guard waits for, unless it is told. */
const LARGE = BODY.padEnd(10.1 * 2 ** 20);

/** Sends `sent` bytes, lets the guards get as far as they can, makes the change, and sends the rest. */
async function upload(
  appOf,
  [first, ...rest],
  { headers, body = BODY, sent = 1, isChunked = false, change },
) {
  const handler = vi.fn(() => ({}));
  const reached = Promise.withResolvers();
  const check = (...given) => reached.resolve() ?? first.check(...given);
  const origin = await serve(appOf([{ ...first, check }, ...rest], handler));
  const length = isChunked ? {} : { 'content-length': body.length };
  const outgoing = request(`${origin}/run`, {
    method: 'POST',
    headers: { ...headers, ...length },
    agent: false,
  });
  const answered = once(outgoing, 'response');
  outgoing.on('error', () => {}).flushHeaders();
  outgoing.write(body.slice(0, sent));
  await reached.promise;
  // The outcome must be the same wherever the guards have got to.
  await setTimeout(25);
  await change();
  outgoing.end(body.slice(sent));
  const [response] = await answered;
  return { status: response.statusCode, answer: await text(response), handler };
}

describe.each(Object.entries(STACKED_APPS))('%s', (name, appOf) => {
  const codes = Object.entries(CHANGES).flatMap(([scheme, all]) => all.map((code) => [scheme, code]));
  const uploads = fc.record({
    order: fc.shuffledSubarray(SCHEMES, { minLength: 3 }),
    others: fc.subarray(SCHEMES),
    sent: fc.nat(BODY.length - 1),
    isChunked: fc.boolean(),
    looksUp: fc.boolean(),
  });

  test.each(codes)('refuses what %s ends before the last byte of the body: %s', (scheme, code) =>
    fc.assert(
      fc.asyncProperty(uploads, async ({ order, others, looksUp, ...how }) => {
        const { guards, headers, changes, token, accesses } = await threeSchemes({ brief: code });
        const options = { pct: looksUp ? { token: async () => token } : {} };
        const stack = order
          .filter((each) => each === scheme || others.includes(each))
          .map((each) => guards[each](options[each]));
        const { answer, handler } = await upload(appOf, stack, { ...how, headers, change: changes[code] });
        expect(answer).toContain(code);
        expect(handler).not.toHaveBeenCalled();
        expect(await accesses()).toEqual([]);
      }),
      { seed: 4 + name.length * code.length, numRuns: 2 },
    ),
  );

  test('lets a slow upload through whole when nothing changes', async () => {
    for (const order of [['pcap'], ['pcap', 'drs', 'pct'], ['pct', 'pcap']]) {
      const { guards, headers } = await threeSchemes();
      const stack = order.map((each) => guards[each]());
      const { handler } = await upload(appOf, stack, { headers, isChunked: true, change() {} });
      expect(JSON.parse(handler.mock.calls[0][0])).toEqual(ARGS);
    }
  });

  test.each([true, false])('PCAP passes on a body too large to wait for (chunked: %s)', async (isChunked) => {
    const { guards, headers } = await threeSchemes();
    const body = JSON.stringify('x'.repeat(LARGE.length));
    const how = { headers, body, sent: body.length - 1000, isChunked, change() {} };
    const { handler } = await upload(appOf, [guards.pcap()], how);
    expect(handler.mock.calls.map(([given]) => given === body)).toEqual([true]);
  });

  test('PCAP looks again once a later guard has read such a body', async () => {
    const { guards, headers, changes, accesses } = await threeSchemes();
    const stack = [guards.pcap(), guards.pct({ maxBodySize: LARGE.length })];
    const how = { headers, body: LARGE, sent: 9, change: changes.revoked };
    const { answer, handler } = await upload(appOf, stack, how);
    expect(answer).toContain('revoked');
    expect(handler).not.toHaveBeenCalled();
    expect(await accesses()).toEqual([]);
  });

  test('PCAP refuses an upload that stalls', async () => {
    const { guards, headers, decisions } = await threeSchemes();
    const change = () => expect.poll(decisions, { timeout: 30_000 }).toHaveLength(1);
    const { status } = await upload(appOf, [guards.pcap({ bodyTimeoutMs: 20 })], { headers, change });
    expect(status).toBe(408);
  });

  test.skipIf(name.startsWith('tRPC'))('PCAP leaves a compressed body as it came', async () => {
    const { guards, headers } = await threeSchemes();
    const body = gzipSync(BODY);
    const how = { headers: { ...headers, 'content-encoding': 'gzip' }, body, change() {} };
    const { handler } = await upload(appOf, [guards.pcap()], how);
    expect(handler.mock.calls).toEqual([[body.toString('latin1')]]);
  });

  test('asks the store once about a token whose small body is here', async () => {
    const store = memoryStore();
    const { guards, headers } = await threeSchemes({ store });
    const origin = await serve(appOf([guards.pct()], () => ({})));
    const flagged = vi.spyOn(store, 'flagged');
    expect((await fetch(`${origin}/run`, { method: 'POST', headers, body: BODY })).status).toBe(200);
    expect(flagged).toHaveBeenCalledOnce();
  });
});

/** A stream that makes a change between its first byte and its last. */
function changing(body, change) {
  const parts = [body.slice(0, 1), body.slice(1)];
  const pull = async (controller) => {
    if (parts.length === 1) await change();
    if (parts.length === 0) controller.close();
    else controller.enqueue(Buffer.from(parts.shift()));
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

describe.each(CHANGES.pct)('%s', (code) => {
  test('counts while verify() reads a stream or awaits a look-up', async () => {
    for (const dataOf of [
      (change) => changing(BODY, change),
      (change) => () => Promise.resolve(change()).then(() => BODY),
    ]) {
      const { verifier, token, changes } = await threeSchemes({ brief: code });
      expect((await verifier.verify({ token, data: dataOf(changes[code]), ...USE })).code).toBe(code);
    }
  });

  test('counts for every call of a tRPC batch', async () => {
    const body = '{"0":1,"1":2}';
    const { guards, headers, changes } = await threeSchemes({ brief: code, body });
    const run = procedureOf([guards.pct({ singleUse: false })]).mutation(() => 'ran');
    const init = { method: 'POST', headers, body: changing(body, changes[code]), duplex: 'half' };
    const response = await trpcOnFetch(t.router({ run }))(
      new Request('http://localhost/run,run?batch=1', init),
    );
    expect((await response.json()).map(({ error }) => error?.message.split(':')[0])).toEqual([code, code]);
  });
});

test('a DRS root that loses its trust during the upload is refused', async () => {
  const { guards, headers } = await threeSchemes();
  let isTrusted = true;
  const body = changing(BODY, async () => {
    isTrusted = false;
    await setTimeout(5);
  });
  const run = procedureOf([guards.drs({ roots: () => isTrusted })]).mutation(() => 'ran');
  const init = { method: 'POST', headers, body, duplex: 'half' };
  const response = await trpcOnFetch(t.router({ run }))(new Request('http://localhost/run', init));
  expect(await response.text()).toContain('root_untrusted');
});

test('under waitForBody: false, a PCAP handler answers while the body is still coming', async () => {
  const { guards, headers } = await threeSchemes();
  const echo = express().post('/run', guard(guards.pcap({ waitForBody: false })), (req, res) =>
    req.pipe(res),
  );
  const outgoing = request(`${await serve(echo)}/run`, { method: 'POST', headers, agent: false });
  outgoing.write('first ');
  const [response] = await once(outgoing, 'response');
  outgoing.end('last');
  expect([response.statusCode, await text(response)]).toEqual([200, 'first last']);
});
