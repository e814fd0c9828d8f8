import { withDeadline } from '@pctkit/core/internal';
import type { Row, Statement } from '../tables/statement.ts';

export interface PostgresClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  release(destroy?: boolean): void;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

/** The part of a `pg.Pool` that the store uses. */
export interface PostgresPool {
  readonly totalCount: number;
  readonly idleCount?: number;
  connect(): Promise<PostgresClient>;
  on(event: 'error', listener: () => void): unknown;
}

/** A client of `pg` itself, which lets a query bring its own type parsers. */
interface PgClient {
  getTypeParser: unknown;
  query(config: Statement & { types: typeof AS_TEXT }): Promise<{ rows: unknown[] }>;
}

/** Every column that the store reads is cast to text, which is the same in the binary format. */
const AS_TEXT = { getTypeParser: () => String };

const ignore = (): void => {};
const watched = new WeakSet<PostgresPool>();

/** An idle connection's error would end the process if nobody listened. The pool drops the connection by itself. */
export function surviveRestarts(pool: PostgresPool): void {
  if (!watched.has(pool)) pool.on('error', ignore);
  watched.add(pool);
}

const isPg = (client: object): client is PgClient => 'getTypeParser' in client;

/** The text with `$1`, `$2` and so on for its values. */
export function numbered({ text, values }: Statement): string {
  let count = 0;
  return values.length > 0 ? text.replaceAll('?', () => `$${++count}`) : text;
}

export async function send(client: PostgresClient, statement: Statement): Promise<Row[]> {
  const { values } = statement;
  const text = numbered(statement);
  const answer = isPg(client) ? client.query({ text, values, types: AS_TEXT }) : client.query(text, values);
  return (await answer).rows as Row[];
}

/** After any failure the connection is closed, which rolls back what it had begun. */
export async function lend<T>(
  pool: PostgresPool,
  connectMs: number,
  work: (client: PostgresClient) => Promise<T>,
): Promise<T> {
  const connecting = pool.connect();
  const client = await withDeadline(connectMs, () => connecting).catch((error: unknown) => {
    connecting.then((late) => late.release(), ignore);
    throw error;
  });
  client.on('error', ignore);
  try {
    const result = await work(client);
    client.off('error', ignore);
    client.release();
    return result;
  } catch (error) {
    client.release(true);
    throw error;
  }
}
