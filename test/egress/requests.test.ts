import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { requirePct } from '@pctkit/express';
import express from 'express';
import * as undici from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { receiver, redirecting, serve } from './servers.ts';
import { ABROAD, CONSENT, expectRefusal, HOME, outage, POST, setting, USE } from './setting.ts';

const SIGNED = { ...HOME, transformation: 'redaction' };
const bytesOf = (text) => new TextEncoder().encode(text);
const streaming = (body) => ({ method: 'POST', body, duplex: 'half' });

async function sender(destinations, options?) {
  const service = await setting(destinations, options);
  return { ...service, send: service.egress.fetchFor(await service.verified()) };
}

function formOf(note) {
  const form = new FormData();
  form.set('note', new Blob([note]), 'note.txt');
  return form;
}

/** The ways to give `fetch` a body that says "cough". */
const FORMS = {
  text: (url) => [url, { method: 'POST', body: 'cough' }],
  'JSON as it was typed': (url) => [url, { ...POST, body: '{ "z": 1.0, "note": "cough" }' }],
  bytes: (url) => [new URL(url), { method: 'PUT', body: bytesOf('cough') }],
  'a Blob': (url) => [url, { method: 'POST', body: new Blob(['cough'], { type: 'text/csv' }) }],
  'a form': (url) => [url, { method: 'POST', body: formOf('cough') }],
  parameters: (url) => [url, { method: 'POST', body: new URLSearchParams({ note: 'cough' }) }],
  'a stream': (url) => [url, streaming(new Blob(['cou', 'gh']).stream())],
  "a stream of Node's": (url) => [url, streaming(Readable.from([bytesOf('cou'), bytesOf('gh')]))],
  'a Request': (url) => [new Request(url, POST)],
  'a Request with an init': (url) => [new Request(url, { method: 'PUT', body: 'other' }), { body: 'cough' }],
  "undici's Request": (url) => [new undici.Request(url, POST)],
};

describe.each(Object.entries(FORMS))('%s', (_name, argumentsFor) => {
  test('arrives as it does through fetch, and only where it may', async () => {
    const [near, far] = [await receiver(), await receiver()];
    const { send } = await sender({ [near.origin]: HOME, [far.origin]: ABROAD });
    await expectRefusal(send(...argumentsFor(far.origin)), 'region_not_allowed');
    await send(...argumentsFor(near.origin));
    const plain = argumentsFor(near.origin);
    await (plain[0] instanceof undici.Request ? undici.fetch : fetch)(...plain);
    const [ours, theirs] = near.seen.map(({ method, headers, text }) =>
      [method, headers['content-type'], headers['content-length'], text].join().replaceAll(/undici-\d+/g, ''),
    );
    expect([ours, far.begun]).toEqual([theirs, 0]);
  });

  test('passes a guard under the token that is derived for it', async () => {
    const app = express();
    const origin = await serve(app);
    const { send, verifier } = await sender({ [origin]: SIGNED });
    app.use(requirePct({ verifier, ...USE }), (req, res) => res.end(req.pct.data));
    const response = await send(...argumentsFor(origin));
    expect([response.status, await response.text()]).toEqual([200, expect.stringContaining('cough')]);
  });
});

test('a compressed body, or none, passes a guard under its token', async () => {
  const app = express();
  const origin = await serve(app);
  const { send, verifier } = await sender({ [origin]: SIGNED }, { egress: { header: 'X-Claims' } });
  app.use(requirePct({ verifier, ...USE, header: 'X-Claims' }), (req, res) => res.end(req.pct.data));
  const headers = { ...POST.headers, 'content-encoding': 'gzip', 'x-claims': 'stale' };
  expect(await (await send(origin, { ...POST, headers, body: gzipSync(POST.body) })).text()).toBe(POST.body);
  expect((await send(origin)).status).toBe(200);
});

