import { createVerifier, memoryStore, pctFetch } from '@pctkit/core';
import { expect, vi } from 'vitest';
import {
  claimsOf,
  decodeToken,
  expectToken,
  jcs,
  mint,
  mintFor,
  NOW,
  POLICY,
  PROCESSOR,
  pctParams,
  RECORD,
  rule,
} from '../harness/index.ts';

const [FIRST, SECOND] = ['data: the diagnosis of Zoë\n\n', 'event: done\ndata: 2\n\n'];
const WAIT = { wait: true };
const STREAM = { transformation: 'aggregation', stream: true };
const PATIENTLY = { timeout: 10_000 };

const streamRule = (name, run) =>
  rule(name, run, {
    unreachable: ({ framework }) => framework === 'trpc' && 'a procedure makes no response of its own',
  });

/** An app whose handler derives a token for `script`, or with `ask: ['issue', …]` issues one. */
const streaming = (mount, script, { ask = ['derive', STREAM], answer, issuer = {} } = {}) => {
  const steps = [ask[0] === 'issue' ? { issuePct: {} } : { requirePct: {} }];
  return mount('events', { ...pctParams({ issuer, steps }), ask, script, answer });
};
const issuing = (mount, script, given = {}) =>
  streaming(mount, script, { ask: ['issue', {}, { stream: true }], ...given });

const post = (token = mint()) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json', 'pct-token': token },
  body: jcs(RECORD),
});

function client(options = {}) {
  const store = memoryStore();
  const verifier = createVerifier({ ...pctParams().verifier, store, clock: () => NOW * 1000 });
  const verify = { verifier, action: 'process', purpose: 'clinical_analytics', ...options };
  return { send: pctFetch({ verify }), records: () => Array.fromAsync(store.records()) };
}

/** Reads a body by hand. `upTo` returns once that text has come, and `rest` gives all that came, however it ended. */
function reading(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  async function more() {
    const { done, value = '' } = await reader.read();
    text += value;
    return !done;
  }
  return {
    async upTo(wanted) {
      while (!text.includes(wanted)) expect(await more(), `more after ${text}`).toBe(true);
    },
    async rest() {
      while (await more().catch(() => false));
      return text;
    },
    leave: () => reader.cancel(),
  };
}

/** The text is `events` and then the line of a token for them. Gives its claims. */
function expectEnded(text, events) {
  const [, before, token] = /^([\s\S]*): pct (\S+)\n$/.exec(text) ?? [];
  expect(before, text).toBe(events);
  return expectToken(token, events);
}

function expectWithheld(reply, reason, status = 500, code = 'response_not_bound') {
  expect([reply.status, reply.problem?.code], reply.text).toEqual([status, code]);
  expect(reply.problem.detail).toMatch(reason);
  expect(reply.text).not.toContain('diagnosis');
  expect(reply.headers['pct-stream']).toBeUndefined();
}

const releases = async (app) =>
  (await app.records()).filter(({ record_type }) => ['issuance', 'derivation'].includes(record_type));

streamRule(
  'records a stream before its first event, passes each as written, and ends with the token',
  async ({ mount }) => {
    const [own, other] = [mint(), claimsOf()];
    const ask = ['derive', { ...STREAM, with: [{ decision: 'ALLOW', claims: other }] }];
    const app = await streaming(mount, [FIRST, WAIT, SECOND], {
      ask,
      answer: { headers: { 'PCT-Token': own } },
    });
    const response = await fetch(app.url(), post(own));
    const body = reading(response);
    await body.upTo(FIRST);
    const recorded = await releases(app);
    await app.act('go');

    const claims = expectEnded(await body.rest(), FIRST + SECOND);
    const parents = [decodeToken(own).claims.pct_id, other.pct_id];
    expect(claims).toMatchObject({ derived_from: parents[0], data_format: 'text/event-stream' });
    expect(recorded.map(({ pct_id, derived_from }) => [pct_id, derived_from])).toEqual(
      parents.map((parent) => [claims.pct_id, parent]),
    );
    expect(await releases(app)).toEqual(recorded);
    expect(response.headers.get('pct-token')).toBeNull();
    expect(response.headers.get('cache-control')).toBe('no-store, no-transform');
    expect(response.headers.get('access-control-expose-headers')).toBe('PCT-Stream');
  },
);

