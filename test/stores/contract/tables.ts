import { verifyChains } from '@pctkit/core/audit';
import { describe, expect, it } from 'vitest';
import { all, entry, expectWhole, times } from '../fixtures.ts';
import { ofRelease } from '../release.ts';
import { recordsContract } from './records.ts';
import { storageContract } from './storage.ts';

/** What every SQL store does beyond the Store contract. */
export function tablesContract(databases) {
  describe('set-up', () => {
    it('survives writers that race to make the tables', async () => {
      const database = await databases.create();
      const stored = await times(4, () => database.open().append(entry()));
      await expectWhole(
        database.open(),
        stored.map((record) => record.audit_id),
      );
    });

    it('refuses a newer schema', async () => {
      const database = await databases.create();
      await database.open().ready();
      await database.execute('UPDATE pctkit_schema SET version = 3');
      const refusal = { code: 'version_unsupported', message: expect.stringMatching(/version 3.*Upgrade/) };
      await expect(database.open().append(entry())).rejects.toMatchObject(refusal);
      await expect(all(database.open({ readOnly: true }).records())).rejects.toMatchObject(refusal);
    });

    it('makes no table and takes no write when it is read-only', async () => {
      const database = await databases.create();
      await database.execute('CREATE TABLE pctkit_unrelated (id INTEGER)');
      const reader = database.open({ readOnly: true });
      await expect(verifyChains(reader.records())).rejects.toMatchObject({ code: 'store_missing' });
      await expect(database.execute('SELECT * FROM pctkit_schema')).rejects.toThrow(/pctkit_schema/);

      const record = await database.open().append(entry());
      await expect(reader.append(entry())).rejects.toThrow(/readOnly/);
      await expect(reader.flag('key')).rejects.toThrow(/readOnly/);
      expect(await all(reader.records())).toEqual([record]);
    });
  });

  describe('load', () => {
    it('fails a bad call alone', async () => {
      const store = (await databases.create()).open();
      const bad = [
        { requestor_id: 'é'.repeat(1e6) },
        { decision_timestamp: Number.NaN },
        { details: { n: 1n } },
      ];
      const twice = { key: 'k', limit: 1 };
      const outcomes = await Promise.allSettled([
        ...[{}, ...bad, { requestor_id: 'x'.repeat(1e6) }].map((fields) => store.append(entry(fields))),
        ...[[twice, twice], [{ key: 'k', limit: Number.NaN }], [twice]].map((quotas) =>
          store.spend(quotas, 0),
        ),
      ]);
      expect(outcomes.map(({ status }) => status === 'fulfilled').map(Number)).toEqual([
        1, 0, 0, 0, 1, 0, 0, 1,
      ]);
      await expectWhole(store, [outcomes[0].value.audit_id, outcomes[4].value.audit_id]);
    });

    it('refuses calls past its queue, and takes more once that drains', async () => {
      const store = (await databases.create()).open({ maxQueue: 3 });
      const outcomes = await times(5, () => store.append(entry()).catch((error) => error.message));
      expect(outcomes.slice(3)).toEqual(Array(2).fill(expect.stringContaining('queue is full')));
      await expectWhole(
        store,
        [...outcomes.slice(0, 3), await store.append(entry())].map((record) => record.audit_id),
      );
    });

    it('finishes its writes when it is closed, and takes no more', async () => {
      const database = await databases.create();
      const store = database.open();
      const stored = [];
      for (const _ of 'abc') store.append(entry()).then((record) => stored.push(record.audit_id));
      await store.close();
      await expect(store.append(entry())).rejects.toThrow(/closed/);
      expect(stored).toHaveLength(3);
      await expectWhole(database.open(), stored);
    });

    it('sweeps marks some minutes after they expire', async () => {
      const database = await databases.create();
      const store = database.open();
      const marks = [
        ['old', 1000],
        ['recent', 4990],
        ['lasting', undefined],
      ];
      await store.spend(
        marks.map(([key, expiresAt]) => ({ key, limit: 1, expiresAt })),
        0,
      );
      await store.spend([{ key: 'new', limit: 1, expiresAt: 6000 }], 5000);
      const rows = await database.execute('SELECT name FROM pctkit_quotas ORDER BY name');
      expect(rows.map(({ name }) => name)).toEqual(['lasting', 'new', 'recent']);
    });

    it('drops a count once it is all given back, though it would never expire', async () => {
      const database = await databases.create();
      const store = database.open();
      const spend = (...keys) =>
        store.spend(
          keys.map((key) => ({ key, limit: 2 })),
          0,
        );
      await spend('once', 'twice', 'kept');
      await spend('twice');
      await store.refund(['once', 'twice']);
      const rows = await database.execute('SELECT name FROM pctkit_quotas ORDER BY name');
      expect(rows.map(({ name }) => name)).toEqual(['kept', 'twice']);
    });

    it('names an unknown field of a query, which would otherwise match everything', async () => {
      const store = (await databases.create()).open();
      await expect(all(store.records({ pct_id: 'a' }))).rejects.toThrow(/pct_id/);
    });
  });

  storageContract(databases);
  describe('on schema 1', () => recordsContract(ofRelease(databases)));
}
