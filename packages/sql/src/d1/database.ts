import { surveySqlite } from '../schema/set-up.ts';
import type { Database, Transaction } from '../tables/database.ts';
import { sqliteDialect } from '../tables/dialect.ts';
import type { Row, Statement } from '../tables/statement.ts';
import { retrying } from './retry.ts';
import { stampOf } from './stamp.ts';

/** The part of Cloudflare's `D1Database` that the store uses. */
export interface D1Binding {
  prepare(query: string): { bind(...values: unknown[]): unknown };
  batch(statements: unknown[]): Promise<{ results?: unknown[] }[]>;
}

export function d1Database(db: D1Binding): Database {
  async function batch(statements: Statement[]): Promise<Row[][]> {
    const answers = await db.batch(statements.map(({ text, values }) => db.prepare(text).bind(...values)));
    return answers.map(({ results = [] }) => results as Row[]);
  }

  /** The database itself refuses a second commit, since asking first would miss a try that is still on its way. */
  function write(transaction: Transaction): Promise<Row[][]> {
    const { statements } = transaction;
    const { before, proof } = transaction.proof
      ? { before: [], proof: transaction.proof }
      : stampOf(transaction);
    return retrying(async (isRepeat) => {
      try {
        return (await batch([...before, ...statements])).slice(before.length);
      } catch (error) {
        const hasCommitted = isRepeat && (await batch([proof])).flat().length > 0;
        if (hasCommitted) return statements.map(() => []);
        throw error;
      }
    });
  }

  return {
    dialect: sqliteDialect,
    survey: surveySqlite,
    read: async (statement) => (await retrying(() => batch([statement]))).flat(),
    write,
  };
}
