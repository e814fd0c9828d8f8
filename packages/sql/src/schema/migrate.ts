import { aCount } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { copyPacked } from '../records/insert-packed.ts';
import { type Packed, pack, textOf } from '../records/packed-row.ts';
import { asId, idAmong, type StoredRow, selectRows } from '../records/select.ts';
import { type Database, PAGE_SIZE, type Read, type Tables, type Transaction } from '../tables/database.ts';
import type { Dialect } from '../tables/dialect.ts';
import { sql } from '../tables/statement.ts';
import { readSchema } from './set-up.ts';
import { schema2 } from './version-2.ts';

export interface MigrateOptions {
  /** Stops once it has moved this many records, as a Worker must. Call it again until it is `done`. */
  limit?: number;
  /** Called after each commit. `total` is an estimate. */
  onProgress?(progress: { moved: number; total: number }): void;
}

export interface Migration {
  /** The schema that this call found. */
  from: 1 | 2;
  to: 2;
  /** Records that this call made compact. */
  moved: number;
  /** Sound records that have no compact form, and stay as they are. */
  kept: number;
  /** Rows that were changed in the database. They stay as they are, as evidence. */
  damaged: number;
  /** Whether it reached the last record that was there when it began. */
  done: boolean;
}

export const migrateOptionsSchema = z.strictObject({
  limit: z.optional(aCount),
  onProgress: z.optional(z.custom((value) => typeof value === 'function', 'must be a function')),
});

/** Whoever moves or deletes records holds it. */
export const MOVING_RECORDS = 'records';

/** On PostgreSQL, servers queue behind a wait for the table, so each wait is far shorter than their time limit. */
const TABLE_WAIT_MS = 500;
const LOCK_NOT_AVAILABLE = '55P03';

/** Adds the tables of schema 2, in one transaction. Of processes that race, one does. */
export async function upgrade(database: Database, timeoutMs: number): Promise<void> {
  const { dialect, slackMs = 0 } = database;
  const read: Read = (statement) => database.read(statement, timeoutMs);
  const proof = sql`SELECT layout FROM pctkit_schema`;
  const giveUpAt = Date.now() + timeoutMs + slackMs;
  for (;;) {
    try {
      const waitMs = dialect.name === 'postgres' ? TABLE_WAIT_MS : timeoutMs;
      await database.write({ statements: schema2(dialect), proof }, waitMs);
      return;
    } catch (error) {
      if ((await readSchema(read, dialect, false)).version === 2) return;
      if (Object(error).code !== LOCK_NOT_AVAILABLE) throw error;
      if (Date.now() > giveUpAt) {
        const message =
          'A long transaction, such as a backup, is using the audit log. Migrate when it has ended.';
        throw new Error(message, { cause: error });
      }
    }
    await new Promise((resolve) => setTimeout(resolve, TABLE_WAIT_MS));
  }
}

type Moving = Packed & { id: string };

function packedExactly({ id, record }: StoredRow): Moving[] {
  const packed = record && pack(record);
  return packed && textOf(packed.row, packed.template.text) === JSON.stringify(record)
    ? [{ ...packed, id }]
    : [];
}

/** Its last statement gives a row for each record that it moved. A second commit changes nothing. */
function move(dialect: Dialect, records: Moving[]): Transaction {
  const isListed = idAmong(
    dialect,
    records.map(({ id }) => id),
  );
  const hashOfCopy = sql`(SELECT ${dialect.toHex(sql`record_hash`)} FROM pctkit_records_v2 p WHERE p.id = r.id)`;
  return {
    locks: [MOVING_RECORDS],
    statements: [
      ...copyPacked(dialect, records),
      sql`DELETE FROM pctkit_records_v1 AS r WHERE ${isListed} AND ${dialect.contains(sql`record`, hashOfCopy)}
        RETURNING 'moved'`,
    ],
    proof: sql`SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM pctkit_records_v1 r WHERE ${isListed})`,
  };
}

/** Each page moves in one transaction and keeps its ids, so there is no state to resume from but the rows themselves. */
export async function packRecords(
  tables: Tables,
  { limit = Infinity, onProgress }: MigrateOptions,
): Promise<Omit<Migration, 'from' | 'to'>> {
  const counts = { moved: 0, kept: 0, damaged: 0 };
  const [span] =
    await tables.read(sql`SELECT CAST((SELECT min(id) FROM pctkit_records_v1) AS TEXT) AS first_id,
    CAST((SELECT max(id) FROM pctkit_records_v1) AS TEXT) AS last_id`);
  if (typeof span?.first_id !== 'string') return { ...counts, done: true };
  const last = String(span.last_id);
  const total = Number(last) - Number(span.first_id) + 1;

  for (let start = sql`r.id >= ${asId(span.first_id)}`; counts.moved < limit; ) {
    const size = Math.min(PAGE_SIZE, limit - counts.moved);
    const rows = await selectRows(tables, { whole: sql`${start} AND r.id <= ${asId(last)}` }, size);
    const records = rows.flatMap(packedExactly);
    const results = records.length > 0 ? await tables.write(move(tables.dialect, records)) : [];
    const damaged = rows.filter(({ damage }) => damage).length;
    counts.moved += results.at(-1)?.length ?? 0;
    counts.damaged += damaged;
    counts.kept += rows.length - records.length - damaged;
    onProgress?.({ moved: counts.moved, total });
    const reached = rows.at(-1)?.id ?? last;
    if (rows.length < size || reached === last) return { ...counts, done: true };
    start = sql`r.id > ${asId(reached)}`;
  }
  return { ...counts, done: false };
}
