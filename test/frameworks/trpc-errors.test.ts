import { PctError } from '@pctkit/core';
import { issuePct, pctErrorFormatter, requirePct } from '@pctkit/trpc';
import { httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import superjson from 'superjson';
import { describe, expect, test } from 'vitest';
import { RECORD, setUp } from './setup.ts';
import { connect, FORMS, outcomes } from './trpc-app.ts';

function routerOf(kit, transformer) {
  const t = initTRPC.create({ transformer, isDev: false, errorFormatter: pctErrorFormatter });
  const strict = t.procedure.use(issuePct({ issuer: kit.issuer, mustIssue: true }));
  const issuing = (claims) =>
    strict.mutation(({ ctx }) => {
      ctx.pct.issue(claims);
      return RECORD;
    });
  const cause = new PctError('token_expired', 'A private matter.');
  return t.router({
    refused: t.procedure.use(requirePct({ ...kit.route, purpose: 'marketing_general' })).mutation(() => 1),
    issued: issuing({}),
    unsignable: issuing({ data_origin: 'Narnia' }),
    forgot: strict.mutation(() => RECORD),
    sealed: strict.mutation(async ({ ctx }) => (await ctx.pct.seal('sealed')).data),
    open: t.procedure.mutation(() => 'open'),
    broken: strict.mutation(() => Promise.reject(new Error('broken'))),
    wrapped: strict.mutation(() =>
      Promise.reject(new TRPCError({ code: 'CONFLICT', message: 'No.', cause })),
    ),
  });
}

const dataOf = (call) => call.catch((error) => error.data);

describe.each(FORMS.slice(0, 2))('tRPC, %s', (_name, listenerOf) => {
  async function start(transformer?) {
    const kit = await setUp();
    return connect(kit, listenerOf(routerOf(kit, transformer)));
  }

  test('the formatter gives the client the code of a refusal, and of a withheld response', async () => {
    for (const transformer of [undefined, superjson]) {
      const { client } = await start(transformer);
      for (const link of [httpLink, httpBatchLink, httpBatchStreamLink]) {
        const api = client(link, { transformer });
        expect(await dataOf(api.refused.mutate())).toMatchObject({
          code: 'FORBIDDEN',
          pct: { code: 'purpose_not_allowed', reasons: [expect.any(String)], auditId: expect.any(String) },
        });
        for (const name of ['unsignable', 'forgot'])
          expect((await dataOf(api[name].mutate())).pct).toMatchObject({
            code: 'response_not_bound',
            auditId: null,
          });
      }
    }
  });

  test('the formatter leaves other errors alone, and a refusal that the app has put in its own words', async () => {
    const api = (await start()).client(httpLink);
    for (const path of ['broken', 'wrapped'])
      expect(await dataOf(api[path].mutate())).toEqual({
        code: expect.any(String),
        httpStatus: expect.any(Number),
        path,
      });
  });

  test("mustIssue judges each call of a batch alone: a neighbour's token excuses none", async () => {
    const { client, responses } = await start();
    for (const link of [httpBatchLink, httpBatchStreamLink]) {
      const { sealed, forgot, open, broken } = client(link);
      const results = await outcomes(sealed.mutate(), forgot.mutate(), open.mutate(), broken.mutate());
      expect(results).toEqual(['sealed', 'response_not_bound', 'open', 'broken']);
    }
    expect(await responses[0].text()).not.toContain('Okafor');
    const { issued, forgot } = client(httpBatchLink);
    expect(await outcomes(issued.mutate(), forgot.mutate())).toEqual([RECORD, 'response_not_bound']);
  });
});
