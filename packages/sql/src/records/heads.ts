import type { ChainHead } from '@pctkit/core/audit';
import { PAGE_SIZE, type Tables } from '../tables/database.ts';
import { type Statement, sql } from '../tables/statement.ts';
import { throwDamaged } from './damage.ts';
import { everywhere, idAmong, recordTables, selectRows } from './select.ts';

/** It hops along the index from one chain to the next, so the cost does not grow with the number of records. */
const lastRowsAfter = (table: Statement, chainId: string | undefined): Statement => sql`
  WITH RECURSIVE chains (chain_id, hops) AS (
    SELECT min(chain_id), 1 FROM ${table} ${chainId === undefined ? sql`` : sql`WHERE chain_id > ${chainId}`}
    UNION ALL
    SELECT (SELECT min(chain_id) FROM ${table} WHERE chain_id > chains.chain_id), hops + 1
    FROM chains WHERE chains.chain_id IS NOT NULL AND hops < ${PAGE_SIZE}
  )
  SELECT chain_id,
    CAST((SELECT id FROM ${table} WHERE chain_id = chains.chain_id ORDER BY sequence DESC LIMIT 1) AS TEXT) AS row_id
  FROM chains WHERE chain_id IS NOT NULL ORDER BY hops`;

async function* archivedHeads({ schema, dialect, read }: Tables): AsyncIterable<ChainHead> {
  for (let start = sql``; schema === 2; ) {
    const rows = await read(sql`SELECT ${dialect.listOf([sql`chain_id, sequence, record_hash`])} AS list
      FROM pctkit_archived_chains ${start} ORDER BY chain_id LIMIT ${PAGE_SIZE}`);
    for (const { list } of rows) {
      const [chain_id, sequence, record_hash] = JSON.parse(String(list));
      yield { chain_id, sequence, record_hash };
      start = sql`WHERE chain_id > ${chain_id}`;
    }
    if (rows.length < PAGE_SIZE) return;
  }
}

/** The tables are read in the direction that migrating and archiving move rows, so no chain is missed. */
export async function readHeads(tables: Tables): Promise<ChainHead[]> {
  const heads = new Map<string, ChainHead>();
  for (const table of recordTables(tables)) {
    for (let after: string | undefined; ; ) {
      const lastRows = await tables.read(lastRowsAfter(table, after));
      if (lastRows.length === 0) break;
      const ids = lastRows.map(({ row_id }) => String(row_id));
      for (const row of await selectRows(tables, everywhere(idAmong(tables.dialect, ids)), 2 * PAGE_SIZE)) {
        const { chain_id, sequence, record_hash } = row.record ?? throwDamaged(row.damage);
        const known = heads.get(chain_id);
        if (!known || sequence > known.sequence) heads.set(chain_id, { chain_id, sequence, record_hash });
      }
      if (lastRows.length < PAGE_SIZE) break;
      after = String(lastRows.at(-1)?.chain_id);
    }
  }
  for await (const head of archivedHeads(tables))
    if (head.sequence > (heads.get(head.chain_id)?.sequence ?? 0)) heads.set(head.chain_id, head);
  return [...heads.values()].sort((one, other) => (one.chain_id < other.chain_id ? -1 : 1));
}
