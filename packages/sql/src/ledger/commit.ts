import type { Ledger } from '@pctkit/core/audit';
import { recordTables } from '../records/select.ts';
import type { Tables } from '../tables/database.ts';
import { joined, type Statement, sql } from '../tables/statement.ts';
import { asInteger, FIRST_ITEM, type IdRange, readIntegers, SECOND_ITEM } from './leaves.ts';

type Seal = Parameters<Ledger['commit']>[0];

const LAST_NOTE = sql`(SELECT note FROM pctkit_checkpoints ORDER BY ordinal DESC LIMIT 1)`;

export async function readState(tables: Tables): Promise<Seal['base']> {
  const lastIds = recordTables(tables).map((table) => sql`(SELECT max(id) FROM ${table})`);
  const size = sql`(SELECT first_leaf + length FROM pctkit_leaves WHERE length > 0 ORDER BY first_leaf DESC LIMIT 1)`;
  const [row] = await tables.read(
    sql`SELECT ${tables.dialect.listOf([LAST_NOTE, size, ...lastIds])} AS list`,
  );
  const [checkpoint, leaves, ...ids] = JSON.parse(String(row?.list));
  return { checkpoint: checkpoint ?? undefined, size: leaves ?? 0, lastId: Math.max(0, ...ids) };
}

export function runsOf(ids: readonly number[]): IdRange[] {
  const runs: IdRange[] = [];
  for (const id of ids) {
    const run = runs.at(-1);
    if (run?.[1] === id - 1) run[1] = id;
    else runs.push([id, id]);
  }
  return runs;
}

/** An id that is passed over stays open for good, since its transaction may yet commit. */
function remainderOf([first, last]: IdRange, runs: readonly IdRange[]): IdRange[] {
  const left: IdRange[] = [];
  let next = first;
  for (const [from, to] of runs) {
    if (to < first || from > last) continue;
    if (from > next) left.push([next, from - 1]);
    next = to + 1;
  }
  return next <= last ? [...left, [next, last]] : left;
}

async function giveIndexes(tables: Tables, { base, ids }: Seal): Promise<Statement[]> {
  const { rowsOf } = tables.dialect;
  const runs = runsOf(ids);
  const open = (await readIntegers(
    tables,
    sql`first_id, last_id`,
    sql`FROM pctkit_unsealed WHERE first_id IN (
      SELECT (SELECT max(first_id) FROM pctkit_unsealed WHERE first_id <= ${FIRST_ITEM}) FROM ${rowsOf(runs)})`,
  )) as IdRange[];
  const leaves = runs.map(([first, last]) => [base.size + ids.indexOf(first), first, last - first + 1]);
  return [
    sql`INSERT INTO pctkit_leaves (first_leaf, first_id, length)
      SELECT ${FIRST_ITEM}, ${SECOND_ITEM}, CAST(value->>2 AS BIGINT) FROM ${rowsOf(leaves)}`,
    sql`DELETE FROM pctkit_unsealed WHERE first_id IN (SELECT ${FIRST_ITEM} FROM ${rowsOf(open)})`,
    sql`INSERT INTO pctkit_unsealed (first_id, last_id)
      SELECT ${FIRST_ITEM}, ${SECOND_ITEM} FROM ${rowsOf(open.flatMap((range) => remainderOf(range, runs)))}`,
  ];
}

function keepTiles({ dialect }: Tables, { tiles }: Seal): Statement[] {
  const rows = tiles.map(
    ({ level, ordinal, hashes }) => sql`(${level}, ${ordinal}, ${dialect.fromHex(sql`${hashes}`)})`,
  );
  if (rows.length === 0) return [];
  return [
    sql`INSERT INTO pctkit_tiles (level, ordinal, hashes) VALUES ${joined(rows, ', ')}
      ON CONFLICT (level, ordinal) DO UPDATE SET hashes = excluded.hashes`,
  ];
}

/** On any other base the size is NULL, which fails the transaction. Each checkpoint says all that the last did. */
const replaceCheckpoint = ({ base, ids, checkpoint, sealedAt }: Seal): Statement[] => [
  sql`INSERT INTO pctkit_checkpoints (ordinal, size, sealed_at, note) VALUES (
    coalesce((SELECT max(ordinal) FROM pctkit_checkpoints), 0) + 1,
    (SELECT ${asInteger(base.size + ids.length)} WHERE coalesce(${LAST_NOTE}, '') = ${base.checkpoint ?? ''}),
    ${asInteger(sealedAt)}, ${checkpoint})`,
  sql`DELETE FROM pctkit_checkpoints WHERE ordinal < (SELECT max(ordinal) FROM pctkit_checkpoints)`,
];

/** A sealer that has lost the race fails at its first leaf, so its checkpoint reaches no server's error log. */
export async function commitSeal(tables: Tables, seal: Seal): Promise<boolean> {
  const statements = [
    ...(await giveIndexes(tables, seal)),
    ...keepTiles(tables, seal),
    ...replaceCheckpoint(seal),
  ];
  try {
    await tables.write({
      statements,
      locks: ['seal'],
      proof: sql`SELECT 1 WHERE ${LAST_NOTE} = ${seal.checkpoint}`,
    });
    return true;
  } catch (error) {
    const { checkpoint } = await readState(tables).catch(() => seal.base);
    if (checkpoint === seal.base.checkpoint) throw error;
    return false;
  }
}
