import { withDeadline } from '@pctkit/core/internal';
import { type Row, type Statement, sql } from '../tables/statement.ts';
import { lend, type PostgresClient, type PostgresPool, send } from './pool.ts';

/** How much longer a statement may take, if the server is seen to be at work on it. */
export const SLACK_MS = 10_000;
/** A healthy connection answers a trivial query well within this. */
const PROMPT_MS = 500;
const LAST_CHANCE_MS = 50;

/** Settles as one round trip does, or rejects if the connection has gone silent. */
type Watch = <T>(pending: Promise<T>) => Promise<T>;

const askBriefly = (pool: PostgresPool, statement: Statement): Promise<Row[]> =>
  lend(pool, PROMPT_MS, (client) => withDeadline(PROMPT_MS, () => send(client, statement))).catch(() => []);

/** What cut one connection has often cut them all, and each would otherwise cost a caller its whole wait. */
function dropDeadConnections(pool: PostgresPool): void {
  for (let left = pool.idleCount ?? 0; left > 0; left--) void askBriefly(pool, sql`SELECT 1`);
}

async function isAtWork(
  pool: PostgresPool,
  { processID }: PostgresClient & { processID?: unknown },
): Promise<boolean> {
  if (typeof processID !== 'number') return false;
  const rows = await askBriefly(
    pool,
    sql`SELECT state FROM pg_stat_activity
    WHERE pid = ${processID} AND state = 'active' AND wait_event_type IS DISTINCT FROM 'Client'`,
  );
  return rows.length > 0;
}

/** A slow commit is waited for, since only its answer lets a caller give back what it spent too late. */
async function answerTo<T>(
  pending: Promise<T>,
  silenceMs: number,
  isSlow: () => Promise<boolean>,
): Promise<T> {
  const giveUpAt = performance.now() + silenceMs + SLACK_MS;
  const settled = pending.then(
    () => true,
    () => true,
  );
  const settlesIn = (milliseconds: number): Promise<boolean> =>
    withDeadline(milliseconds, () => settled).catch(() => false);

  for (let waitMs = silenceMs; !(await settlesIn(waitMs)); waitMs = PROMPT_MS) {
    if (performance.now() < giveUpAt && (await isSlow())) continue;
    // The server may have finished just before it was asked.
    if (await settlesIn(LAST_CHANCE_MS)) break;
    throw new Error(`PostgreSQL gave no answer within ${silenceMs} ms, so the connection was closed.`);
  }
  return pending;
}

/** Lends a connection, which is taken for dead once it has left a statement unanswered for `silenceMs`. */
export async function withClient<T>(
  pool: PostgresPool,
  silenceMs: number,
  work: (client: PostgresClient, watch: Watch) => Promise<T>,
): Promise<T> {
  const suspicion = setTimeout(dropDeadConnections, PROMPT_MS, pool);
  try {
    return await lend(pool, silenceMs, (client) =>
      work(client, (pending) => answerTo(pending, silenceMs, () => isAtWork(pool, client))),
    );
  } catch (error) {
    dropDeadConnections(pool);
    throw error;
  } finally {
    clearTimeout(suspicion);
  }
}
