import type { Ledger } from '@pctkit/core/audit';
import { mentions } from '../records/conditions.ts';
import { searchKey } from '../records/search-key.ts';
import { asId, everywhere, idAmong, recordTables, type StoredRow, selectRows } from '../records/select.ts';
import type { Tables } from '../tables/database.ts';
import { indexKey, joined, type Statement, sql } from '../tables/statement.ts';
import { asInteger, idsOfLeaves, leafOfId, readIntegers, SECOND_ITEM } from './leaves.ts';

type Method<Name extends keyof Ledger> = ReturnType<Ledger[Name]>;

/** An `audit_id` names one record. This leaves room for copies that a forger made. */
const MOST_NAMESAKES = 16;

/** Each table may hold a row for an id. */
async function rowsWithIds(tables: Tables, ids: readonly number[]): Promise<StoredRow[]> {
  const [first] = ids;
  if (first === undefined) return [];
  const condition = ids.every((id, at) => id === first + at)
    ? sql`r.id BETWEEN ${asInteger(first)} AND ${asInteger(first + ids.length - 1)}`
    : idAmong(tables.dialect, ids.map(String));
  return selectRows(tables, everywhere(condition), 2 * ids.length);
}

/** The ids come from one statement, so no record is met without the earlier ones of its chain. */
export async function unsealedRows(tables: Tables, after: number, limit: number): Method<'unsealed'> {
  // PostgreSQL takes a small table with no statistics for a large one, and then spends longer compiling this than
  // running it. It takes an array for small. Given both ends of a range, it might sort the whole backlog.
  const idsIn = (table: Statement): Statement =>
    tables.dialect.name === 'sqlite'
      ? sql`SELECT id FROM (SELECT r.id FROM pctkit_unsealed u CROSS JOIN ${table} r
          WHERE r.id BETWEEN max(u.first_id, ${asInteger(after + 1)}) AND u.last_id
          ORDER BY u.first_id, r.id LIMIT ${limit})`
      : sql`SELECT r.id FROM unnest(ARRAY(SELECT u FROM pctkit_unsealed u)) u, LATERAL (SELECT id FROM (
            SELECT id FROM ${table} WHERE id >= greatest(u.first_id, ${asInteger(after + 1)}) ORDER BY id LIMIT ${limit}
          ) page LIMIT greatest(0, u.last_id - u.first_id + 1)) r WHERE r.id <= u.last_id`;
  const waiting = joined(recordTables(tables).map(idsIn), ' UNION ');
  const ids = await readIntegers(tables, sql`id`, sql`FROM (${waiting}) waiting ORDER BY id LIMIT ${limit}`);
  return (await rowsWithIds(tables, ids.flat())).map((row) => ({ ...row, id: Number(row.id) }));
}

export async function sealedRows(tables: Tables, from: number, count: number): Method<'sealed'> {
  const ids = await idsOfLeaves(tables, from, count);
  const rows = new Map<number, StoredRow[]>();
  for (const row of await rowsWithIds(tables, ids.flat()))
    rows.set(Number(row.id), [...(rows.get(Number(row.id)) ?? []), row]);
  return ids.flatMap((id, at) => rows.get(id)?.map((row) => ({ ...row, index: from + at })) ?? []);
}

/** The runs of sealed ids and the open ranges cover every id between them, unless a table was edited. */
const UNCOVERED = sql`WITH runs AS (
    SELECT first_id, length, lead(first_leaf) OVER (ORDER BY first_leaf) - first_leaf AS room
    FROM pctkit_leaves WHERE first_leaf >= 0 AND length > 0
  ), covered AS (
    SELECT first_id, first_id + (CASE WHEN room < length THEN room ELSE length END) - 1 AS last_id FROM runs
    UNION ALL SELECT first_id, last_id FROM pctkit_unsealed WHERE first_id > 0 AND last_id >= first_id
    UNION ALL SELECT 0, 0
  ), holes AS (
    SELECT last_id, lead(first_id) OVER (ORDER BY first_id) AS next_id FROM covered
  )
  SELECT CAST(last_id AS TEXT) AS above, CAST(next_id AS TEXT) AS below FROM holes
  WHERE next_id IS NULL OR next_id - 1 > last_id`;

export async function strayRows(tables: Tables, limit: number): Method<'strays'> {
  const holes = (await tables.read(UNCOVERED)).map(
    ({ above, below }) =>
      sql`r.id > ${asId(String(above))} ${below ? sql`AND r.id < ${asId(String(below))}` : sql``}`,
  );
  const rows: StoredRow[] = [];
  for (const hole of [sql`r.id < 1`, ...holes]) {
    if (rows.length < limit) rows.push(...(await selectRows(tables, everywhere(hole), limit - rows.length)));
  }
  return rows;
}

/** The archived heads are read last, so that a row which is archived meanwhile is met in one place or the other. */
export async function linksAt(tables: Tables, places: Parameters<Ledger['links']>[0]): Method<'links'> {
  const { rowsOf, among, listOf } = tables.dialect;
  const listed = rowsOf(places.map(({ chain_id, sequence }) => [indexKey(chain_id), sequence]));
  const [whole, packed] = recordTables(tables).map(
    (table) => sql`r.id IN (SELECT
      (SELECT t.id FROM ${table} t WHERE t.chain_id = value->>0 AND t.sequence = ${SECOND_ITEM}) FROM ${listed})`,
  );
  const rows = await selectRows(tables, { whole, packed }, 2 * places.length);
  const archived = await tables.read(sql`SELECT ${listOf([sql`chain_id, sequence, record_hash`])} AS list
    FROM pctkit_archived_chains WHERE chain_id ${among(places.map(({ chain_id }) => indexKey(chain_id)))}`);
  return [
    ...rows.map(({ id, record, damage }) => {
      const { chain_id, sequence } = record ?? damage;
      return { id: Number(id), chain_id, sequence, record_hash: record?.record_hash ?? null };
    }),
    ...archived.map(({ list }) => {
      const [chain_id, sequence, record_hash] = JSON.parse(String(list));
      return { chain_id, sequence, record_hash };
    }),
  ];
}

/** Whole rows have no index of audit ids, and few are left after a migration, so they are searched last. */
export async function rowsNamed(tables: Tables, auditId: string): Method<'find'> {
  const packed = sql`r.audit_key = ${searchKey(auditId)} AND r.audit_id = ${indexKey(auditId)}`;
  const whole = mentions(tables.dialect, 'audit_id', auditId);
  let rows = await selectRows(tables, { packed }, MOST_NAMESAKES);
  if (rows.length === 0) rows = await selectRows(tables, { whole, packed }, MOST_NAMESAKES);
  const named = rows.filter(({ record }) => !record || record.audit_id === auditId);
  return Promise.all(named.map(async (row) => ({ ...row, index: await leafOfId(tables, Number(row.id)) })));
}
