import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { verifyChains } from '@pctkit/core/audit';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { all, entry, expectWhole, PATIENT, times } from '../fixtures.ts';
import { ofRelease, startReleaseServer, textsIn } from '../release.ts';

const entries = (count) =>
  Array.from({ length: count }, (_, n) =>
    entry({ pct_id: `token ${n}`, details: { subject_id: `person ${n % 7}` } }),
  );
const textsOf = (records) => records.map((record) => JSON.stringify(record));
const wholeRowsIn = async ({ execute }) => (await execute('SELECT id FROM pctkit_records_v1')).length;

export function migrationContract(databases) {
  const create = ofRelease(databases).create;

  describe('migration', () => {
    it('changes no answer, at any point on the way', async () => {
      const database = await create();
      const [early, store] = [database.open(), database.open()];
      const stored = [...(await early.appendMany(entries(520))), ...(await store.appendMany(entries(20)))];
      const answers = async (reader) => ({
        all: textsOf(await all(reader.records())),
        subject: await all(reader.records({ subjectId: 'person 3' })),
        token: await all(reader.records({ pctId: 'token 5', from: 0 })),
        heads: await reader.heads(),
      });
      const before = await answers(early);
      expect(before.all).toEqual(textsOf(stored));

      expect(await store.migrate({ limit: 10 })).toMatchObject({ from: 1, moved: 10, done: false });
      expect(await answers(early)).toEqual(before);
      const onProgress = vi.fn();
      expect(await store.migrate({ onProgress })).toEqual({
        from: 2,
        to: 2,
        moved: 530,
        kept: 0,
        damaged: 0,
        done: true,
      });
      expect(onProgress.mock.calls).toEqual([[{ moved: 500, total: 530 }], [{ moved: 530, total: 530 }]]);
      expect(await answers(early)).toEqual(before);
      expect([await textsIn(database), await wholeRowsIn(database)]).toEqual([before.all, 0]);
    });

    it('gives a reading that began on schema 1 each record once', async () => {
      const database = await create();
      const stored = await database.open().appendMany(entries(510));
      const read = [];
      for await (const record of database.open().records()) {
        if (read.push(record) === 1) await database.open().migrate();
      }
      expect(read).toEqual(stored);
    });

    it("lets the release's servers write on and restart, and packs their records when it is run again", async () => {
      const database = await create();
      const [running, store] = [await startReleaseServer(database.execute), database.open()];
      const stored = await running.append(...entries(2));
      await store.migrate();
      stored.push(...(await running.append(...entries(3))), await store.append(entry()));
      stored.push(...(await (await startReleaseServer(database.execute)).append(...entries(1))));
      expect(await all(store.records())).toEqual(stored);
      expect(await all(store.records({ subjectId: 'person 0' }))).toEqual([stored[0], stored[2], stored[6]]);
      expect(new Set(await store.heads())).toEqual(new Set((await verifyChains(stored)).heads));
      expect(await store.migrate()).toMatchObject({ moved: 4 });
      expect(await textsIn(database)).toEqual(textsOf(stored));
    });

    it('is followed by a server that started on schema 1', async () => {
      const database = await create();
      const early = database.open();
      const stored = [await early.append(entry())];
      await database.open().migrate();
      const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 11_000);
      onTestFinished(() => now.mockRestore());
      stored.push(await early.append(entry()));
      expect([await textsIn(database), await wholeRowsIn(database)]).toEqual([textsOf(stored), 0]);
    });

    it('mends no tampering, and keeps whole what it cannot give back exactly', async () => {
      const database = await create();
      const store = database.open();
      await store.appendMany([entry({ decision_timestamp: 1.5 }), ...entries(3)]);
      await store.append(entry({ details: { text: 'x'.repeat(300_000) } }));
      await database.execute("UPDATE pctkit_records SET pct_id = 'other' WHERE sequence = 3");
      await database.execute(
        "UPDATE pctkit_records SET record = replace(record, 'GB', 'US') WHERE sequence = 2",
      );
      const before = [await textsIn(database), await verifyChains(store.records())];
      expect(await store.migrate()).toMatchObject({ moved: 2, kept: 2, damaged: 1, done: true });
      expect([await textsIn(database), await verifyChains(store.records())]).toEqual(before);
    });

    it('deletes no row whose place in its chain is taken', async () => {
      const database = await databases.create();
      const store = database.open();
      await store.append(entry());
      await database.execute(`INSERT INTO pctkit_records_v1 SELECT 2, chain_id, sequence, decision_timestamp,
        decision, pct_id, derived_from, request_id, record FROM pctkit_records`);
      await store.migrate();
      expect((await verifyChains(store.records())).faults).toMatchObject([{ kind: 'inserted' }]);
    });

    it('moves each record once when several race', async () => {
      const database = await create();
      const stored = await database.open().appendMany(entries(600));
      const results = await times(3, () => database.open().migrate());
      expect(results.reduce((sum, { moved }) => sum + moved, 0)).toBe(600);
      expect(await textsIn(database)).toEqual(textsOf(stored));
    });

    it('is refused by a read-only store, and names a wrong option', async () => {
      const database = await create();
      await expect(database.open({ readOnly: true }).migrate()).rejects.toThrow(/readOnly/);
      await expect(database.open().migrate({ limit: 0 })).rejects.toThrow(/limit/);
      await expect(wholeRowsIn(database)).rejects.toThrow(/pctkit_records_v1/);
    });
  });
}

async function migrateUntilKilled({ address }, steps) {
  const argv = [join(import.meta.dirname, '../migrator.ts'), JSON.stringify({ ...address, ...PATIENT })];
  const child = spawn(process.execPath, argv, { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  let begun = 0;
  for await (const _ of createInterface(child.stdout)) if (++begun === steps) break;
  await pause(Math.random() * 15);
  child.kill('SIGKILL');
  const [code] = await exited;
  expect(code ?? 0).toBe(0);
}

export const killedMigrationContract = (databases) =>
  it('loses and doubles nothing when migrations are killed while old and new servers write', async () => {
    const database = await ofRelease(databases).create();
    const [release, early] = [await startReleaseServer(database.execute), database.open()];
    const acknowledged = await early.appendMany(entries(1500));
    let isLoaded = true;
    const load = [() => release.append(...entries(2)), () => early.appendMany(entries(2))].map(
      async (write) => {
        while (isLoaded) acknowledged.push(...(await pause(10).then(write)));
      },
    );

    const store = database.open();
    try {
      for (const steps of [1, 2, 4]) {
        await migrateUntilKilled(database, steps);
        expect((await verifyChains(store.records())).faults).toEqual([]);
      }
      expect(await store.migrate()).toMatchObject({ from: 2, done: true });
    } finally {
      isLoaded = false;
      await Promise.all(load);
    }
    await store.migrate();
    await expectWhole(
      store,
      acknowledged.map(({ audit_id }) => audit_id),
    );
    expect((await textsIn(database)).toSorted()).toEqual(textsOf(acknowledged).toSorted());
    expect(await wholeRowsIn(database)).toBe(0);
  });
