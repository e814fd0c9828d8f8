import { requirePct } from '@pctkit/hono';
import { describe, expect, test } from 'vitest';
import { expectBound, expectProblem, RECORD, REPORT, setUp } from './setup.ts';
import { HONO } from './versions.ts';

const ask = (c, next) => next(c.var.pct.derive({ transformation: 'aggregation' }));

describe.each(HONO)('%s, where an error ends a branch of some()', async (_name, Hono, from) => {
  const { some, every } = await import(`${from}/combine`);
  const bearer = (await import(`${from}/bearer-auth`)).bearerAuth({ token: 'abc' });
  const basic = (await import(`${from}/basic-auth`)).basicAuth({ username: 'zoe', password: 'tea' });

  async function answer(stepsOf, authorization = `Basic ${btoa('zoe:tea')}`) {
    const kit = await setUp();
    const app = new Hono().post('/', ...stepsOf(requirePct(kit.route)), (c) => c.text(REPORT));
    const init = await kit.post(RECORD);
    return {
      kit,
      response: await app.request('/', { ...init, headers: { ...init.headers, authorization } }),
    };
  }

  test("lets the next branch's guard give the response its token", async () => {
    for (const stepsOf of [
      (pct) => [some(every(pct, bearer), every(pct, basic)), ask],
      (pct) => [some(every(pct, ask, bearer), every(pct, basic))],
      (pct) => [some(every(pct, pct, bearer), basic), pct, ask],
      (pct) => [pct, some(every(pct, bearer), basic), ask],
    ]) {
      const { kit, response } = await answer(stepsOf);
      const verification = (await kit.records()).findLast(({ decision }) => decision);
      expect(response.headers.get('pct-audit-id')).toBe(verification.audit_id);
      expect(await expectBound(kit, response)).toBe(REPORT);
    }
  });

  test('withholds the data if the next branch has no guard to sign it', async () => {
    for (const stepsOf of [
      (pct) => [some(every(pct, bearer), basic), ask],
      (pct) => [some(every(pct, ask, bearer), basic)],
    ]) {
      await expectProblem((await answer(stepsOf)).response, 500, 'response_not_bound', /this branch/);
    }
  });

  test("keeps the audit id on the last branch's own refusal", async () => {
    const { kit, response } = await answer(
      (pct) => [some(every(pct, ask, basic), every(pct, bearer))],
      'Bearer no',
    );
    const { audit_id } = (await kit.records()).at(-1);
    expect([response.status, response.headers.get('pct-audit-id')]).toEqual([401, audit_id]);
  });
});
