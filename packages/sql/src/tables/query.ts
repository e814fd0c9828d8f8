import type { AuditRecord, ChainHead, RecordQuery } from '@pctkit/core/audit';
import { checkOptions } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { PAGE_SIZE, type Read } from './database.ts';
import type { Dialect } from './dialect.ts';
import { type DamagedRow, recordColumns, recordIn, throwDamaged } from './record-row.ts';
import { indexKey, joined, type Row, type Statement, sql } from './statement.ts';

const aTime = z.optional(
  z.custom((value) => typeof value === 'number' && !Number.isNaN(value), 'must be seconds since 1970'),
);
const anId = z.optional(z.string());
const querySchema = z.strictObject({
  from: aTime,
  to: aTime,
  decision: z.optional(z.enum(['ALLOW', 'BLOCK', 'TRANSFORM'])),
  pctId: anId,
  derivedFrom: anId,
  requestId: anId,
});

const finite = (seconds: number): number => Math.max(-Number.MAX_VALUE, Math.min(seconds, Number.MAX_VALUE));

function during(time: Statement, { from = -Infinity, to = Infinity }: RecordQuery): Statement {
  return sql`${time} BETWEEN CAST(${finite(from)} AS DOUBLE PRECISION) AND CAST(${finite(to)} AS DOUBLE PRECISION)`;
}

const isTimed = (query: RecordQuery): boolean => query.from !== undefined || query.to !== undefined;

/** A column inside an expression is hidden from the planner, which then takes the index that is already in order. */
function conditionsOf(query: RecordQuery): Statement[] {
  const conditions: Statement[] = [];
  if (query.pctId !== undefined) conditions.push(sql`pct_id = ${indexKey(query.pctId)}`);
  if (query.derivedFrom !== undefined) conditions.push(sql`derived_from = ${indexKey(query.derivedFrom)}`);
  if (query.requestId !== undefined) conditions.push(sql`request_id = ${indexKey(query.requestId)}`);
  if (query.decision !== undefined) {
    conditions.push(sql`${conditions.length > 0 ? sql`decision || ''` : sql`decision`} = ${query.decision}`);
  }
  if (isTimed(query)) conditions.push(during(sql`decision_timestamp + 0`, query));
  return conditions;
}

function spanOf(query: RecordQuery): Statement {
  return isTimed(query)
    ? sql`SELECT CAST(min(id + 0) AS TEXT) AS first_id, CAST(max(id + 0) AS TEXT) AS last_id
        FROM pctkit_records WHERE ${during(sql`decision_timestamp`, query)}`
    : sql`SELECT CAST((SELECT min(id) FROM pctkit_records) AS TEXT) AS first_id,
        CAST((SELECT max(id) FROM pctkit_records) AS TEXT) AS last_id`;
}

/** Reads up to the last row that was there at the start. */
async function* matchingRows(read: Read, columns: Statement, query: RecordQuery): AsyncIterable<Row> {
  const [span] = await read(spanOf(query));
  if (typeof span?.first_id !== 'string') return;
  const last = String(span.last_id);
  let start = sql`id >= CAST(${span.first_id} AS BIGINT)`;

  for (;;) {
    const conditions = [start, sql`id <= CAST(${last} AS BIGINT)`, ...conditionsOf(query)];
    const rows = await read(sql`SELECT ${columns} FROM pctkit_records r
      WHERE ${joined(conditions, ' AND ')} ORDER BY id LIMIT ${PAGE_SIZE}`);
    yield* rows;
    if (rows.length < PAGE_SIZE) return;
    start = sql`id > CAST(${String(rows.at(-1)?.row_id)} AS BIGINT)`;
  }
}

/**
 * A group that commits between two pages may have its first rows in the page already read. They are fetched
 * when its later rows show the gap. Only lower ids are taken, so a row that was moved still shows as moved.
 */
async function* withLateRows(read: Read, columns: Statement, rows: AsyncIterable<Row>): AsyncIterable<Row> {
  const reached = new Map<unknown, number>();
  for await (const row of rows) {
    const before = reached.get(row.chain_id) ?? 0;
    const sequence = Number(row.sequence);
    if (sequence > before + 1 && Number.isSafeInteger(sequence)) {
      yield* await read(sql`SELECT ${columns} FROM pctkit_records r
        WHERE chain_id = ${String(row.chain_id)} AND r.sequence > ${before} AND r.sequence < ${sequence}
          AND id < CAST(${String(row.row_id)} AS BIGINT) ORDER BY id LIMIT ${PAGE_SIZE}`);
    }
    reached.set(row.chain_id, Math.max(before, sequence));
    yield row;
  }
}

export async function* queryRecords(
  read: Read,
  dialect: Dialect,
  query: RecordQuery,
  onDamaged: (row: DamagedRow) => void = throwDamaged,
): AsyncIterable<AuditRecord> {
  checkOptions('records', querySchema, query);
  const columns = recordColumns(dialect);
  const rows = matchingRows(read, columns, query);
  const mayTear = dialect.commitsOutOfOrder && conditionsOf(query).length === 0;
  for await (const row of mayTear ? withLateRows(read, columns, rows) : rows) {
    const record = recordIn(row, onDamaged);
    if (record) yield record;
  }
}

/** It hops along the index from one chain to the next, so the cost does not grow with the number of records. */
const headsAfter = (dialect: Dialect, chainId: string | undefined): Statement => sql`
  WITH RECURSIVE chains (chain_id, hops) AS (
    SELECT min(chain_id), 1 FROM pctkit_records ${chainId === undefined ? sql`` : sql`WHERE chain_id > ${chainId}`}
    UNION ALL
    SELECT (SELECT min(chain_id) FROM pctkit_records WHERE chain_id > chains.chain_id), hops + 1
    FROM chains WHERE chains.chain_id IS NOT NULL AND hops < ${PAGE_SIZE}
  )
  SELECT ${recordColumns(dialect)} FROM chains JOIN pctkit_records r ON r.id =
    (SELECT id FROM pctkit_records WHERE chain_id = chains.chain_id ORDER BY sequence DESC LIMIT 1)
  ORDER BY hops`;

export async function readHeads(read: Read, dialect: Dialect): Promise<ChainHead[]> {
  const heads: ChainHead[] = [];
  for (;;) {
    const rows = await read(headsAfter(dialect, heads.at(-1)?.chain_id));
    for (const row of rows) {
      const { chain_id, sequence, record_hash } = recordIn(row, throwDamaged) as AuditRecord;
      heads.push({ chain_id, sequence, record_hash });
    }
    if (rows.length < PAGE_SIZE) return heads;
  }
}
