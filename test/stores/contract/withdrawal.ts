import { recordErasure, withdraw } from '@pctkit/core';
import { verifyChains } from '@pctkit/core/audit';
import { expect, it } from 'vitest';
import { all } from '../fixtures.ts';
import { CLINIC, idsOf, partiesOn } from '../withdrawing.ts';

export const withdrawalContract = (databases) =>
  it('withdraws a subject and what was made from its data, for every writer', async () => {
    const database = await databases.create();
    const clock = () => 1_800_000_000_000;
    const [here, away] = [partiesOn(database.open(), { clock }), partiesOn(undefined, { clock })];
    const subjectId = `Zoë "17" % ${'x'.repeat(300)}`;
    const [own, bob] = [await here.issue(subjectId), await here.issue('bob')];
    const [received, parentOnly, unseen] = await Promise.all([1, 2, 3].map(() => away.issue(subjectId)));
    const summary = await here.derive([bob, own]);
    const other = await here.derive([bob, parentOnly]);
    const anonymous = await here.derive([summary], { transformation: 'anonymisation' });
    await here.outcomes([received, summary], { action: 'transfer', destination: 'GB' });

    const target = { store: database.open(), issuer: CLINIC, subjectId, clock };
    const { tokens, sentTo } = await withdraw(target);
    expect([tokens.sort(), sentTo]).toEqual([idsOf([own, received, parentOnly, summary, other]), ['GB']]);
    const reached = [own, received, unseen, summary, other];
    expect(await here.outcomes(reached)).toEqual(reached.map(() => 'token_withdrawn'));
    expect(await here.outcomes([bob, anonymous, await here.issue(subjectId)])).toEqual(
      Array(3).fill('ALLOW'),
    );
    expect(await here.outcomes([summary], { action: 'delete' })).toEqual(['ALLOW']);

    await recordErasure(target);
    const records = await all(target.store.records());
    expect(records.at(-1)).toMatchObject({ record_type: 'erasure', details: { subject_id: subjectId } });
    expect((await verifyChains(records)).faults).toEqual([]);
  });