streamRule('takes "stream" beside or among the claims to issue, and never signs it', async ({ mount }) => {
  for (const args of [[{ subject_id: 's' }, { stream: true }], [{ subject_id: 's', stream: true }]]) {
    const app = await streaming(mount, [FIRST], { ask: ['issue', ...args] });
    const claims = expectEnded((await app.send({ method: 'GET' })).text, FIRST);
    expect([claims.subject_id, 'stream' in claims]).toEqual(['s', false]);
  }
});

streamRule('gives the token a line of its own, however the events end', async ({ mount }) => {
  const endings = {
    '': '',
    'data: a': 'data: a\n',
    'data: a\r\r': 'data: a\r\r\n',
    'data: a\r\n\r\n': 'data: a\r\n\r\n',
  };
  for (const [written, bound] of Object.entries(endings)) {
    const app = await issuing(mount, [], { answer: { body: written } });
    expectEnded((await app.send({ method: 'GET' })).text, bound);
    expect(await (await client().send(app.url())).text()).toBe(bound);
  }
});

streamRule(
  'lets no event leave whose claims fail, or whose release cannot be recorded',
  async ({ mount }) => {
    const widening = ['derive', { ...STREAM, claims: { allowed_purposes: ['marketing_general'] } }];
    const wide = await streaming(mount, [FIRST], { ask: widening });
    expectWithheld(await wide.send({ token: mint(), json: RECORD }), /allowed_purposes/);
    expect(await releases(wide)).toEqual([]);

    const unrecorded = await issuing(mount, [FIRST]);
    await unrecorded.breakStore({ append: 'fail' });
    expectWithheld(await unrecorded.send({ method: 'GET' }), /./, 503, 'store_unavailable');

    const canonical = await streaming(mount, [FIRST], {
      ask: ['issue', { data_format: 'text/csv', stream: true }],
    });
    expectWithheld(await canonical.send({ method: 'GET' }), /data_format/);
  },
);

streamRule("checks a stream's parents afresh before its first event", async ({ mount }) => {
  const replaced = claimsOf({ issuer: PROCESSOR });
  const ask = ['derive', { ...STREAM, with: [{ decision: 'ALLOW', claims: replaced }] }];
  const app = await streaming(mount, [FIRST], { ask });
  await app.act('deprecate', replaced);
  expectWithheld(await app.send({ token: mint(), json: RECORD }), /deprecated/);
});

streamRule('withholds what asks for "stream" and is not plain events', async ({ mount }) => {
  for (const [name, value] of [
    ['Content-Type', 'application/json'],
    ['Content-Encoding', 'gzip'],
  ]) {
    const app = await issuing(mount, [FIRST], { answer: { headers: { [name]: value } } });
    expectWithheld(await app.send({ method: 'GET' }), new RegExp(name));
    expect(await releases(app)).toEqual([]);
  }
});

streamRule('records no stream and sends no token for HEAD, 204 or an error', async ({ mount }) => {
  for (const [method, status, body] of [
    ['HEAD', 200, 'a'],
    ['GET', 204, null],
    ['GET', 503, 'busy'],
  ]) {
    const app = await issuing(mount, [], { answer: { status, body } });
    const reply = await app.send({ method });
    expect([reply.status, reply.text]).toEqual([status, status === 503 ? body : '']);
    expect(await releases(app)).toEqual([]);
  }
});

streamRule('cuts a stream when its token expires', async ({ mount }) => {
  for (const late of [[SECOND], []]) {
    const app = await streaming(mount, [FIRST, WAIT, ...late]);
    const body = reading(await fetch(app.url(), post(mint({ expires_at: NOW + 60 }))));
    await body.upTo(FIRST);
    await app.advance(61);
    await app.act('go');
    expect(await body.rest()).toBe(`${FIRST}: cut short\n`);
  }
});

