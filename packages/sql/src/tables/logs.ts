import type { LogEntry, Store, StoredLogEntry } from '@pctkit/core/audit';
import { inBatches } from './batches.ts';
import { PAGE_SIZE, type Read, type Write } from './database.ts';
import type { Dialect } from './dialect.ts';
import { indexKey, type Row, type Statement, sql, type Value } from './statement.ts';

type Logs = Pick<Store, 'extendLog' | 'readLog' | 'lastLogEntry' | 'findLogEntries'>;

/** The name and the value are kept as JSON, which can hold any text in any database. */
function entryIn(row: Row): StoredLogEntry {
  const { log, value } = JSON.parse(String(row.entry)) as { log: string; value: string };
  return { log, position: Number(row.place), value };
}

const tagsOf = (entries: readonly LogEntry[], length: number): Value[][] =>
  entries.flatMap(({ tags }, offset) => Array.from(new Set(tags), (tag) => [length + offset, indexKey(tag)]));

/** It looks at the two places around the end alone, so it stays true while later places are filled. */
function hasLength(name: string, length: number): Statement {
  const holds = (ordinal: number): Statement =>
    sql`EXISTS (SELECT 1 FROM pctkit_log_entries WHERE log = ${name} AND ordinal = ${ordinal})`;
  return length === 0 ? sql`NOT ${holds(0)}` : sql`${holds(length - 1)} AND NOT ${holds(length)}`;
}

const PLACE = sql`CAST(ordinal AS TEXT) AS place`;

export function logTables(read: Read, write: Write, dialect: Dialect): Logs {
  return {
    async extendLog(log, length, entries) {
      if (!Number.isSafeInteger(length)) throw new TypeError('extendLog: "length" must be a whole number.');
      const name = indexKey(log);
      const isUnchanged = hasLength(name, length);
      const rows = entries.map(({ value }, offset) => [length + offset, JSON.stringify({ log, value })]);
      const ifUnchanged = (lists: Value[][]) => sql`SELECT ${name}, CAST(value->>0 AS BIGINT), value->>1
        FROM ${dialect.rowsOf(lists)} WHERE ${isUnchanged}`;
      const refusal = sql`SELECT 'refused' AS answer WHERE NOT (${isUnchanged})`;
      const [refused] = await write({
        locks: [`log ${name}`],
        refusal,
        statements: [
          refusal,
          ...inBatches(tagsOf(entries, length)).map(
            (tags) => sql`INSERT INTO pctkit_log_tags (log, ordinal, tag) ${ifUnchanged(tags)}`,
          ),
          // The first entry changes the answer, so it goes in last.
          ...inBatches(rows)
            .reverse()
            .map((batch) => sql`INSERT INTO pctkit_log_entries (log, ordinal, entry) ${ifUnchanged(batch)}`),
        ],
      });
      return refused?.length === 0;
    },

    async *readLog(log, from = 0) {
      for (let next = from; ; ) {
        const rows = await read(sql`SELECT ${PLACE}, entry FROM pctkit_log_entries
          WHERE log = ${indexKey(log)} AND ordinal >= ${next} ORDER BY ordinal LIMIT ${PAGE_SIZE}`);
        for (const row of rows) yield entryIn(row);
        if (rows.length < PAGE_SIZE) return;
        next = Number(rows.at(-1)?.place) + 1;
      }
    },

    async lastLogEntry(log) {
      const [row] = await read(sql`SELECT ${PLACE}, entry FROM pctkit_log_entries
        WHERE log = ${indexKey(log)} ORDER BY ordinal DESC LIMIT 1`);
      return row && entryIn(row);
    },

    async findLogEntries(tags) {
      const found = new Map<string, StoredLogEntry>();
      for (const batch of inBatches(tags.map(indexKey))) {
        const rows = await read(sql`SELECT log, ${PLACE},
            (SELECT entry FROM pctkit_log_entries e WHERE e.log = tagged.log AND e.ordinal = tagged.ordinal) AS entry
          FROM (SELECT DISTINCT log, ordinal FROM pctkit_log_tags WHERE tag ${dialect.among(batch)}) tagged`);
        for (const row of rows) found.set(`${row.place} ${row.log}`, entryIn(row));
      }
      return [...found.values()];
    },
  };
}
