import { PctError } from '../../base/refusal/error.ts';
import type { AuditRecord } from '../record.ts';
import { examine, type LogFault, logFault, replaced } from '../seal/fault.ts';
import { PAGE_SIZE } from '../seal/open.ts';
import { type Remains, remainsOf } from '../seal/remains.ts';
import type { ArchivedLeaf, SealedRow } from '../store/ledger.ts';
import { isSame, leafOf } from '../tree/hash.ts';
import { TILE_WIDTH, type Tree } from '../tree/tree.ts';
import type { History } from './history.ts';

/** A row that was sealed as damaged, under an acknowledgement, has no record. */
export type IndexedRecord = {
  /** Its place in the sealed log, from 0. */
  index: number;
} & ({ record: AuditRecord; damaged?: undefined } | { record: null; damaged: Remains });

export const logDamaged = (fault: LogFault): PctError =>
  new PctError('log_damaged', fault.message, { status: 409, cause: fault });

function archived(index: number): PctError {
  const message = `The record at index ${index} has been archived.`;
  return new PctError('record_archived', message, { status: 410 });
}

/**
 * The records from an index to the tree's end, each checked against its leaf.
 *
 * @throws PctError `log_damaged`, or `record_archived` for one whose file is not at hand
 */
export async function* checkedRecords(
  history: History,
  tree: Tree,
  first: number,
): AsyncIterable<IndexedRecord> {
  for (let from = first; from < tree.size; from += PAGE_SIZE) {
    const count = Math.min(PAGE_SIZE, tree.size - from);
    const rows = Array.from({ length: count }, (): (SealedRow | ArchivedLeaf)[] => []);
    for (const row of await history.sealed(tree, from, count)) rows[row.index - from]?.push(row);
    for (const [at, [row, rival]] of rows.entries()) {
      const index = from + at;
      const gone = (): LogFault =>
        logFault('removed', `The record that was sealed at index ${index} was removed.`, index);
      if (!row) throw logDamaged(gone());
      if (rival)
        throw logDamaged(logFault('inserted', `A row was inserted: two claim index ${index}.`, index));
      if ('isArchived' in row)
        throw row.isLost ? logDamaged(history.faults.at(-1) ?? gone()) : archived(index);
      const { link, fault } = examine(row, index);
      const leaf = (await tree.leaves(Math.floor(index / TILE_WIDTH)))[index % TILE_WIDTH];
      if (fault) {
        const damaged = remainsOf(row);
        if (!isSame(leaf, leafOf(damaged.hash))) throw logDamaged(fault);
        yield { index, record: null, damaged };
        continue;
      }
      if (!isSame(leaf, leafOf(link.record_hash))) throw logDamaged(replaced(link, index));
      const { record } = row;
      yield { index, record: typeof record === 'string' ? JSON.parse(record.trim()) : record };
    }
  }
}
