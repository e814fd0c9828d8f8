import { verifyChains } from '@pctkit/core/audit';
import { describe, expect, it } from 'vitest';
import { all, entry, expectWhole, times } from '../fixtures.ts';

export const AWKWARD_TEXTS = [
  '',
  'nul\0inside',
  'nul\0other',
  "'); DROP TABLE pctkit_records; -- ? $1",
  '"\\u0000',
  '#',
  '1',
  '1.0',
  'é😀',
  Buffer.from(crypto.getRandomValues(new Uint8Array(30_000))).toString('base64'),
];

export const recordsContract = (databases) =>
  describe('records', () => {
    it('starts empty', async () => {
      const store = (await databases.create()).open();
      expect(await all(store.records())).toEqual([]);
      expect(await store.heads()).toEqual([]);
    });

    it('gives back what it was given, oldest first, in one chain', async () => {
      const store = (await databases.create()).open();
      const given = [
        entry({ details: { b: [1.5, null], 2: 'é', a: {} } }),
        entry({ decision_timestamp: 5.25 }),
        entry(),
      ];
      const stored = [];
      for (const each of given) stored.push(await store.append(each));
      expect(stored).toMatchObject(given);
      expect(await all(store.records())).toEqual(stored);
      const { chain_id, record_hash } = stored[2];
      expect(await store.heads()).toEqual([{ chain_id, sequence: 3, record_hash }]);
      expect((await verifyChains(store.records())).ok).toBe(true);
    });

    it('keeps every record of racing writers, and names every head', async () => {
      const database = await databases.create();
      const writers = [database.open(), database.open()];
      const stored = await times(40, (n) => writers[n % 2].append(entry()));
      await expectWhole(
        writers[0],
        stored.map((record) => record.audit_id),
      );
      const report = await verifyChains(writers[1].records());
      expect(report.records).toBe(40);
      expect(new Set(await writers[0].heads())).toEqual(new Set(report.heads));
    });

    it('finds records by every field of a query', async () => {
      const store = (await databases.create()).open();
      const given = [
        { decision_timestamp: 30, pct_id: 'a', request_id: 'r' },
        { decision_timestamp: 10, pct_id: 'a', decision: 'BLOCK' },
        { decision_timestamp: 40, pct_id: 'b', derived_from: 'a', request_id: 'r', decision: null },
        { decision_timestamp: 20, decision: 'BLOCK' },
      ];
      for (const fields of given) await store.append(entry(fields));
      for (const [query, sequences] of [
        [{ from: 20, to: 30 }, [1, 4]],
        [{ from: 30 }, [1, 3]],
        [{ to: 19.5 }, [2]],
        [{ from: 0, to: Number.POSITIVE_INFINITY, pctId: undefined }, [1, 2, 3, 4]],
        [{ from: 41 }, []],
        [{ decision: 'BLOCK' }, [2, 4]],
        [{ pctId: 'a' }, [1, 2]],
        [{ pctId: 'A' }, []],
        [{ derivedFrom: 'a' }, [3]],
        [{ requestId: 'r' }, [1, 3]],
        [{ pctId: 'a', decision: 'ALLOW', requestId: 'r', from: 30 }, [1]],
      ]) {
        const found = await all(store.records(query));
        expect(
          found.map((record) => record.sequence),
          JSON.stringify(query),
        ).toEqual(sequences);
      }
    });

    it("finds a subject's records, and no other's", async () => {
      const store = (await databases.create()).open();
      const stored = await store.appendMany(
        [
          { details: { subject_id: 'ann' }, pct_id: 'a' },
          { details: { subject_id: 'anna' } },
          { details: { subject_id: 'bob', carer: { subject_id: 'ann' } } },
          { details: { reason: 'x', subject_id: 'ann' }, decision: 'BLOCK', decision_timestamp: 0.5 },
          { details: { subject_id: 7 }, pct_id: 'ann' },
          // These two share a search key.
          { details: { subject_id: 'costarring' }, pct_id: 'costarring' },
          { details: { subject_id: 'liquid' }, pct_id: 'liquid' },
        ].map(entry),
      );
      for (const [query, places] of [
        [{ subjectId: 'ann' }, [0, 3]],
        [{ subjectId: 'ann', pctId: 'a' }, [0]],
        [{ subjectId: 'ann', decision: 'BLOCK', to: 1 }, [3]],
        [{ subjectId: 'Ann' }, []],
        [{ subjectId: '7' }, []],
        [{ subjectId: 'liquid' }, [6]],
        [{ pctId: 'liquid' }, [6]],
      ]) {
        expect(await all(store.records(query)), JSON.stringify(query)).toEqual(
          places.map((at) => stored[at]),
        );
      }
    });

    it('keeps a long list of entries in order, or none of it', async () => {
      const store = (await databases.create()).open();
      const given = Array.from({ length: 1200 }, (_, n) =>
        entry(n === 700 ? { decision_timestamp: 1 / 3 } : {}),
      );
      await expect(store.appendMany([entry(), entry({ details: { n: 1n } })])).rejects.toThrow(TypeError);
      expect(await store.appendMany([])).toEqual([]);
      const stored = [...(await store.appendMany(given)), await store.append(entry())];
      expect(stored.slice(0, -1).map(({ audit_id }) => audit_id)).toEqual(
        given.map(({ audit_id }) => audit_id),
      );
      expect(JSON.stringify(await all(store.records()))).toBe(JSON.stringify(stored));
      expect(await verifyChains(stored)).toMatchObject({ ok: true, heads: [{ sequence: 1201 }] });
    });

    it('keeps and finds any text', async () => {
      const store = (await databases.create()).open();
      const stored = await Promise.all(
        AWKWARD_TEXTS.map((text) =>
          store.append(entry({ request_id: text, pct_id: text, details: { subject_id: text } })),
        ),
      );
      for (const [index, text] of AWKWARD_TEXTS.entries()) {
        expect(await all(store.records({ requestId: text, pctId: text }))).toEqual([stored[index]]);
        expect(await all(store.records({ subjectId: text }))).toEqual([stored[index]]);
      }
      await expectWhole(store, [(await store.append(entry({ request_id: 'lone \ud800' }))).audit_id]);
    });

    it('is not changed through a record that it returned', async () => {
      const store = (await databases.create()).open();
      (await store.append(entry())).record_hash = 'changed';
      await expectWhole(store, [(await store.append(entry())).audit_id]);
    });
  });
