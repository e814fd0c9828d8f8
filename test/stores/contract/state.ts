import { describe, expect, it } from 'vitest';
import { all, times } from '../fixtures.ts';
import { AWKWARD_TEXTS } from './records.ts';

const once = (key, expiresAt) => ({ key, limit: 1, expiresAt });
const passed = (answers) => answers.filter((answer) => answer === undefined).length;

export const quotasContract = (databases) =>
  describe('quotas', () => {
    it('takes from all or from none, and names the first that is used up', async () => {
      const store = (await databases.create()).open();
      const twice = { key: 'twice', limit: 2 };
      expect(await store.spend([], 0)).toBeUndefined();
      expect(await store.spend([twice, once('z'), once('a')], 0)).toBeUndefined();
      expect(await store.spend([twice, once('z'), once('a')], 0)).toBe('z');
      expect(await store.spend([twice], 0)).toBeUndefined();
      expect(await store.spend([twice], 1e12)).toBe('twice');
      expect(await store.spend([{ key: 'never', limit: 0 }], 0)).toBe('never');
    });

    it('forgets a count after its latest expiry, and not at it', async () => {
      const store = (await databases.create()).open();
      const until = (expiresAt) => [{ key: 'k', limit: 2, expiresAt }];
      await store.spend(until(200), 0);
      await store.spend(until(100), 0);
      expect(await store.spend(until(300), 200)).toBe('k');
      expect(await times(3, () => store.spend(until(300), 201)).then(passed)).toBe(2);
    });

    it('gives back one use, and never more than were taken', async () => {
      const store = (await databases.create()).open();
      await store.spend([once('a'), once('b')], 0);
      await times(3, () => store.refund(['a', 'unknown']));
      expect(await times(3, () => store.spend([once('a')], 0)).then(passed)).toBe(1);
      expect(await store.spend([once('b')], 0)).toBe('b');
    });

    it('lets exactly the limit through when writers race, in any order of keys', async () => {
      const database = await databases.create();
      const writers = [database.open(), database.open(), database.open()];
      const quotas = [
        { key: 'a', limit: 7 },
        { key: 'b', limit: 8 },
      ];
      await Promise.all(writers.map((writer) => writer.flagged(['warm'])));
      const answers = await times(30, (n) =>
        writers[n % 3].spend([once(`own ${n}`), ...(n % 2 ? quotas : quotas.toReversed())], 0),
      );
      expect(passed(answers)).toBe(7);
      expect(await times(3, (n) => writers[n].spend([quotas[1]], 0)).then(passed)).toBe(1);
      const owns = await times(30, (n) => writers[0].spend([once(`own ${n}`)], 0));
      expect(owns.map(Boolean)).toEqual(answers.map((answer) => !answer));
    });

    it('tells any two keys apart', async () => {
      const store = (await databases.create()).open();
      for (const key of AWKWARD_TEXTS) expect(await store.spend([once(key)], 0)).toBeUndefined();
      for (const key of AWKWARD_TEXTS) expect(await store.spend([once(key)], 0)).toBe(key);
    });
  });

export const flagsContract = (databases) =>
  describe('flags', () => {
    it('shows a flag to every writer at once, whatever its text', async () => {
      const database = await databases.create();
      const [one, other] = [database.open(), database.open()];
      expect(await other.flagged([])).toEqual([]);
      for (const [index, key] of AWKWARD_TEXTS.entries()) {
        await Promise.all([one.flag(key), one.flag(key)]);
        const answers = await Promise.all([other.flagged(AWKWARD_TEXTS), other.flagged(['unflagged'])]);
        expect(answers).toEqual([AWKWARD_TEXTS.slice(0, index + 1), []]);
      }
      expect(await other.flagged([...Array.from({ length: 500 }, (_, n) => `key ${n}`), '#'])).toEqual(['#']);
    });
  });

export const logsContract = (databases) =>
  describe('logs', () => {
    const item = (value, ...tags) => ({ value, tags });
    const stored = (log, position, value) => ({ log, position, value });

    it('grows only from the length that the writer saw', async () => {
      const store = (await databases.create()).open();
      expect(await store.lastLogEntry('log')).toBeUndefined();
      expect(await store.extendLog('log', 1, [item('early', 'lost')])).toBe(false);
      expect(await store.extendLog('log', 0, [item('a', 'x', 'y', 'x'), item('b')])).toBe(true);
      expect(await store.extendLog('log', 1, [item('late', 'lost'), item('later', 'lost')])).toBe(false);
      expect([await store.extendLog('log', 2, []), await store.extendLog('log', 3, [])]).toEqual([
        true,
        false,
      ]);
      expect(await store.extendLog('other', 0, [item('c', 'y')])).toBe(true);

      expect(await all(store.readLog('log'))).toEqual([stored('log', 0, 'a'), stored('log', 1, 'b')]);
      expect(await store.lastLogEntry('log')).toEqual(stored('log', 1, 'b'));
      const found = await store.findLogEntries(['x', 'y', 'lost']);
      expect(found.toSorted((a, b) => a.value.localeCompare(b.value))).toEqual([
        stored('log', 0, 'a'),
        stored('other', 0, 'c'),
      ]);
      expect(await store.findLogEntries([])).toEqual([]);
    });

    it('lets one of several racing writers extend it', async () => {
      const database = await databases.create();
      const writers = [database.open(), database.open(), database.open()];
      for (let length = 0; length < 6; length += 2) {
        const won = await times(6, (n) =>
          writers[n % 3].extendLog('log', length, [item(`${n}`), item(`${n}`)]),
        );
        expect(won.filter(Boolean)).toHaveLength(1);
        const values = (await all(writers[0].readLog('log', length))).map(({ value }) => Number(value));
        expect(values).toEqual([won.indexOf(true), won.indexOf(true)]);
      }
    });

    it('reads a long log in order', async () => {
      const store = (await databases.create()).open();
      const values = Array.from({ length: 1100 }, (_, n) => `${n}`);
      await store.extendLog(
        'log',
        0,
        values.map((value) => item(value, value)),
      );
      expect((await all(store.readLog('log', 100))).map(({ value }) => value)).toEqual(values.slice(100));
      expect(await store.findLogEntries(values)).toHaveLength(1100);
    });

    it('takes megabytes at once, and keeps nothing of them if the length is wrong', async () => {
      const store = (await databases.create()).open();
      const large = (name) => [0, 1, 2, 3].map((n) => item('é"'.repeat(120_000), `${name} ${n}`));
      expect(await store.extendLog('log', 0, [item('first')])).toBe(true);
      for (const length of [0, 2]) expect(await store.extendLog('log', length, large('lost'))).toBe(false);
      expect(await store.extendLog('log', 1, large('kept'))).toBe(true);
      expect((await all(store.readLog('log'))).map(({ position }) => position)).toEqual([0, 1, 2, 3, 4]);

      const unknown = Array.from({ length: 9000 }, (_, n) => `${n}`.padEnd(250));
      const found = await store.findLogEntries(['kept 3', 'lost 0', 'lost 3', ...unknown, 'kept 3']);
      expect(found.map(({ position }) => position)).toEqual([4]);
      await store.flag('key');
      expect(await store.flagged([...unknown, 'key'])).toEqual(['key']);
    });

    it('keeps any text as a name, a value or a tag', async () => {
      const store = (await databases.create()).open();
      for (const text of AWKWARD_TEXTS) expect(await store.extendLog(text, 0, [item(text, text)])).toBe(true);
      for (const text of AWKWARD_TEXTS)
        expect(await store.findLogEntries([text])).toEqual([stored(text, 0, text)]);
    });
  });