test('what is sent is what was decided on, whatever changes meanwhile', async () => {
  const [near, far] = [await receiver(), await receiver()];
  function region(request) {
    request.headers.set('x-note', 'changed');
    return 'GB';
  }
  for (const destination of [HOME, { ...HOME, region }]) {
    const { send } = await sender({ [near.origin]: destination });
    for (const body of ['cough', bytesOf('cough')]) {
      const url = new URL(near.origin);
      const init = { method: 'POST', headers: new Headers({ 'x-note': 'first' }), body };
      const sending = send(url, init);
      url.href = far.origin;
      init.headers.set('x-note', 'changed');
      init.body = 'fever';
      body.fill?.(0);
      await sending;
    }
  }
  expect(near.seen).toMatchObject(Array(4).fill({ text: 'cough', headers: { 'x-note': 'first' } }));
  expect(far.begun).toBe(0);
});

describe('a stream', () => {
  test('is passed on as it is written', async () => {
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    const origin = await serve((req, res) =>
      req.once('data', () => writer.close()).on('end', () => res.end('ok')),
    );
    const { send } = await sender({ [origin]: HOME });
    void writer.write(bytesOf('cough'));
    expect(await (await send(origin, streaming(readable))).text()).toBe('ok');
  });

  test('is closed unread on a refusal', async () => {
    const { origin } = await receiver();
    const { send } = await sender({ [origin]: ABROAD });
    const source = { pull: vi.fn(), cancel: vi.fn() };
    await expectRefusal(
      send(origin, streaming(new ReadableStream(source, { highWaterMark: 0 }))),
      'region_not_allowed',
    );
    expect([source.pull.mock.calls.length, source.cancel.mock.calls.length]).toEqual([0, 1]);
  });

  test('that must be seen whole is refused if it is too large, or fails', async () => {
    const server = await receiver();
    const { send } = await sender({ [server.origin]: SIGNED }, { egress: { maxBodySize: 100 } });
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(bytesOf('cough')) });
    await expectRefusal(send(server.origin, streaming(endless)), 'body_too_large', 413);
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('Lost.')) });
    await expectRefusal(send(server.origin, streaming(broken)), 'body_invalid', 400);
    expect(server.begun).toBe(0);
  });
});

describe('an abort', () => {
  const reason = new Error('No longer wanted.');

  test('before the call sends and records nothing', async () => {
    const server = await receiver();
    const { send, outward } = await sender({ [server.origin]: HOME });
    const signal = AbortSignal.abort(reason);
    await expect(send(server.origin, { signal })).rejects.toBe(reason);
    await expect(send(new Request(server.origin, { signal }))).rejects.toBe(reason);
    await expect(send(server.origin, new Request(server.origin, { signal }))).rejects.toBe(reason);
    expect([server.begun, await outward()]).toEqual([0, []]);
  });

  test('does not wait for the decision, and leaves no ALLOW', async () => {
    const server = await receiver();
    const { egress, verified, outward } = await setting({ [server.origin]: HOME });
    const [caller, late] = [new AbortController(), Promise.withResolvers()];
    function consent({ action }) {
      if (action === 'process') return true;
      caller.abort(reason);
      return late.promise;
    }
    const send = egress.fetchFor(await verified(CONSENT, { consent }));
    await expect(send(server.origin, { signal: caller.signal })).rejects.toBe(reason);
    late.resolve(true);
    await new Promise(setImmediate);
    expect([server.begun, await outward()]).toEqual([0, []]);
  });

  test('reaches a call that has left', async () => {
    const caller = new AbortController();
    const { origin } = await receiver(() => caller.abort(reason));
    const { send } = await sender({ [origin]: HOME });
    await expect(send(origin, { signal: caller.signal })).rejects.toBe(reason);
  });
});

