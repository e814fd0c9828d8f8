import { expect } from 'vitest';
import {
  CLINIC,
  claimsOf,
  expectAllowed,
  expectRefusal,
  failedChecks,
  mint,
  mintFor,
  NOW,
  POLICY,
  pctParams,
  RECORD,
  rule,
} from '../harness/index.ts';

const SUBJECT = { issuer: CLINIC, subjectId: POLICY.subject_id };
const USE = { action: 'process', purpose: 'clinical_analytics' };
const DERIVE = { transformation: 'aggregation' };

rule(
  "blocks a withdrawn subject's tokens, seen or not, and passes one issued later",
  async ({ mountPct }) => {
    const app = await mountPct();
    const seen = claimsOf();
    const { record } = await expectAllowed(await app.send({ token: mint(seen), json: RECORD }));
    expect(record.details.subject_id).toBe(POLICY.subject_id);
    expect((await app.act('withdraw', SUBJECT)).tokens).toEqual([seen.pct_id]);

    const child = mint({ subject_id: 'summary', derived_from: seen.pct_id });
    for (const token of [mint(seen), mint(), child]) {
      const refused = await expectRefusal(await app.send({ token, json: RECORD }), 401, 'token_withdrawn');
      expect(failedChecks(refused)).toEqual(['expiry_check']);
    }
    await expectAllowed(await app.send({ token: mint({ subject_id: 'visit:18' }), json: RECORD }));
    await app.advance(1);
    await expectAllowed(await app.send({ token: mint({ issued_at: NOW + 1 }), json: RECORD }));
  },
);

rule('lets withdrawn data be deleted, however it comes, on record', async ({ mountPct }) => {
  const route = { action: 'delete' };
  const app = await mountPct({
    routes: { run: { route }, enveloped: { route: { ...route, token: 'envelope' } } },
  });
  await app.act('withdraw', SUBJECT);
  const large = JSON.stringify('x'.repeat(70_000));
  for (const request of [
    { token: mint(), json: RECORD },
    { token: mintFor(large), body: large },
    { route: 'enveloped', json: { data: RECORD, pct: mint() } },
  ]) {
    const { record } = await expectAllowed(await app.send(request));
    expect(record.checks_performed[1].reason).toMatch(/withdrawn/);
  }
});

/** The reply of a handler whose data is withdrawn before it makes the call `ask`. */
async function overtaken(mount, ask, { route, ...rest } = {}) {
  const app = await mount('withdrawal', { ...pctParams({ issuer: {}, route }), ask, ...rest });
  return app.send({ token: mint(), json: RECORD });
}

function expectWithheld(reply) {
  expect([reply.status, reply.problem?.code]).toEqual([401, 'token_withdrawn']);
  expect(reply.text).not.toContain('diagnosis');
}

rule('has check() heed a withdrawal that came after the request', async ({ mount }) => {
  expect((await overtaken(mount, ['check', USE])).json.code).toBe('token_withdrawn');
  expect((await overtaken(mount, ['check', { ...USE, action: 'delete' }])).json.code).toBe('ALLOW');
  const route = { refuseCategories: ['personal'], transform: { cures: ['personal'], redact: ['/patient'] } };
  expect((await overtaken(mount, ['check', USE], { route, byId: true })).json.code).toBe('token_withdrawn');
});

rule("derives nothing after a withdrawal, with or without the issuer's own store", async ({ mount }) => {
  for (const storeless of [false, true]) {
    expectWithheld(await overtaken(mount, ['derive', DERIVE], { storeless }));
    expect((await overtaken(mount, ['seal', 1, DERIVE], { storeless })).json.code).toBe('token_withdrawn');
  }
});

rule(
  'begins no stream after a withdrawal',
  async ({ mount }) => {
    for (const storeless of [false, true])
      expectWithheld(await overtaken(mount, ['derive', { ...DERIVE, stream: true }], { storeless }));
  },
  { unreachable: ({ framework }) => framework === 'trpc' && 'a procedure makes no response of its own' },
);
