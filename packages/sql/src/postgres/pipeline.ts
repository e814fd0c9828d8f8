import type { Statement, Value } from '../tables/statement.ts';
import { numbered, type PostgresClient } from './pool.ts';

/** What `pg` hands to a query that writes its own messages, as pg-cursor does. */
interface Connection {
  stream: { cork?(): void; uncork?(): void };
  parse(message: { text: string }): void;
  bind(message: { values: (string | null)[] }): void;
  execute(message: object): void;
  sync(): void;
}

export interface PipelineClient {
  query(submittable: object): unknown;
}

/** The native client has no such connection, and one in pg's own pipeline mode refuses such queries. */
export function canPipeline(client: PostgresClient): client is PostgresClient & PipelineClient {
  const { connection, pipeline } = client as { connection?: Partial<Connection>; pipeline?: boolean };
  return typeof connection?.parse === 'function' && typeof connection.sync === 'function' && !pipeline;
}

const asText = (value: Value): string | null => (value === null ? null : String(value));
const ignore = (): void => {};

/** Runs the statements in one round trip, and drops their rows. The server skips all that follow one that fails. */
export async function sendAtOnce(client: PipelineClient, statements: readonly Statement[]): Promise<void> {
  let settle: (error?: unknown) => void = ignore;
  const answered = new Promise<void>((resolve, reject) => {
    settle = (error) => (error ? reject(error) : resolve());
  });
  // pg returns this very object, and code that wraps `query` to trace it expects a text and a promise.
  const query = Object.assign(answered, {
    text: statements.map(numbered).join('; '),
    submit(connection: Connection): void {
      connection.stream.cork?.();
      for (const statement of statements) {
        connection.parse({ text: numbered(statement) });
        connection.bind({ values: statement.values.map(asText) });
        connection.execute({});
      }
      connection.sync();
      connection.stream.uncork?.();
    },
    // Where the pool has a `query_timeout`, pg wraps this to clear its timer.
    callback: settle,
    handleError: (error: unknown): void => query.callback(error),
    handleReadyForQuery: (): void => query.callback(),
    handleDataRow: ignore,
    handleCommandComplete: ignore,
  });
  await Promise.all([client.query(query), answered]);
}
