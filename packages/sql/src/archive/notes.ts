import type { Archives } from '@pctkit/core/audit';
import { searchKey } from '../records/search-key.ts';
import { asId } from '../records/select.ts';
import { inBatches } from '../tables/batches.ts';
import { PAGE_SIZE, type Tables } from '../tables/database.ts';
import type { Dialect } from '../tables/dialect.ts';
import { joined, raw, type Statement, sql } from '../tables/statement.ts';

type Notes = Parameters<Archives['remove']>[0]['notes'];

export function addNotes({ rowsOf }: Dialect, notes: Notes): Statement[] {
  const rows = notes.map(({ pctId, parent, subject, text }) => [
    ...[pctId, parent, subject].map(searchKey),
    text,
  ]);
  return inBatches(rows).map(
    (batch) => sql`INSERT INTO pctkit_archived_tokens (pct_key, parent_key, subject_key, summary)
      SELECT CAST(value->>0 AS INTEGER), CAST(value->>1 AS INTEGER), CAST(value->>2 AS INTEGER), value->>3
      FROM ${rowsOf(batch)}`,
  );
}

export async function* readNotes(
  { read }: Tables,
  { pctId, parent, subject }: Parameters<Archives['notes']>[0],
): AsyncIterable<string> {
  const conditions = Object.entries({ pct_key: pctId, parent_key: parent, subject_key: subject })
    .filter(([, id]) => id !== undefined)
    .map(([column, id]) => sql`AND ${raw(column)} = ${searchKey(id)}`);
  for (let after = '0'; ; ) {
    const rows = await read(sql`SELECT CAST(id AS TEXT) AS row_id, summary FROM pctkit_archived_tokens
      WHERE id > ${asId(after)} ${joined(conditions, ' ')} ORDER BY id LIMIT ${PAGE_SIZE}`);
    for (const { summary } of rows) yield String(summary);
    if (rows.length < PAGE_SIZE) return;
    after = String(rows.at(-1)?.row_id);
  }
}
