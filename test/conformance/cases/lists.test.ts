import { expect } from 'vitest';
import {
  claimsOf,
  expectAllowed,
  expectRefusal,
  expectToken,
  expectUnrecorded,
  jcs,
  mint,
  NOW,
  POLICY,
  RECORD,
  rule,
} from '../harness/index.ts';

const LIST = { token: 'envelopes' };
const SUMMARY = { mean_systolic: 128 };
const [PURPOSE] = POLICY.allowed_purposes;
const envelope = (claims?) => ({ data: RECORD, pct: mint(claims ?? claimsOf()) });
const decisionsOf = async (app) => (await app.records()).map(({ decision }) => decision);

rule(
  'runs the handler on a list whose envelopes all pass, with the results and all that is owed',
  async ({ mountPct }) => {
    const app = await mountPct({ route: LIST });
    const claims = [
      claimsOf({ retention_limit: 'P2D', automated_decision_flag: true }),
      claimsOf({ retention_limit: 'P1D', automated_decision_flag: false }),
      claimsOf({ retention_limit: 'P3D', automated_decision_flag: true }),
    ];
    const json = claims.map(envelope);
    const { state, input, recordsBefore } = await expectAllowed(await app.send({ json }));
    expect(input).toEqual(json);
    expect(state.pct.results.map((result) => result.claims)).toEqual(claims);
    expect(state.pct.obligations).toMatchObject({
      retentionDeadline: claims[1].issued_at + 86_400,
      automatedDecisions: false,
    });
    const records = await app.records();
    expect(records.map(({ pct_id }) => pct_id)).toEqual(claims.map(({ pct_id }) => pct_id));
    expect([recordsBefore, new Set(records.map(({ request_id }) => request_id)).size]).toEqual([3, 1]);
  },
);

rule('refuses a list for one bad item, and names it', async ({ mountPct }) => {
  const app = await mountPct({ route: LIST });
  for (const [item, status, code] of [
    [{ ...envelope(), data: {} }, 403, 'data_integrity_failure'],
    [envelope(claimsOf({ allowed_purposes: ['marketing_general'] })), 403, 'purpose_not_allowed'],
    [
      envelope(claimsOf({ valid_from: NOW - 9, issued_at: NOW - 9, expires_at: NOW - 1 })),
      401,
      'token_expired',
    ],
    [{ ...envelope(), admin: true }, 400, 'body_invalid'],
    [null, 401, 'token_missing'],
    [[envelope()], 401, 'token_missing'],
  ]) {
    const reply = await app.send({ json: [envelope(), item, envelope()] });
    expect((await expectRefusal(reply, status, code)).details).toMatchObject({ item: 1 });
    expect(reply.problem.decision_reasons[0]).toMatch(/^Item 1: /);
  }
});

rule('refuses an empty list, what is no list, and a list past the limit', async ({ mountPct }) => {
  const app = await mountPct({ route: LIST });
  await expectRefusal(await app.send({ json: [], token: mint() }), 401, 'token_missing');
  await expectRefusal(await app.send({ json: envelope() }), 400, 'body_invalid');
  await expectRefusal(
    await app.send({ json: [envelope(), ...Array(10_000).fill(0)] }),
    413,
    'body_too_large',
  );
  expect(await app.records()).toHaveLength(3);
});

rule('makes one record for a list of forged tokens', async ({ mountPct }) => {
  const app = await mountPct({ route: LIST });
  const forged = { data: 1, pct: 'a.b.c' };
  await expectRefusal(await app.send({ json: Array(600).fill(forged) }), 401, 'token_malformed');
  expect(await decisionsOf(app)).toEqual(['BLOCK']);
  await expectRefusal(
    await app.send({ json: [envelope(), ...Array(600).fill(forged)] }),
    401,
    'token_malformed',
  );
  expect(await decisionsOf(app)).toEqual(['BLOCK', 'ALLOW', 'BLOCK']);
});

