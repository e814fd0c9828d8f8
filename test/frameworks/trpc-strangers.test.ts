import { createIssuer, createVerifier, generateKey, memoryStore } from '@pctkit/core';
import { drsGuard } from '@pctkit/drs';
import { guard, requirePct } from '@pctkit/trpc';
import { initTRPC } from '@trpc/server';
import superjson from 'superjson';
import { describe, expect, test, vi } from 'vitest';
import { CLAIMS, USE } from '../bench/workload.ts';
import { guardOn, owner, presentationOf } from '../pcap/parties.ts';
import { JSON_TYPE, serve } from './setup.ts';
import { FORMS } from './trpc-app.ts';

const ISSUER = { id: 'https://clinic.example', key: await generateKey(), defaults: CLAIMS };
const issuer = createIssuer(ISSUER);
const issuers = { [issuer.id]: { jwks: await issuer.jwks() } };
const data = { visit: 17 };
const { token } = await issuer.issue({ json: data });
const forged = `${token.slice(0, -8)}AAAAAAAA`;
const times = (count, ...names) => Array.from({ length: count }, (_, at) => names[at % names.length]);
const inputs = (list) => JSON.stringify({ ...list });
const PLAIN = { serialize: (value) => value, deserialize: (value) => value };
const readingInput = async (request) => ({ allowed: true, state: await request.input() });

describe.each(FORMS.slice(0, 2))('tRPC, %s', (_form, listenerOf) => {
  async function mount(transformer = PLAIN) {
    const store = memoryStore();
    const verifier = createVerifier({ issuers, region: 'GB', store });
    const deserialize = vi.fn((value) => transformer.deserialize(value));
    const t = initTRPC.create({ isDev: false, transformer: { serialize: (value) => value, deserialize } });
    const behind = (middleware) => t.procedure.use(middleware).mutation(() => 'ran');
    const pct = (options?) => requirePct({ verifier, ...USE, ...options });
    const byPath = pct({ token: ({ path }) => (path === 'known' ? token : undefined) });
    const router = t.router({
      a: behind(pct()),
      b: behind(pct({ purpose: 'treatment_support' })),
      d: behind(guard(drsGuard({ roots: [owner.did], toolServer: 'did:web:tools.example', store }))),
      p: behind(guard(guardOn(store))),
      e: behind(pct({ token: 'envelope' })),
      i: behind(guard({ name: 'own', check: readingInput })),
      l: behind(byPath),
      known: behind(byPath),
    });
    const url = await serve(listenerOf(router));
    async function batch(names, body, headers = {}) {
      const init = { method: 'POST', body, headers: { ...JSON_TYPE, ...headers } };
      const answers = await (await fetch(new URL(`/${names}?batch=1`, url), init)).json();
      return answers.map(({ result, error }) => result?.data ?? error.message.split(':')[0]);
    }
    return { batch, deserialize, store, records: () => Array.fromAsync(store.records()) };
  }

  test.each([
    ['no token', ['a', 'b'], {}, 'token_missing'],
    ['a forged token', ['a', 'b'], { 'PCT-Token': forged }, 'signature_invalid'],
    ['a token for other data', ['a'], { 'PCT-Token': token }, 'data_integrity_failure'],
    ['no bundle', ['d'], {}, 'bundle_missing'],
    ['a false bundle', ['d'], { 'X-DRS-Bundle': 'e30' }, 'bundle_incomplete'],
    ['no presentation', ['p'], {}, 'presentation_missing'],
    ['no envelopes', ['e'], {}, 'token_missing'],
    ['nothing to look up', ['l'], {}, 'token_missing'],
  ])('makes one record of 2,000 calls with %s', async (_name, names, headers, code) => {
    const { batch, records } = await mount();
    expect(await batch(times(2000, ...names), '{}', headers)).toEqual(times(2000, code));
    expect(await records()).toMatchObject([{ decision: 'BLOCK', code }]);
  });

  test('makes one record of a presentation that a stranger signed for no grant', async () => {
    const { batch, records } = await mount();
    const presentation = await presentationOf({ ref: `sha256:${'0'.repeat(64)}` });
    expect(await batch(times(50, 'p'), '{}', { 'PCAP-Presentation': presentation })).not.toContain('ran');
    expect(await records()).toHaveLength(1);
  });

  test('shares a refusal only between calls that the guard could not tell apart', async () => {
    const { batch, records } = await mount();
    const sent = [forged, forged, 'a.b.c', token].map((pct) => ({ data, pct }));
    const codes = ['signature_invalid', 'signature_invalid', 'token_malformed', 'ran'];
    expect(await batch(times(4, 'e'), inputs(sent))).toEqual(codes);
    expect(await records()).toHaveLength(3);
    expect(await batch(['l', 'known'], JSON.stringify(data))).toEqual(['token_missing', 'ran']);
  });

  test('gives up on a batch whose every call has another bad token', async () => {
    const { batch, records } = await mount();
    const sent = Array.from({ length: 100 }, (_, at) => ({ data, pct: `a.b.${at}` }));
    const codes = [...times(32, 'token_malformed'), ...times(68, 'batch_abandoned')];
    expect(await batch(times(100, 'e'), inputs(sent))).toEqual(codes);
    expect(await records()).toHaveLength(32);
  });

  test.each([
    ['no transformer', PLAIN],
    ['superjson', superjson],
    ['a transformer that writes text', { serialize: JSON.stringify, deserialize: JSON.parse }],
  ])('parses an envelope only once its signature has verified, under %s', async (_name, transformer) => {
    const { batch, deserialize } = await mount(transformer);
    const send = (pct) => batch(['e'], inputs([transformer.serialize({ data, pct })]));
    expect(await send(forged)).toEqual(['signature_invalid']);
    expect(deserialize).not.toHaveBeenCalled();
    expect(await send(token)).toEqual(['ran']);
  });

  test('parses no envelope whose token has expired or is deprecated', async () => {
    const { batch, deserialize, store, records } = await mount();
    const expired = await createIssuer({ ...ISSUER, clock: () => Date.UTC(2020, 0) }).issue({ json: data });
    const deprecated = await issuer.issue({ json: data });
    await createIssuer({ ...ISSUER, store }).deprecate(deprecated.claims.pct_id);
    for (const [{ token: pct, claims }, code] of [
      [expired, 'token_expired'],
      [deprecated, 'token_deprecated'],
    ]) {
      expect(await batch(['e'], inputs([{ data, pct }]))).toEqual([code]);
      expect((await records()).at(-1)).toMatchObject({ code, pct_id: claims.pct_id });
    }
    expect(deserialize).not.toHaveBeenCalled();
  });

  test('parses no million values for a guard that binds only the input, as DRS does', async () => {
    const { batch, deserialize } = await mount();
    expect(await batch(['i'], inputs([Array(1_000_001).fill(0)]))).toEqual(['body_too_large']);
    expect(deserialize).not.toHaveBeenCalled();
  });

  test('goes by the envelope that the procedure gets, not by a token beside it', async () => {
    const { batch } = await mount(superjson);
    const sent = { data, pct: token, json: { data: 'other', pct: forged } };
    expect(await batch(['e'], inputs([sent]))).toEqual(['signature_invalid']);
  });
});
