import type { Archives } from '@pctkit/core/audit';
import { asInteger } from '../ledger/leaves.ts';
import { newWriter } from '../records/append.ts';
import { everywhere, idAmong, selectRows } from '../records/select.ts';
import { WEEK_SECONDS } from '../records/template.ts';
import type { Tables } from '../tables/database.ts';
import { raw, sql } from '../tables/statement.ts';
import { readNoteRows, readNotes, rowOfNote } from './notes.ts';
import { removeRecords } from './remove.ts';

/** The record of a file that has many chains is large. */
const LISTED_AT_ONCE = 64;

async function listRemovals(tables: Tables, from: number): ReturnType<Archives['list']> {
  const listed =
    await tables.read(sql`SELECT CAST(first_leaf AS TEXT) AS leaf, substr(summary, 1, 64) AS start
    FROM pctkit_archives WHERE first_leaf >= ${asInteger(from)} ORDER BY first_leaf LIMIT ${LISTED_AT_ONCE}`);
  if (listed.length === 0) return [];
  const ids = listed.map(({ start }) => /"record_id":(\d{1,16})\b/.exec(String(start))?.[1] ?? '0');
  const rows = await selectRows(tables, everywhere(idAmong(tables.dialect, ids)));
  return listed.map(({ leaf }, at) => ({
    first: Number(leaf),
    content: rows.find(({ id }) => id === ids[at]),
  }));
}

/** A template may hold a stranger's text, so it must not outlast the records of its week. */
async function sweepTemplates({ dialect, read, write }: Tables): Promise<void> {
  const week = raw(String(WEEK_SECONDS));
  const unused = sql`FROM pctkit_templates WHERE NOT EXISTS (SELECT 1 FROM pctkit_records_v2
    WHERE decision_timestamp >= week * ${week} AND decision_timestamp < (week + 1) * ${week})`;
  if ((await read(sql`SELECT 1 AS found ${unused} LIMIT 1`)).length === 0) return;
  // A writer's open transaction may be about to use one.
  const lock = dialect.name === 'postgres' ? [sql`LOCK pctkit_templates IN SHARE ROW EXCLUSIVE MODE`] : [];
  await write({ statements: [...lock, sql`DELETE ${unused}`] });
}

/** Schema 1 has no archives. */
export function sqlArchives(tables: Tables): Archives | undefined {
  if (tables.schema === 1) return undefined;
  const writer = newWriter();
  return {
    list: (from) => listRemovals(tables, from),
    remove: (removal) => removeRecords(tables, writer, removal),
    notes: (query) => readNotes(tables, query),
    rowOf: rowOfNote,
    noteRows: () => readNoteRows(tables),
    sweep: () => sweepTemplates(tables),
  };
}