streamRule('gives a live caller each event at once, and the decision at the end', async ({ mount }) => {
  const app = await issuing(mount, [FIRST, WAIT, SECOND], {
    issuer: { defaults: { ...POLICY, hash_algorithm: 'sha-384' } },
  });
  const { send, records } = client({ live: true, maxBodySize: 8 });
  const response = await send(app.url());
  const body = reading(response);
  await body.upTo(FIRST);
  expect([response.pct, response.token, await records()]).toEqual([undefined, undefined, []]);
  await app.act('go');

  expect(await body.rest()).toBe(FIRST + SECOND);
  expect(await response.verified).toBe(response.pct);
  expect(expectToken(response.token, FIRST + SECOND)).toEqual(response.pct.claims);
  expect(await records()).toMatchObject([{ decision: 'ALLOW', audit_id: response.pct.auditId }]);
});

streamRule(
  'never verifies a stream that fails, even after a real token for the bytes so far',
  async ({ mount }) => {
    const real = `: pct ${mintFor(FIRST, { data_format: 'text/event-stream' })}\n`;
    const app = await issuing(mount, [FIRST, real, WAIT, { fail: true }]);
    const { send, records } = client({ live: true });
    const response = await send(app.url());
    const body = reading(response);
    await body.upTo(FIRST);
    await app.act('go');
    await body.rest();
    await expect(response.verified).rejects.toMatchObject({ code: 'token_missing' });
    expect(await records()).toMatchObject([{ decision: 'BLOCK', code: 'token_missing' }]);
  },
);

streamRule(
  'takes no line of the handler for the end, wherever a proxy cuts the stream',
  async ({ mount, serve }) => {
    const real = `: pct ${mintFor(FIRST)}\n`;
    const events = `${FIRST}${real}data: ${real}\n`;
    const app = await issuing(mount, [], { answer: { body: events } });
    expect(await (await client().send(app.url())).text()).toBe(events);

    const { headers } = await app.send({ method: 'GET' });
    const proxy = await serve((_req, res) => res.writeHead(200, headers).end(FIRST + real));
    await expect(client().send(proxy)).rejects.toMatchObject({ code: 'token_missing' });
  },
);

streamRule(
  'reads events no faster than the caller, and leaves a true log when the caller goes',
  async ({ mount }) => {
    const app = await issuing(mount, [FIRST, { flood: `data: ${'a'.repeat(2 ** 16)}\n\n` }]);
    const { send, records } = client({ live: true });
    const response = await send(app.url());
    const body = reading(response);
    await body.upTo(FIRST);
    let written = -1;
    await vi.waitFor(async () => {
      const before = written;
      ({ written } = await app.act('source'));
      expect(written).toBe(before);
    }, PATIENTLY);
    expect(written).toBeLessThan(2 ** 26);

    await body.leave();
    await expect(response.verified).rejects.toMatchObject({ code: 'token_missing' });
    expect(await records()).toMatchObject([{ decision: 'BLOCK' }]);
    expect(await releases(app)).toHaveLength(1);
    await vi.waitFor(async () => expect((await app.act('source')).isCancelled).toBe(true), PATIENTLY);
  },
);

rule(
  "gives a token to what Hono's streamSSE has finished, and none to what it closes after an error",
  async ({ mount }) => {
    const through = async (last) => {
      const app = await issuing(mount, [FIRST, WAIT, last], { answer: { viaHelper: true } });
      const body = reading(await fetch(app.url()));
      await body.upTo(FIRST);
      await app.act('go');
      return body.rest();
    };
    expectEnded(await through(SECOND), FIRST + SECOND);
    expect(await through({ fail: true })).toBe(`${FIRST}: cut short\n`);
  },
  { unreachable: ({ framework }) => framework !== 'hono' && 'the helper is for Hono' },
);
