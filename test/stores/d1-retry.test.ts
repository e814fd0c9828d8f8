import { d1Store } from '@pctkit/sql';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { d1Databases } from './databases.ts';
import { all, entry, expectWhole, times } from './fixtures.ts';

const databases = d1Databases();
const LOST = 'D1_ERROR: Network connection lost.';

/** A store whose next batch fails: before it is sent, after it has committed, or while it is still on its way. */
async function flakyStore() {
  const database = await databases.create();
  const binding = database.binding();
  const send = binding.batch;
  const batch = vi.spyOn(binding, 'batch');
  const stragglers = [];
  return {
    database,
    batch,
    store: d1Store(binding),
    failNext: (when, meanwhile = async () => {}) =>
      batch.mockImplementationOnce(async (statements) => {
        if (when === 'after') await send(statements);
        if (when === 'during') stragglers.push(statements);
        await meanwhile();
        throw new Error(LOST);
      }),
    deliverStragglers: () => Promise.allSettled(stragglers.splice(0).map(send)),
    send,
  };
}

async function usesLeft(store, quota) {
  let left = 0;
  while ((await store.spend([quota], 0)) === undefined) left++;
  return left;
}

describe.each(['before', 'after', 'during'])('a connection lost %s the commit', (when) => {
  it('keeps a record, a spend, a refund, a flag and a log entry once each', async () => {
    const { store, failNext, deliverStragglers } = await flakyStore();
    await store.ready();
    const flaky = (call) => {
      failNext(when);
      return call().finally(deliverStragglers);
    };
    const stored = [await flaky(() => store.append(entry())), await store.append(entry())];
    expect(await all(store.records())).toEqual(stored);
    expect(await store.heads()).toHaveLength(1);

    const [mark, spent, refunded] = [1, 3, 3].map((limit, n) => ({ key: `quota ${n}`, limit }));
    expect(await flaky(() => store.spend([mark], 0))).toBeUndefined();
    expect(await flaky(() => store.spend([spent, mark], 0))).toBe(mark.key);
    expect(await flaky(() => store.spend([spent], 0))).toBeUndefined();
    await usesLeft(store, refunded);
    await flaky(() => store.refund([refunded.key]));
    expect([await usesLeft(store, spent), await usesLeft(store, refunded)]).toEqual([2, 1]);

    await flaky(() => store.flag('key'));
    expect(await flaky(() => store.flagged(['key']))).toEqual(['key']);

    const extend = () => store.extendLog('log', 0, [{ value: 'a', tags: ['a'] }]);
    expect([await flaky(extend), await flaky(extend)]).toEqual([true, false]);
    expect(await all(store.readLog('log'))).toHaveLength(1);
  });

  it('makes the tables', async () => {
    const { store, batch, send, failNext } = await flakyStore();
    batch.mockImplementationOnce(send);
    failNext(when);
    await expectWhole(store, [(await store.append(entry())).audit_id]);
  });
});

describe('a retry', () => {
  it("does not take a rival's spend or log entry for its own", async () => {
    const { store, database, failNext } = await flakyStore();
    await store.ready();
    const spend = (by) => by.spend([{ key: 'mark', limit: 1 }], 0);
    failNext('before', () => spend(database.open()));
    expect(await spend(store)).toBe('mark');

    const extend = (by) => by.extendLog('log', 0, [{ value: 'same', tags: [] }]);
    failNext('before', () => extend(database.open()));
    expect(await extend(store)).toBe(false);
  });

  it('does not take another row in its place for its record', async () => {
    const { store, database, failNext } = await flakyStore();
    await store.append(entry());
    failNext('before', () => database.execute('UPDATE pctkit_records_v2 SET sequence = 2'));
    await expect(store.append(entry())).rejects.toThrow(/UNIQUE/);
  });

  it.each([
    ['D1 DB reset because its code was updated.', 4],
    ['Internal error while starting up D1 DB storage caused object to be reset.', 4],
    ['D1 DB is overloaded. Too many requests queued.', 1],
    ['D1 DB storage operation exceeded timeout which caused object to be reset.', 1],
  ])('of "%s" ends after %i tries', async (message, tries) => {
    const { store, batch } = await flakyStore();
    batch.mockRejectedValue(new Error('D1_ERROR', { cause: new Error(message) }));
    await expect(store.ready()).rejects.toThrow('D1_ERROR');
    expect(batch).toHaveBeenCalledTimes(tries);
  });

  it('leaves nothing behind for good', async () => {
    const { store, database } = await flakyStore();
    await times(3, () => store.refund(['key']));
    const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000);
    onTestFinished(() => now.mockRestore());
    await store.refund(['key']);
    expect(await database.execute('SELECT 1 FROM pctkit_log_tags')).toHaveLength(1);
  });
});