rule('spends no singleUse token of a list whose handler did not run', async ({ mountPct }) => {
  const once = { requirePct: { ...LIST, singleUse: true } };
  const app = await mountPct({
    routes: {
      run: { steps: [once, once] },
      stopped: { steps: [once, { requirePct: { ...LIST, purpose: 'marketing_general' } }] },
    },
  });
  const [a, b, used] = [envelope(), envelope(), envelope()];
  await expectAllowed(await app.send({ json: [used] }));
  await expectRefusal(await app.send({ json: [a, b, used] }), 401, 'token_replayed');
  await expectRefusal(await app.send({ json: [a, b, a] }), 401, 'token_replayed');
  await expectRefusal(await app.send({ json: [a, { ...b, data: 1 }] }), 403, 'data_integrity_failure');
  await expectRefusal(await app.send({ route: 'stopped', json: [a, b] }), 403, 'purpose_not_allowed');
  await app.breakStore({ appendMany: 'fail' });
  await expectUnrecorded(await app.send({ json: [a, b] }), 1);
  await app.breakStore({});
  await expectAllowed(await app.send({ json: [a, b] }));
  await expectRefusal(await app.send({ json: [b] }), 401, 'token_replayed');
});

rule('finds a singleUse token twice in a list, however far apart', async ({ mountPct }) => {
  const app = await mountPct({ route: { ...LIST, singleUse: true } });
  const list = Array.from({ length: 250 }, () => envelope());
  await expectRefusal(await app.send({ json: [...list, list[0]] }), 401, 'token_replayed');
});

rule('derives from every envelope of a list', async ({ mountPct }) => {
  const options = { transformation: 'aggregation' };
  const list = { requirePct: LIST };
  const app = await mountPct({
    issuer: {},
    routes: {
      run: { steps: [list], handler: { derive: options, json: SUMMARY } },
      sealed: { steps: [list, { issuePct: {} }], handler: { seal: options, json: SUMMARY } },
    },
  });
  const parents = [claimsOf(), claimsOf({ allowed_purposes: [PURPOSE], data_categories: ['financial'] })];
  const json = parents.map(envelope);
  const [derived, sealed] = [await app.send({ json }), await app.send({ route: 'sealed', json })];
  for (const child of [
    expectToken(derived.headers['pct-token'], jcs(JSON.parse(derived.text))),
    expectToken(sealed.json.pct, jcs(SUMMARY)),
  ]) {
    expect(child.data_categories).toContain('financial');
    const derivations = (await app.records()).filter(({ pct_id }) => pct_id === child.pct_id);
    expect(derivations.map(({ derived_from }) => derived_from)).toEqual(parents.map(({ pct_id }) => pct_id));
  }
});

rule('checks a further use against every envelope of a list', async ({ mountPct }) => {
  const purpose = 'fraud_prevention';
  const app = await mountPct({ route: LIST, handler: { check: { action: 'store', purpose } } });
  const both = [PURPOSE, purpose];
  const wide = () => envelope(claimsOf({ allowed_purposes: both, consent_scope: both }));
  expect((await app.send({ json: [wide(), wide()] })).json).toMatchObject({ decision: 'ALLOW' });
  expect((await app.send({ json: [wide(), envelope()] })).json).toMatchObject({
    decision: 'BLOCK',
    code: 'purpose_not_allowed',
    results: [{ decision: 'ALLOW' }, { decision: 'BLOCK' }],
  });
  expect(await app.records()).toHaveLength(8);
});

rule('refuses by name the options that would let a part of a list by', async ({ mountPct }) => {
  const transform = { redact: ['/name'], cures: ['health'] };
  for (const given of [{ optional: true }, { mode: 'report' }, { transform }]) {
    const mounting = mountPct({ issuer: {}, route: { ...LIST, ...given } });
    await expect(mounting).rejects.toThrow(`"${Object.keys(given)[0]}" cannot go with token: 'envelopes'`);
  }
});
