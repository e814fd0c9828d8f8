import {
  type AuditEntry,
  type AuditRecord,
  type ChainHead,
  type linkRecord,
  newChain,
} from '@pctkit/core/audit';
import { recordLinker } from '@pctkit/core/internal';
import type { Tables } from '../tables/database.ts';
import type { Dialect } from '../tables/dialect.ts';
import { type Statement, sql, type Value } from '../tables/statement.ts';
import { insertPacked } from './insert-packed.ts';
import { type Packed, pack } from './packed-row.ts';
import { templateMaker } from './template.ts';
import { insertWhole, wholeRowOf } from './whole-row.ts';

export interface Writer {
  idleChains: ChainHead[];
  link: typeof linkRecord;
  templateFor: ReturnType<typeof templateMaker>;
}

export const newWriter = (): Writer => ({
  idleChains: [],
  link: recordLinker(),
  templateFor: templateMaker(),
});

type NewRow = Packed | Value[];

/** Neighbours of one kind share their statements, so ids rise in the order of the rows. */
function insertRows(dialect: Dialect, rows: readonly NewRow[]): Statement[] {
  const runs: NewRow[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && Array.isArray(run[0]) === Array.isArray(row)) run.push(row);
    else runs.push([row]);
  }
  return runs.flatMap((run) =>
    Array.isArray(run[0]) ? insertWhole(dialect, run as Value[][]) : insertPacked(dialect, run as Packed[]),
  );
}

/** Finds this record, and no other in its place. */
const proofOf = ({ chain_id, sequence, record_hash }: AuditRecord, { contains }: Dialect): Statement =>
  sql`SELECT 1 FROM pctkit_records
    WHERE chain_id = ${chain_id} AND sequence = ${sequence} AND ${contains(sql`record`, record_hash)}`;

/**
 * Links the lists of entries and commits them together. A list with an entry that cannot be stored gets an
 * error of its own, and none of it is kept.
 *
 * A chain leaves `idleChains` while it is written to, and comes back only after a known commit. A failed
 * write may have committed or not, so its chain is left to end there, which is sound either way.
 */
export async function appendRecords(
  { dialect, schema, write }: Omit<Tables, 'read'>,
  { idleChains, link, templateFor }: Writer,
  lists: readonly (readonly AuditEntry[])[],
): Promise<(AuditRecord[] | Error)[]> {
  let head = idleChains.pop() ?? newChain();
  let last: AuditRecord | undefined;
  const rows: NewRow[][] = [];
  const outcomes = lists.map((entries) => {
    try {
      const records: AuditRecord[] = [];
      for (const entry of entries) records.push(link(entry, records.at(-1) ?? head));
      rows.push(records.map((record) => (schema === 2 && pack(record, templateFor)) || wholeRowOf(record)));
      last = records.at(-1) ?? last;
      if (last) head = { chain_id: last.chain_id, sequence: last.sequence, record_hash: last.record_hash };
      return records;
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  });
  if (last) {
    const statements = insertRows(dialect, rows.flat());
    await write({ statements, givesNoRows: true, proof: proofOf(last, dialect) });
  }
  idleChains.push(head);
  return outcomes;
}
