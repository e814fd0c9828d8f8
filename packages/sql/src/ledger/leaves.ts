import type { Tables } from '../tables/database.ts';
import { type Statement, sql } from '../tables/statement.ts';

/** Consecutive ids, both ends included. */
export type IdRange = [first: number, last: number];

export const asInteger = (value: number): Statement => sql`CAST(${String(value)} AS BIGINT)`;

/** An item of a row of `rowsOf`. */
export const FIRST_ITEM = sql`CAST(value->>0 AS BIGINT)`;
export const SECOND_ITEM = sql`CAST(value->>1 AS BIGINT)`;

/** The rows of a query, whose columns must all be integers. They travel as JSON, whatever the driver's parsers. */
export async function readIntegers(tables: Tables, columns: Statement, rest: Statement): Promise<number[][]> {
  const rows = await tables.read(sql`SELECT ${tables.dialect.listOf([columns])} AS list ${rest}`);
  return rows.map(({ list }) => JSON.parse(String(list)));
}

/** For `count` indexes, the id of the row that was sealed at each. It has a hole where the table has one. */
export async function idsOfLeaves(tables: Tables, from: number, count: number): Promise<number[]> {
  const runs = await readIntegers(
    tables,
    sql`first_leaf, first_id, length`,
    sql`FROM pctkit_leaves WHERE length > 0 AND first_leaf < ${asInteger(from + count)} AND first_leaf >= coalesce(
      (SELECT max(first_leaf) FROM pctkit_leaves WHERE length > 0 AND first_leaf <= ${asInteger(from)}), 0)
      ORDER BY first_leaf`,
  );
  const ids: number[] = [];
  for (const [at, [firstLeaf = 0, firstId = 0, length = 0]] of runs.entries()) {
    const end = Math.min(firstLeaf + length, runs[at + 1]?.[0] ?? from + count);
    for (let index = Math.max(firstLeaf, from); index < end; index++) {
      const id = firstId + (index - firstLeaf);
      if (Number.isSafeInteger(id)) ids[index - from] = id;
    }
  }
  return ids;
}

export async function leafOfId(tables: Tables, id: number): Promise<number | undefined> {
  const [[firstLeaf = 0, firstId = 0, length = 0] = []] = await readIntegers(
    tables,
    sql`first_leaf, first_id, length`,
    sql`FROM pctkit_leaves WHERE first_id <= ${asInteger(id)} ORDER BY first_id DESC LIMIT 1`,
  );
  return id < firstId + length ? firstLeaf + (id - firstId) : undefined;
}
