import type { Archives } from '@pctkit/core/audit';
import { runsOf } from '../ledger/commit.ts';
import { asInteger, FIRST_ITEM, idsOfLeaves, SECOND_ITEM } from '../ledger/leaves.ts';
import { appendRecords, type Writer } from '../records/append.ts';
import { recordTables } from '../records/select.ts';
import { MOVING_RECORDS } from '../schema/migrate.ts';
import type { Tables, Write } from '../tables/database.ts';
import { indexKey, joined, type Statement, sql } from '../tables/statement.ts';
import { addNotes } from './notes.ts';

type Removal = Parameters<Archives['remove']>[0];

async function deleteRows(tables: Tables, { first, count, kept }: Removal): Promise<Statement[]> {
  const staying = new Set(kept);
  const ids = (await idsOfLeaves(tables, first, count)).filter((_, at) => !staying.has(first + at));
  const runs = tables.dialect.rowsOf(runsOf(ids));
  const among = (table: Statement): Statement =>
    tables.dialect.name === 'sqlite'
      ? sql`SELECT r.id FROM ${runs} CROSS JOIN ${table} r WHERE r.id BETWEEN ${FIRST_ITEM} AND ${SECOND_ITEM}`
      : sql`SELECT generate_series(${FIRST_ITEM}, ${SECOND_ITEM}) FROM ${runs}`;
  return recordTables(tables).map((table) =>
    tables.dialect.name === 'sqlite'
      ? sql`DELETE FROM ${table} WHERE id IN (${among(table)})`
      : sql`DELETE FROM ${table} WHERE id = ANY (ARRAY(${among(table)}))`,
  );
}

function keepHeads({ dialect }: Tables, { heads }: Removal): Statement {
  const rows = heads.map(({ chain_id, sequence, record_hash }) => [
    indexKey(chain_id),
    sequence,
    record_hash,
  ]);
  return sql`INSERT INTO pctkit_archived_chains (chain_id, sequence, record_hash)
    SELECT value->>0, ${SECOND_ITEM}, value->>2 FROM ${dialect.rowsOf(rows)} WHERE true
    ON CONFLICT (chain_id) DO UPDATE SET sequence = excluded.sequence, record_hash = excluded.record_hash
    WHERE excluded.sequence > pctkit_archived_chains.sequence`;
}

/** The writer's chain is its own, so the last row of it is the record that this transaction has just added. */
function addListing(tables: Tables, { first, count, name }: Removal, chainId: string): Statement {
  const lastIds = recordTables(tables).map(
    (table) => sql`SELECT max(id) AS id FROM ${table} WHERE chain_id = ${chainId}`,
  );
  return sql`INSERT INTO pctkit_archives (first_leaf, length, name, summary)
    SELECT ${asInteger(first)}, ${asInteger(count)}, ${name}, '{"version":1,"record_id":' || max(id) || '}'
    FROM (${joined(lastIds, ' UNION ALL ')}) newest`;
}

/** One transaction adds the record and deletes the rows. Of archivers that race, all but one fail on the listing's key. */
export async function removeRecords(tables: Tables, writer: Writer, removal: Removal): Promise<boolean> {
  const changes = [
    ...(await deleteRows(tables, removal)),
    keepHeads(tables, removal),
    ...addNotes(tables.dialect, removal.notes),
  ];
  let chainId = '';
  const link: Writer['link'] = (entry, head) => {
    chainId = head.chain_id;
    return writer.link(entry, head);
  };
  const write: Write = ({ statements, proof }) =>
    tables.write({
      locks: [MOVING_RECORDS],
      statements: [...statements, addListing(tables, removal, chainId), ...changes],
      proof,
    });
  try {
    const [outcome] = await appendRecords({ ...tables, write }, { ...writer, link }, [[removal.entry]]);
    if (outcome instanceof Error) throw outcome;
    return true;
  } catch (error) {
    const listed = sql`SELECT 1 AS found FROM pctkit_archives WHERE first_leaf = ${asInteger(removal.first)}`;
    if ((await tables.read(listed).catch(() => [])).length === 0) throw error;
    return false;
  }
}
