import type { AuditRecord, RecordQuery } from '@pctkit/core/audit';
import { checkOptions } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { PAGE_SIZE, type Tables } from '../tables/database.ts';
import { joined, type Statement, sql } from '../tables/statement.ts';
import { during, isTimed, whereOf } from './conditions.ts';
import { type DamagedRow, throwDamaged } from './damage.ts';
import { subjectOf } from './search-key.ts';
import { asId, everywhere, recordTables, type StoredRow, selectRows, wholeTable } from './select.ts';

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
  subjectId: anId,
});

/** How many whole rows one statement searches for a subject. SQLite's writes wait meanwhile. */
const SCANNED_AT_ONCE = 20_000;

function spanOf(tables: Tables, query: RecordQuery): Statement {
  const { whole, packed } = during(sql`decision_timestamp`, query);
  const spans = recordTables(tables).map((table, at) =>
    isTimed(query)
      ? sql`SELECT min(id + 0) AS low, max(id + 0) AS high FROM ${table} WHERE ${at === 0 ? whole : packed}`
      : sql`SELECT (SELECT min(id) FROM ${table}) AS low, (SELECT max(id) FROM ${table}) AS high`,
  );
  return sql`SELECT CAST(min(low) AS TEXT) AS first_id, CAST(max(high) AS TEXT) AS last_id
    FROM (${joined(spans, ' UNION ALL ')}) spans`;
}

async function endOfScan(tables: Tables, start: Statement, last: string): Promise<string> {
  const [row] = await tables.read(sql`SELECT CAST(r.id AS TEXT) AS row_id FROM ${wholeTable(tables)} r
    WHERE ${start} AND r.id <= ${asId(last)} ORDER BY r.id LIMIT 1 OFFSET ${SCANNED_AT_ONCE}`);
  return row ? String(row.row_id) : last;
}

/** Reads up to the last row that was there at the start. */
async function* matchingPages(tables: Tables, query: RecordQuery): AsyncIterable<StoredRow[]> {
  const [span] = await tables.read(spanOf(tables, query));
  if (typeof span?.first_id !== 'string') return;
  const last = String(span.last_id);
  const isScan =
    query.subjectId !== undefined && (query.pctId ?? query.derivedFrom ?? query.requestId) === undefined;
  let start = sql`r.id >= ${asId(span.first_id)}`;

  for (;;) {
    const end = isScan ? await endOfScan(tables, start, last) : last;
    const rows = await selectRows(
      tables,
      whereOf(tables.dialect, query, sql`${start} AND r.id <= ${asId(end)}`),
    );
    yield rows;
    const reached = rows.length < PAGE_SIZE ? end : String(rows.at(-1)?.id);
    if (reached === last) return;
    start = sql`r.id > ${asId(reached)}`;
  }
}

/**
 * A group that commits between two pages may have its first rows in the page already read. They are fetched
 * when its later rows show the gap. Only lower ids are taken, so a row that was moved still shows as moved.
 */
async function* withLateRows(tables: Tables, pages: AsyncIterable<StoredRow[]>): AsyncIterable<StoredRow[]> {
  const reached = new Map<string, number>();
  for await (const page of pages) {
    let given = 0;
    for (const [at, row] of page.entries()) {
      const { chain_id, sequence } = row.record ?? row.damage;
      const before = reached.get(chain_id) ?? 0;
      if (sequence > before) reached.set(chain_id, sequence);
      if (sequence <= before + 1 || !Number.isSafeInteger(sequence)) continue;
      yield page.slice(given, at);
      given = at;
      const missed = sql`r.chain_id = ${chain_id} AND r.sequence > ${before} AND r.sequence < ${sequence}
        AND r.id < ${asId(row.id)}`;
      for (let start = sql``; ; ) {
        const late = await selectRows(tables, everywhere(sql`${missed} ${start}`));
        yield late;
        if (late.length < PAGE_SIZE) break;
        start = sql`AND r.id > ${asId(String(late.at(-1)?.id))}`;
      }
    }
    yield page.slice(given);
  }
}

export async function* queryRecords(
  open: () => Promise<Tables>,
  query: RecordQuery,
  onDamaged: (row: DamagedRow) => void = throwDamaged,
): AsyncIterable<AuditRecord> {
  checkOptions('records', querySchema, query);
  const tables = await open();
  const pages = matchingPages(tables, query);
  const mayTear =
    tables.dialect.commitsOutOfOrder && Object.values(query).every((value) => value === undefined);
  for await (const page of mayTear ? withLateRows(tables, pages) : pages) {
    for (const { record, damage } of page) {
      if (damage) onDamaged(damage);
      else if (query.subjectId === undefined || subjectOf(record) === query.subjectId) yield record;
    }
  }
}
