import { type AuditEntry, type AuditRecord, type ChainHead, linkRecord, newChain } from '@pctkit/core/audit';
import type { Write } from './database.ts';
import type { Dialect } from './dialect.ts';
import { proofOf, RECORDS_TABLE, rowOf } from './record-row.ts';
import type { Value } from './statement.ts';

/**
 * Links the entries and commits them together. One that cannot be stored gets an error of its own.
 *
 * A chain leaves `idleChains` while it is written to, and comes back only after a known commit. A failed
 * write may have committed or not, so its chain is left to end there, which is sound either way.
 */
export async function appendRecords(
  write: Write,
  dialect: Dialect,
  idleChains: ChainHead[],
  entries: readonly AuditEntry[],
): Promise<(AuditRecord | Error)[]> {
  let head = idleChains.pop() ?? newChain();
  const rows: Value[][] = [];
  const outcomes = entries.map((entry) => {
    try {
      const record = linkRecord(entry, head);
      rows.push(rowOf(record));
      head = { chain_id: record.chain_id, sequence: record.sequence, record_hash: record.record_hash };
      return record;
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  });
  if (rows[0]) await write({ statements: dialect.insert(RECORDS_TABLE, rows), proof: proofOf(rows[0]) });
  idleChains.push(head);
  return outcomes;
}
