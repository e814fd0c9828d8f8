import type { Archives } from '@pctkit/core/audit';
import { searchKey } from '../records/search-key.ts';
import { asId } from '../records/select.ts';
import { inBatches } from '../tables/batches.ts';
import { PAGE_SIZE, type Tables } from '../tables/database.ts';
import type { Dialect } from '../tables/dialect.ts';
import { joined, raw, type Statement, sql, type Value } from '../tables/statement.ts';

type Notes = Parameters<Archives['remove']>[0]['notes'];

const columnsOf = ({ pctId, parent, subject, text }: Notes[number]): Value[] => [
  ...[pctId, parent, subject].map(searchKey),
  text,
];

export const rowOfNote = (note: Notes[number]): string => JSON.stringify(columnsOf(note));

export function addNotes({ rowsOf }: Dialect, notes: Notes): Statement[] {
  return inBatches(notes.map(columnsOf)).map(
    (batch) => sql`INSERT INTO pctkit_archived_tokens (pct_key, parent_key, subject_key, summary)
      SELECT CAST(value->>0 AS INTEGER), CAST(value->>1 AS INTEGER), CAST(value->>2 AS INTEGER), value->>3
      FROM ${rowsOf(batch)}`,
  );
}

async function* selectNotes(
  { read }: Tables,
  item: Statement,
  conditions: Statement[],
): AsyncIterable<string> {
  for (let after = '0'; ; ) {
    const rows = await read(sql`SELECT CAST(id AS TEXT) AS row_id, ${item} AS item FROM pctkit_archived_tokens
      WHERE id > ${asId(after)} ${joined(conditions, ' ')} ORDER BY id LIMIT ${PAGE_SIZE}`);
    for (const row of rows) yield String(row.item);
    if (rows.length < PAGE_SIZE) return;
    after = String(rows.at(-1)?.row_id);
  }
}

export async function* readNoteRows(tables: Tables): AsyncIterable<string> {
  const columns = tables.dialect.listOf([sql`pct_key, parent_key, subject_key, summary`]);
  // Each database spaces and escapes JSON in its own way.
  for await (const list of selectNotes(tables, columns, [])) yield JSON.stringify(JSON.parse(list));
}

export function readNotes(
  tables: Tables,
  { pctId, parent, subject }: Parameters<Archives['notes']>[0],
): AsyncIterable<string> {
  const conditions = Object.entries({ pct_key: pctId, parent_key: parent, subject_key: subject })
    .filter(([, id]) => id !== undefined)
    .map(([column, id]) => sql`AND ${raw(column)} = ${searchKey(id)}`);
  return selectNotes(tables, sql`summary`, conditions);
}
