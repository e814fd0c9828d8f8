import { setTimeout } from 'node:timers/promises';
import { pctFetch } from '@pctkit/core';
import { requirePct } from '@pctkit/trpc';
import { httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { octetInputParser } from '@trpc/server/http';
import superjson from 'superjson';
import { describe, expect, test, vi } from 'vitest';
import { HEALTH, JSON_TYPE, RECORD, REDACTED, REDACTING, setUp } from './setup.ts';
import { connect, FORMS, outcomes } from './trpc-app.ts';

const LINKS = [httpLink, httpBatchLink, httpBatchStreamLink];
const BATCHING = LINKS.slice(1);
const anything = (input) => input;

function routerOf(kit, { transformer }) {
  const t = initTRPC.create({ transformer, isDev: false });
  const ran = [];
  const guarded = (options?) => t.procedure.use(requirePct({ ...kit.route, ...options }));
  function echo({ input, path }) {
    ran.push(path);
    return input;
  }
  const router = t.router({
    save: guarded().input(anything).mutation(echo),
    find: guarded().input(anything).query(echo),
    market: guarded({ purpose: 'marketing_general' }).input(anything).mutation(echo),
    redact: guarded(REDACTING).input(anything).mutation(echo),
    late: t.procedure
      .input(anything)
      .use(requirePct({ ...kit.route, ...REDACTING }))
      .mutation(echo),
    nested: guarded(REDACTING)
      .input(anything)
      .mutation(({ ctx }) => router.createCaller(ctx).save('inner')),
    enveloped: guarded({ token: 'envelope' })
      .input(anything)
      .mutation(({ input }) => input.data),
    form: guarded()
      .input(anything)
      .mutation(({ input }) => [input.get('visit'), input.get('scan').size]),
    bytes: guarded()
      .input(octetInputParser)
      .mutation(({ input }) => new Response(input).text()),
    once: guarded({ singleUse: true }).mutation(echo),
    checking: guarded()
      .input(anything)
      .mutation(
        async ({ ctx, input }) =>
          (await ctx.pct.check({ action: 'transfer', purpose: kit.route.purpose, destination: input.to }))
            .decision,
      ),
    sending: guarded({ action: 'transfer', destination: () => undefined }).mutation(echo),
    open: t.procedure.input(anything).mutation(echo),
  });
  return { router, ran };
}

describe.each(FORMS)('tRPC, %s', (_name, listenerOf) => {
  async function start(options = {}) {
    const kit = await setUp();
    const { router, ran } = routerOf(kit, options);
    return { kit, ran, ...(await connect(kit, listenerOf(router, options.contextOf))) };
  }

  test('runs mutations and GET queries on every link, with or without input', async () => {
    const { client } = await start();
    for (const link of LINKS) {
      const { save, find } = client(link);
      const calls = [save.mutate(RECORD), find.query(RECORD), find.query('a+b &=%#é')];
      expect(await outcomes(...calls)).toEqual([RECORD, RECORD, 'a+b &=%#é']);
      expect(await outcomes(save.mutate(), find.query())).toEqual([undefined, undefined]);
    }
  });

  test('runs one call of a batch on a single-use token, since the caller chooses how many there are', async () => {
    const { client, ran } = await start();
    const { once } = client(httpBatchLink);
    expect((await outcomes(once.mutate(), once.mutate(), once.mutate())).sort()).toEqual([
      'token_replayed',
      'token_replayed',
      undefined,
    ]);
    expect(ran).toEqual(['once']);
  });

  test('blocks a transfer whose destination comes out as no country, and does not throw', async () => {
    const { client } = await start();
    const { checking, sending } = client(httpLink);
    const calls = [{ to: 'GB' }, { to: null }, { to: ['GB'] }, {}].map((input) => checking.mutate(input));
    expect(await outcomes(...calls, sending.mutate())).toEqual([
      'ALLOW',
      'BLOCK',
      'BLOCK',
      'BLOCK',
      'region_not_allowed',
    ]);
  });

  test('runs no procedure on input other than what the token binds', async () => {
    const { client, kit, ran } = await start();
    async function tamper(request) {
      const body = request.body && (await request.text()).replace('17', '18');
      return fetch(request.url.replace('%3A17', '%3A18'), {
        method: request.method,
        headers: request.headers,
        body,
      });
    }
    const send = pctFetch({ issuer: kit.issuer, queryParameter: 'input', fetch: tamper });
    for (const link of LINKS) {
      const { save, find } = client(link, { send });
      expect(await outcomes(save.mutate(RECORD), find.query(RECORD))).toEqual(
        Array(2).fill('data_integrity_failure'),
      );
    }
    expect(ran).toEqual([]);
  });

  test('binds the `input` that tRPC reads, when a URL has two', async () => {
    const { url, kit } = await start();
    const headers = { 'pct-token': await kit.token(1) };
    expect((await (await fetch(`${url}/find?input=1&input=2`, { headers })).json()).result.data).toBe(1);
    expect((await fetch(`${url}/find?input=2&input=1`, { headers })).status).toBe(403);
  });

  test('blocks one call of a batch and runs its neighbours, each with its own record', async () => {
    for (const link of BATCHING) {
      const { client, kit, ran, responses } = await start();
      const { save, market, open } = client(link);
      const blocked = market.mutate(2);
      expect(await outcomes(save.mutate(1), blocked, open.mutate(3))).toEqual([1, 'purpose_not_allowed', 3]);
      await expect(blocked).rejects.toMatchObject({ data: { code: 'FORBIDDEN', httpStatus: 403 } });
      expect([responses.length, ran.toSorted()]).toEqual([1, ['open', 'save']]);
      const decisions = (await kit.records()).filter(({ decision }) => decision);
      expect(decisions.map(({ decision }) => decision).sort()).toEqual(['ALLOW', 'BLOCK']);
      expect(decisions[0].request_id).toBe(decisions[1].request_id);
    }
  });

  test('checks the signature and the binding once for a batch', async () => {
    const { client, kit } = await start();
    // Nothing that a caller can see tells once from thrice, so this watches the verifier's own steps.
    const internals = kit.verifier[Symbol.for('pctkit.verifier')];
    const spies = [
      vi.spyOn(internals, 'authenticate'),
      vi.spyOn(internals, 'bind'),
      vi.spyOn(internals.log.auditor, 'record'),
    ];
    const { save } = client(httpBatchLink);
    expect(await outcomes(save.mutate(1), save.mutate(2), save.mutate(3))).toEqual([1, 2, 3]);
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([1, 1, 3]);
  });

  test('runs unguarded neighbours of a caller with no token, however large the body', async () => {
    const { client, ran } = await start();
    for (const link of BATCHING) {
      for (const input of ['small', 'x'.repeat(200_000)]) {
        const { save, open } = client(link, { send: fetch });
        expect(await outcomes(save.mutate(1), open.mutate(input))).toEqual(['token_missing', input]);
      }
    }
    expect(ran).not.toContain('save');
  });

  test('waits for a slow createContext', async () => {
    const { client } = await start({ contextOf: (context) => setTimeout(300, context) });
    const { save } = client(httpLink);
    const large = 'x'.repeat(200_000);
    expect(await outcomes(save.mutate(1), save.mutate(large))).toEqual([1, large]);
  });

  test('works under superjson, whose refusals reach the client too', async () => {
    const { client } = await start({ transformer: superjson });
    const input = { at: new Date(0), codes: new Set(['I10']), count: 1n };
    for (const link of LINKS) {
      const { save, find, market } = client(link, { transformer: superjson });
      expect(await outcomes(save.mutate(input), find.query(input), market.mutate(input))).toEqual([
        input,
        input,
        'purpose_not_allowed',
      ]);
    }
  });

  test("transforms one call's input in a batch, and leaves its neighbour's", async () => {
    for (const transformer of [undefined, superjson]) {
      const { client } = await start({ transformer });
      for (const link of LINKS) {
        const { save, redact, late } = client(link, { transformer, claims: HEALTH });
        const other = { ...RECORD, visit: 18 };
        expect(
          await outcomes(
            save.mutate(RECORD),
            redact.mutate(RECORD),
            redact.mutate(other),
            late.mutate(RECORD),
          ),
        ).toEqual([RECORD, REDACTED, { ...REDACTED, visit: 18 }, 'body_unavailable']);
      }
    }
  });

  test('makes plain JSON of a transformed input, and refuses what that would lose', async () => {
    const { client } = await start({ transformer: superjson });
    const { redact } = client(httpLink, { transformer: superjson, claims: HEALTH });
    const calls = [new Date(0), new Set([1]), 1n].map((extra) => redact.mutate({ ...RECORD, extra }));
    const dated = { ...REDACTED, extra: '1970-01-01T00:00:00.000Z' };
    expect(await outcomes(...calls)).toEqual([dated, 'body_invalid', 'body_invalid']);
  });

  test("gives a procedure called through createCaller its own input, not its caller's", async () => {
    const { client } = await start();
    expect(await client(httpLink, { claims: HEALTH }).nested.mutate(RECORD)).toBe('inner');
  });

  test('takes an envelope for each call of a batch', async () => {
    const { client, kit } = await start();
    const pct = await kit.token(RECORD);
    for (const link of LINKS) {
      const { enveloped } = client(link, { send: fetch });
      const calls = [enveloped.mutate({ data: RECORD, pct }), enveloped.mutate({ data: {}, pct })];
      expect(await outcomes(...calls)).toEqual([RECORD, 'data_integrity_failure']);
    }
  });

  test("refuses an envelope with a duplicate key, which tRPC's own parser would hide", async () => {
    const { url, kit } = await start();
    const body = `{"data":2,"data":1,"pct":"${await kit.token(1)}"}`;
    const response = await fetch(`${url}/enveloped`, { method: 'POST', headers: JSON_TYPE, body });
    expect((await response.json()).error.message).toMatch(/^body_invalid: .*duplicate/i);
  });

  test('binds FormData and octet input by their bytes', async () => {
    const { client } = await start();
    const form = new FormData();
    form.set('visit', '17');
    form.set('scan', new Blob([Buffer.alloc(200_000)]), 'scan.dcm');
    const calls = (made) => outcomes(made.form.mutate(form), made.bytes.mutate(Buffer.from('Zoë')));
    expect(await calls(client(httpLink))).toEqual([['17', 200_000], 'Zoë']);
    expect(await calls(client(httpLink, { send: fetch }))).toEqual(['token_missing', 'token_missing']);
  });

  test('fails, and names withPct, when the context is not passed on', async () => {
    const { client, ran } = await start({ contextOf: () => ({}) });
    await expect(client(httpLink).save.mutate(RECORD)).rejects.toThrow(/wrap the tRPC handler in withPct/);
    expect(ran).toEqual([]);
  });
});