describe('a redirect', () => {
  const headers = { ...POST.headers, authorization: 'a', cookie: 'b', 'x-api-key': 'c', 'pct-token': 'd' };

  test.each([
    [301, 'GET', ''],
    [302, 'GET', ''],
    [303, 'GET', ''],
    [307, 'POST', POST.body],
    [308, 'POST', POST.body],
  ])(
    'of %i is decided anew, and takes no credential or token to another origin',
    async (status, method, text) => {
      const second = await receiver();
      const first = await redirecting(status, second.origin);
      const { send, outward } = await sender({ [first.origin]: SIGNED, [second.origin]: HOME });
      const response = await send(new Request(`${first.origin}/a`, { ...POST, headers }));
      expect(response).toMatchObject({ status: 200, redirected: true, url: `${second.origin}/a` });
      expect(second.seen).toMatchObject([{ method, text }]);
      expect(Object.keys(headers).filter((name) => name in second.seen[0].headers)).toEqual(
        text ? ['content-type'] : [],
      );
      const records = await outward();
      expect(records).toMatchObject(
        [first, second].map(({ origin }) => ({
          request_id: records[0].request_id,
          details: { destination_origin: origin },
        })),
      );
    },
  );

  test('within an origin keeps the credentials, and gets a token for the body that it has now', async () => {
    const { origin, seen } = await receiver(({ url }, res) =>
      res.writeHead(url === '/' ? 303 : 200, { location: '/b' }).end(),
    );
    const { send, verifier } = await sender({ [origin]: SIGNED });
    await send(origin, { ...POST, headers });
    expect(seen[1].headers).toMatchObject({ authorization: 'a', 'x-api-key': 'c' });
    const token = seen[1].headers['pct-token'];
    expect((await verifier.verify({ token, data: seen[1].bytes, ...USE })).decision).toBe('ALLOW');
  });

  test('to an origin that is not listed is refused', async () => {
    const unlisted = await receiver();
    const { origin } = await redirecting(307, unlisted.origin);
    const { send } = await sender({ [origin]: HOME });
    await expectRefusal(send(origin, { ...POST, redirect: 'follow' }), 'destination_unknown');
    expect((await send(origin, { redirect: 'manual' })).status).toBe(307);
    await expect(send(origin, { redirect: 'error' })).rejects.toThrow('was redirected');
    expect(unlisted.begun).toBe(0);
  });

  test('is refused if it never ends, leads to no URL, or needs a stream again', async () => {
    const [circle, nowhere] = [await redirecting(307, ''), await redirecting(307, 'http://[')];
    const { send } = await sender({ [circle.origin]: HOME, [nowhere.origin]: HOME });
    await expectRefusal(send(circle.origin), 'redirect_refused');
    expect(circle.begun).toBe(21);
    await expectRefusal(send(...FORMS['a stream'](circle.origin)), 'redirect_refused');
    expect(circle.begun).toBe(22);
    await expectRefusal(send(nowhere.origin), 'redirect_refused');
  });
});

test("sends through undici's fetch, and with the caller's dispatcher", async () => {
  const { origin, seen } = await receiver();
  const { send } = await sender({ [origin]: HOME }, { egress: { fetch: undici.fetch } });
  const dispatcher = new undici.Agent();
  onTestFinished(() => dispatcher.destroy());
  const dispatch = vi.spyOn(dispatcher, 'dispatch');
  await send(origin, { ...POST, dispatcher });
  expect([seen[0].text, dispatch.mock.calls.length]).toEqual([POST.body, 1]);
});

test('can stand in for the global fetch', async () => {
  const { origin } = await receiver();
  const { egress, verified } = await setting({ [origin]: HOME });
  vi.stubGlobal('fetch', egress.fetch);
  onTestFinished(() => vi.unstubAllGlobals());
  await expectRefusal(fetch(origin), 'nothing_held');
  expect((await egress.holding(await verified(), () => fetch(origin))).status).toBe(200);
});

test.each([
  ['under a tracer', (egress) => async (url, init) => egress.fetch(new Request(url, init))],
  ['with its tokens fixed', (egress, held) => egress.fetchFor(held)],
])('sends once as the global fetch %s', async (_, replacement) => {
  const { origin, seen } = await receiver();
  const { egress, verified, store } = await setting({ [origin]: HOME });
  const held = await verified();
  vi.stubGlobal('fetch', replacement(egress, held));
  onTestFinished(() => vi.unstubAllGlobals());
  // A call that went round in a circle would never yield to the test's time limit.
  const { append } = store;
  let records = 0;
  store.append = (entry) => (++records > 2 ? outage() : append(entry));
  expect((await egress.holding(held, () => fetch(origin, POST))).status).toBe(200);
  expect(seen.map(({ text }) => text)).toEqual([POST.body]);
});
