import { expect } from 'vitest';
import { expectToken, jcs, mint, pctParams, RECORD, rule } from '../harness/index.ts';

const SECRET = 'the withheld diagnosis';
const MUST = { mustIssue: true };
const EVENTS = { 'Content-Type': 'text/event-stream' };
const routeOf = (handler, steps = [{ issuePct: MUST }]) => ({ issuer: {}, steps, handler });
const post = (app) => app.send({ token: mint(), json: RECORD });
const ownResponses = {
  unreachable: ({ framework }) => framework === 'trpc' && 'a procedure makes no response of its own',
};

function expectWithheld(reply, reason = /Call issue\(\)/) {
  expect([reply.status, reply.problem?.code], reply.text).toEqual([500, 'response_not_bound']);
  expect(reply.problem.decision_reasons[0]).toMatch(reason);
  expect(reply.text).not.toContain(SECRET);
  expect(reply.headers['pct-token']).toBeUndefined();
}

rule('withholds a response whose handler asked for no token, under mustIssue alone', async ({ mountPct }) => {
  const answer = async (...steps) => post(await mountPct(routeOf({ json: SECRET }, steps)));
  expectWithheld(await answer({ issuePct: MUST }));
  expectWithheld(await answer({ requirePct: MUST }));
  expectWithheld(await answer({ requirePct: MUST }, { issuePct: { mustIssue: false } }));
  expectWithheld(await answer({ requirePct: { ...MUST, mode: 'report', purpose: 'marketing_general' } }));
  expect((await answer({ issuePct: {} })).json).toBe(SECRET);
});

rule('takes issue, derive or seal for mustIssue, through any guard of the route', async ({ mountPct }) => {
  const steps = [{ requirePct: MUST }, { issuePct: {} }];
  for (const asked of [{ issue: {} }, { derive: { transformation: 'aggregation' } }]) {
    const reply = await post(await mountPct(routeOf({ ...asked, json: RECORD }, steps)));
    expectToken(reply.headers['pct-token'], jcs(JSON.parse(reply.text)));
  }
  const { json } = await post(await mountPct(routeOf({ seal: {}, json: RECORD }, steps)));
  expectToken(json.pct, jcs(RECORD));
});

rule(
  'lets errors, redirects and answers without a body past mustIssue',
  async ({ mountPct }) => {
    for (const [status, body, method = 'GET'] of [
      [200, 'a', 'HEAD'],
      [204],
      [303],
      [304],
      [404, 'a'],
      [500, 'a'],
    ]) {
      const reply = await (await mountPct(routeOf({ status, body: body ?? null }))).send({ method });
      expect([reply.status, reply.problem?.code]).toEqual([status, undefined]);
    }
  },
  ownResponses,
);

rule(
  'withholds a stream, a 205 and a range under mustIssue, and a token header that was set by hand',
  async ({ mountPct }) => {
    const answer = async (handler) => post(await mountPct(routeOf(handler)));
    expectWithheld(await answer({ chunks: [Buffer.from(`data: ${SECRET}\n\n`)], headers: EVENTS }));
    expectWithheld(await answer({ status: 201, body: SECRET, headers: { 'PCT-Token': mint() } }));
    // HTTP forbids a 205 to have a body, but Node sends one.
    expectWithheld(await answer({ status: 205, body: null }));
    expectWithheld(await answer({ status: 206, body: SECRET }));
    expectWithheld(await answer({ status: 206, body: SECRET, issue: {} }), /Range/);
  },
  ownResponses,
);

rule(
  'lets events that end with their token past mustIssue',
  async ({ mount }) => {
    const params = {
      ...pctParams(routeOf()),
      ask: ['issue', {}, { stream: true }],
      script: ['data: one\n\n'],
    };
    const [events, token] = (await post(await mount('events', params))).text.split(': pct ');
    expect(events).toBe('data: one\n\n');
    expectToken(token.trim(), events);
  },
  ownResponses,
);
