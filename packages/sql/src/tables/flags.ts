import { inBatches } from './batches.ts';
import type { Read, Transaction } from './database.ts';
import type { Dialect } from './dialect.ts';
import { indexKey, sql } from './statement.ts';

export function setFlag(key: string): Transaction {
  const name = indexKey(key);
  return {
    locks: [`flag ${name}`],
    statements: [sql`INSERT INTO pctkit_flags (name) VALUES (${name}) ON CONFLICT DO NOTHING`],
    proof: sql`SELECT 1 FROM pctkit_flags WHERE name = ${name}`,
  };
}

/** Answers many callers with one query: for each of a caller's names, whether it is flagged. */
export async function readFlags(
  read: Read,
  dialect: Dialect,
  asked: readonly string[][],
): Promise<boolean[][]> {
  const flagged = new Set<unknown>();
  // With no names it still asks, so that a caller learns whether the database answers.
  const [first = [], ...rest] = inBatches(asked.flat());
  for (const names of [first, ...rest]) {
    const rows = await read(sql`SELECT name FROM pctkit_flags WHERE name ${dialect.among(names)}`);
    for (const { name } of rows) flagged.add(name);
  }
  return asked.map((list) => list.map((name) => flagged.has(name)));
}
