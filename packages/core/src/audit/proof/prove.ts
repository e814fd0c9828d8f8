import * as z from 'zod/mini';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { aFunction, checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { someFiles } from '../archive/files.ts';
import { type FindOptions, findArchived } from '../archive/find.ts';
import { damageFault, examine, replaced } from '../seal/fault.ts';
import { ledgerOf, storedTree } from '../seal/open.ts';
import type { Store } from '../store/contract.ts';
import { leafOf } from '../tree/hash.ts';
import { inclusionSpans, isIncluded } from '../tree/paths.ts';
import { formatProof } from './format.ts';

const optionsSchema = z.strictObject({ archive: z.optional(someFiles), onProgress: z.optional(aFunction) });

const damaged = ({ message }: { message: string }): PctError =>
  new PctError('record_damaged', message, { status: 500 });

/**
 * Proves that one record is in the sealed log, and shows nothing of any other. The text is a c2sp.org/tlog-proof,
 * with the record's JSON as `extra`.
 *
 * @throws PctError `record_unknown`, `record_unsealed`, `record_archived`, `record_damaged` or `tree_damaged`
 * @example
 * await writeFile('one.tlog-proof', await proveRecord(store, auditId));
 */
export async function proveRecord(store: Store, auditId: string, options: FindOptions = {}): Promise<string> {
  if (typeof auditId !== 'string') throw new TypeError("proveRecord: pass the record's audit_id.");
  checkOptions('proveRecord', optionsSchema, options);
  const ledger = await ledgerOf('proveRecord', store);
  const rows = await ledger.find(auditId);
  const row =
    rows.find(({ record, index }) => record && index !== undefined) ??
    rows[0] ??
    (await findArchived(store, ledger, auditId, options));
  if (!row) {
    const message =
      'The store has no record with that audit_id. Check the id, and that it is the right store.';
    throw new PctError('record_unknown', message, { status: 404 });
  }
  const { index, record } = row;
  if (row.damage) throw damaged(damageFault(row.damage, index ?? null));
  if (index === undefined)
    throw new PctError('record_unsealed', 'The record is not sealed yet. Seal the log first.', {
      status: 409,
    });

  const { link, fault } = examine(row, index);
  if (fault) throw damaged(fault);
  const { tree, head, checkpoint } = await storedTree(ledger);
  const path = index < tree.size ? await tree.path(inclusionSpans(index, tree.size)) : [];
  if (!isIncluded(leafOf(link.record_hash), index, path, head)) throw damaged(replaced(link, index));
  const extra = encodeUtf8(typeof record === 'string' ? record : JSON.stringify(record));
  return formatProof({ extra, index, path, checkpoint });
}
