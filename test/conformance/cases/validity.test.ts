import { expect, vi } from 'vitest';
import {
  allows,
  blocks,
  claimsOf,
  decodeToken,
  expectAllowed,
  expectBlocked,
  expectRefusal,
  expectUnrecorded,
  keys,
  mint,
  NOW,
  PROCESSOR,
  RECORD,
  rule,
} from '../harness/index.ts';

rule('allows a token from valid_from to expires_at, both included', allows({ at: 0 }, { at: 3600 }));

rule(
  'blocks an expired token, whatever the clock tolerance',
  blocks('token_expired', { at: 3601 }, { at: 3601, verifier: { clockTolerance: 300 } }),
);

rule(
  'eases valid_from by the clock tolerance',
  allows({ at: -5 }, { at: -60, verifier: { clockTolerance: 60 } }),
);

rule(
  'blocks a token that is not yet valid',
  blocks(
    'token_not_yet_valid',
    { at: -6 },
    { at: -1, verifier: { clockTolerance: 0 } },
    { claims: { issued_at: NOW - 60, valid_from: NOW + 60 } },
  ),
);

rule(
  'blocks a token with one time in milliseconds, which would outlast its life or its retention limit',
  blocks(
    'token_not_yet_valid',
    { claims: { expires_at: (NOW + 60) * 1000 }, says: /"expires_at" looks like milliseconds/ },
    { claims: { issued_at: NOW * 1000 }, says: /"issued_at" looks like milliseconds/ },
  ),
);

rule(
  'allows the usual ways to write "never" in expires_at',
  allows(...[253_402_300_799, Number.MAX_SAFE_INTEGER].map((expires_at) => ({ claims: { expires_at } }))),
);

rule(
  "goes by the verifier's clock, not the caller's",
  blocks('token_expired', { at: 3601, headers: { date: new Date(NOW * 1000).toUTCString() } }),
);

rule('checks the time again for a token that it has seen before', async ({ mountPct }) => {
  const app = await mountPct();
  const request = { token: mint(), json: RECORD };
  await expectAllowed(await app.send(request));
  await app.advance(3601);
  await expectBlocked(await app.send(request), 'token_expired');
});

rule('does not let a slow upload carry a token past its expiry', async ({ mountPct }) => {
  const app = await mountPct();
  const body = JSON.stringify(RECORD);
  const upload = app.open({ token: mint() });
  await upload.write(body.slice(0, 5));
  // The store is asked about deprecation once the time has been checked.
  await vi.waitUntil(async () => (await app.asked()).includes('flagged'), { timeout: 20_000 });
  await app.advance(3601);
  upload.end(body.slice(5));
  await expectBlocked(await upload.reply(), 'token_expired');
});

rule('blocks a token that its issuer has deprecated, and records the deprecation', async ({ mountPct }) => {
  const app = await mountPct({ issuer: {} });
  const { token, claims } = await app.act('issue', { json: RECORD });
  const other = await app.act('issue', { json: RECORD });
  await expectAllowed(await app.send({ token, json: RECORD }));

  await app.act('deprecate', claims, { reason: 'superseded' });
  expect((await app.records()).at(-1)).toMatchObject({
    record_type: 'deprecation',
    pct_id: claims.pct_id,
    issuer: PROCESSOR,
  });
  await expectBlocked(await app.send({ token, json: RECORD }), 'token_deprecated');
  await expectAllowed(await app.send({ token: other.token, json: RECORD }));
});

rule("lets no issuer deprecate another's token", async ({ mountPct }) => {
  const app = await mountPct({ issuer: {} });
  const claims = claimsOf();
  await expect(app.act('deprecate', claims)).rejects.toThrow(/another issuer/);
  await app.act('deprecate', claims.pct_id);
  await expectAllowed(await app.send({ token: mint(claims), json: RECORD }));
});

const singleUse = { route: { singleUse: true } };

rule('lets a token pass again, unless the route is singleUse', async ({ mountPct }) => {
  const app = await mountPct({ routes: { run: {}, once: singleUse } });
  const request = { token: mint(), json: RECORD };
  await expectAllowed(await app.send(request));
  await expectAllowed(await app.send(request));
  await expectAllowed(await app.send({ ...request, route: 'once' }));
  await expectBlocked(await app.send({ ...request, route: 'once' }), 'token_replayed');
  await app.advance(3600);
  await expectBlocked(await app.send({ ...request, route: 'once' }), 'token_replayed');
});

rule('passes one of 50 racing requests with a single-use token', async ({ mountPct }) => {
  const app = await mountPct(singleUse);
  await app.breakStore({ spend: 'slow', append: 'slow' });
  const request = { token: mint(), json: RECORD };
  const replies = await Promise.all(Array.from({ length: 50 }, () => app.send(request)));
  const outcomes = replies.map(({ status, problem }) => problem?.code ?? status).sort();
  expect(outcomes).toEqual([200, ...Array(49).fill('token_replayed')]);
  await expectAllowed(replies.find(({ status }) => status === 200));
  expect(await app.calls()).toHaveLength(1);
  expect(await app.records()).toHaveLength(50);
});

rule('knows a used token by its issuer and pct_id, however it is signed or spelled', async ({ mountPct }) => {
  const app = await mountPct(singleUse);
  const send = (token) => app.send({ token, json: RECORD });
  const token = mint();
  const { pct_id } = decodeToken(token).claims;
  await expectAllowed(await send(token));
  await expectBlocked(await send(mint({ pct_id: pct_id.toUpperCase() })), 'token_replayed');
  await expectAllowed(await send(mint({ pct_id, issuer: PROCESSOR }, { key: keys.processor })));
});

rule('does not use up a single-use token on a request that it refuses', async ({ mountPct }) => {
  const marketing = { route: { singleUse: true, purpose: 'marketing_general' } };
  const app = await mountPct({ routes: { run: singleUse, marketing } });
  const request = { token: mint(), json: RECORD };
  await expectBlocked(await app.send({ ...request, json: {} }), 'data_integrity_failure');
  await expectBlocked(await app.send({ ...request, route: 'marketing' }), 'purpose_not_allowed');
  await app.breakStore({ append: 'fail' });
  await expectUnrecorded(await app.send(request));
  await app.breakStore({});
  await expectAllowed(await app.send(request));
});

rule('answers 503 when the store cannot say whether a token is deprecated or used', async ({ mountPct }) => {
  const app = await mountPct({ ...singleUse, verifier: { timeoutMs: 50 } });
  for (const faults of [{ flagged: 'fail' }, { flagged: 'stall' }, { spend: 'fail' }, { spend: 'stall' }]) {
    await app.breakStore(faults);
    await expectRefusal(await app.send({ token: mint(), json: RECORD }), 503, 'store_unavailable');
  }
});
