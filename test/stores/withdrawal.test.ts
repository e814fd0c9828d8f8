import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { withdraw } from '@pctkit/core';
import { verifyChains } from '@pctkit/core/audit';
import { postgresStore } from '@pctkit/sql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ownStore } from '../released/own-store.ts';
import { withdrawalContract } from './contract/withdrawal.ts';
import { postgresDatabases, sqliteDatabases } from './databases.ts';
import { all, closedAfterTest, PATIENT, times } from './fixtures.ts';
import { ofRelease } from './release.ts';
import { CLINIC, idsOf, partiesOn } from './withdrawing.ts';

describe("a user's own store", () => {
  withdrawalContract({
    async create() {
      const store = ownStore();
      return { open: () => store };
    },
  });
});

describe('SQLite of schema 1', () => {
  withdrawalContract(ofRelease(sqliteDatabases()));
});

async function startWithdrawer(settings) {
  const program = join(import.meta.dirname, 'withdrawer.ts');
  const child = spawn(process.execPath, [program, JSON.stringify(settings)], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  async function kill() {
    child.kill('SIGKILL');
    await closed;
  }
  onTestFinished(kill);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const answer = async () => JSON.parse((await lines.next()).value);
  await answer();
  return {
    kill,
    withdraw(subjectId) {
      child.stdin.write(`${JSON.stringify({ issuer: CLINIC, subjectId })}\n`);
      return answer();
    },
  };
}

describe('PostgreSQL', () => {
  const databases = postgresDatabases();

  describe('of schema 1, for a role that can only add', () => {
    withdrawalContract({
      async create() {
        const database = await ofRelease(databases).create();
        const [{ schema }] = await database.execute('SELECT current_schema() AS schema');
        await database.execute(`CREATE ROLE service LOGIN; GRANT USAGE ON SCHEMA ${schema} TO service;
          GRANT SELECT ON pctkit_schema TO service;
          GRANT SELECT, INSERT ON pctkit_records, pctkit_flags, pctkit_log_entries, pctkit_log_tags TO service;
          GRANT SELECT, INSERT, UPDATE, DELETE ON pctkit_quotas TO service`);
        const { href: connectionString } = Object.assign(new URL(database.url), { username: 'service' });
        return { open: () => closedAfterTest(postgresStore(database.pool({ connectionString }), PATIENT)) };
      },
    });
  });

  it("fails or withdraws each derive that races another process's withdrawal", async () => {
    const database = await databases.create();
    const parties = partiesOn(database.open());
    const bob = await parties.issue('bob');
    const other = await startWithdrawer(database.address);

    for (let round = 0; round < 5; round++) {
      const subjectId = `patient:${round}`;
      const made = [await parties.issue(subjectId)];
      const extend = async (parent) =>
        made.push(await parties.derive([bob, parent], { claims: { subject_id: 'summary' } }));
      await extend(made[0]);
      await extend(made[1]);

      const parents = [...made];
      const withdrawing = other.withdraw(subjectId);
      const refusals = await times(6, async (n) => {
        try {
          for (;;) await extend(parents[n % 3]);
        } catch ({ code }) {
          return code;
        }
      });
      expect(refusals).toEqual(Array(6).fill('token_withdrawn'));
      expect((await withdrawing).tokens).toEqual(expect.arrayContaining(idsOf(made)));
      expect(new Set(await parties.outcomes(made))).toEqual(new Set(['token_withdrawn']));
    }
    expect(await parties.outcomes([bob])).toEqual(['ALLOW']);
  });

  it('finishes a withdrawal whose process was killed half-way', async () => {
    const database = await databases.create();
    const store = database.open();
    const parties = partiesOn(store);
    const made = [await parties.issue('ann')];
    while (made.length < 8)
      made.push(await parties.derive(made.slice(-1), { claims: { subject_id: 'summary' } }));

    const other = await startWithdrawer({ ...database.address, flags: 11 });
    expect(await other.withdraw('ann')).toBe('stalled');
    await other.kill();
    expect(await parties.outcomes([made[0], made[7]])).toEqual(['token_withdrawn', 'ALLOW']);

    made.push(await parties.issue('ann'));
    const { tokens } = await withdraw({ store, issuer: CLINIC, subjectId: 'ann' });
    expect(tokens.sort()).toEqual(idsOf(made));
    expect(await parties.outcomes(made)).toEqual(made.map(() => 'token_withdrawn'));
    const records = await all(store.records());
    expect(records.filter(({ record_type }) => record_type === 'withdrawal')).toHaveLength(made.length + 2);
    expect((await verifyChains(records)).faults).toEqual([]);
  });
});
