import { sha256Hex } from '@pctkit/core/guard';
import type { Database, Transaction } from '../tables/database.ts';
import { postgresDialect } from '../tables/dialect.ts';
import { joined, type Row, raw, type Statement, sql } from '../tables/statement.ts';
import { SLACK_MS, withClient } from './liveness.ts';
import { canPipeline, sendAtOnce } from './pipeline.ts';
import { type PostgresPool, send } from './pool.ts';
import { surveyPostgres } from './survey.ts';

/** Lets the server's own `lock_timeout`, which names the cause, come before the connection is given up. */
const GRACE_MS = 250;
/** However short `timeoutMs` is, a healthy connection can be this slow. */
const SHORTEST_SILENCE_MS = 1000;

/**
 * Every setting is local, since the pool is the application's. Each statement must see what was committed
 * before its lock was granted, a commit must reach the disk, and a lost connection must not keep its locks.
 */
const begin = (waitMs: number, silenceMs: number): Statement[] => [
  sql`BEGIN ISOLATION LEVEL READ COMMITTED`,
  raw(`SET LOCAL lock_timeout = ${Math.ceil(waitMs)}`),
  raw(`SET LOCAL idle_in_transaction_session_timeout = ${Math.ceil(Math.min(silenceMs, SLACK_MS))}`),
  sql`SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`,
];

const COMMIT = sql`COMMIT`;

/** Every process takes its locks in ascending order, so none can deadlock. */
function lock(names: readonly string[]): Statement {
  const ids = [
    ...new Set(names.map((name) => Number.parseInt(sha256Hex(`pctkit ${name}`).slice(0, 13), 16))),
  ];
  const list = `{${ids.sort((one, other) => one - other).join()}}`;
  return sql`SELECT count(pg_advisory_xact_lock(id)) FROM unnest(CAST(${list} AS bigint[])) AS id`;
}

export function postgresDatabase(pool: PostgresPool, timeoutMs: number): Database {
  // A group whose oldest caller has little time left is no reason to close a connection sooner.
  const silence = (waitMs: number): number =>
    Math.max(Math.max(waitMs, timeoutMs) + GRACE_MS, SHORTEST_SILENCE_MS);

  const transact = ({ statements, locks = [], givesNoRows }: Transaction, waitMs: number): Promise<Row[][]> =>
    withClient(pool, silence(waitMs), async (client, watch) => {
      const opening = begin(waitMs, silence(waitMs));
      // The server's limit on an idle transaction does not cover one that arrives in part, so that must hold no lock.
      if (givesNoRows && statements.length === 1 && locks.length === 0 && canPipeline(client)) {
        await watch(sendAtOnce(client, [...opening, ...statements, COMMIT]));
        return [[]];
      }
      const run = (statement: Statement): Promise<Row[]> => watch(send(client, statement));
      await run(joined(opening, '; '));
      if (locks.length > 0) await run(lock(locks));
      const results: Row[][] = [];
      for (const statement of statements) results.push(await run(statement));
      await run(COMMIT);
      return results;
    });

  // A read is sent bare, in one round trip. Abandoned behind a lock, it would hold a server process until
  // the lock ends, so a read that has failed is sent with a time limit until it succeeds.
  const failing = new Set<string>();

  return {
    dialect: postgresDialect,
    slackMs: SLACK_MS,
    survey: surveyPostgres,
    write: transact,
    async read(statement, waitMs) {
      try {
        const rows = failing.has(statement.text)
          ? (await transact({ statements: [statement] }, waitMs)).flat()
          : await withClient(pool, silence(waitMs), (client, watch) => watch(send(client, statement)));
        failing.delete(statement.text);
        return rows;
      } catch (error) {
        failing.add(statement.text);
        throw error;
      }
    },
  };
}
