import { expect } from 'vitest';
import { mint, RECORD, rule } from '../harness/index.ts';

const SECRET = 'the withheld diagnosis';
const AGGREGATE = { transformation: 'aggregation' };
const ownResponses = {
  unreachable: ({ framework }) => framework === 'trpc' && 'a procedure makes no response of its own',
};

rule(
  'lets no cache keep data whose handler asked for a token',
  async ({ mountPct }) => {
    const headers = {
      'Cache-Control': 'public, s-maxage=600, no-transform',
      'CDN-Cache-Control': 'max-age=600',
      'Surrogate-Control': 'max-age=600',
      ETag: 'W/"7"',
    };
    for (const status of [200, 206]) {
      const handler = { issue: {}, status, headers, body: SECRET };
      const app = await mountPct({ issuer: {}, steps: [{ issuePct: {} }], handler });
      const sent = (await app.send({ method: 'GET' })).headers;
      expect(sent).toMatchObject({ 'cache-control': 'no-store, no-transform', etag: 'W/"7"' });
      expect([sent['cdn-cache-control'], sent['surrogate-control']]).toEqual([undefined, undefined]);
    }
  },
  ownResponses,
);

rule('answers a conditional GET with a token that no cache keeps', async ({ mountPct }) => {
  const app = await mountPct({ issuer: {}, steps: [{ issuePct: {} }], handler: { issue: {}, json: SECRET } });
  const { status, headers } = await app.send({ method: 'GET', headers: { 'if-none-match': '*' } });
  expect([status, headers['cache-control'], typeof headers['pct-token']]).toEqual([
    200,
    'no-store',
    'string',
  ]);
});

rule("answers 500 when the handler's options for derive or seal are at fault", async ({ mountPct }) => {
  for (const [wish, reason] of [
    [{ ...AGGREGATE, claim: { retention_limit: 'P1D' } }, /has no \S+claim\b/],
    [{ ...AGGREGATE, claims: { allowed_purposes: ['marketing_general'] } }, /allowed_purposes/],
  ]) {
    for (const method of ['derive', 'seal']) {
      const app = await mountPct({ issuer: {}, handler: { [method]: wish, json: SECRET } });
      const reply = await app.send({ token: mint(), json: RECORD });
      expect([reply.status, reply.text]).toEqual([500, expect.stringMatching(reason)]);
      expect(reply.text).not.toContain(SECRET);
    }
  }
});

rule('answers 500 when seal cannot bind the value', async ({ mountPct }) => {
  const app = await mountPct({ issuer: {}, handler: { seal: {}, json: ['\ud800'] } });
  const reply = await app.send({ token: mint(), json: RECORD });
  expect([reply.status, reply.text]).toEqual([500, expect.stringMatching(/lone surrogate/)]);
});
