import { PctError } from '../../base/refusal/error.ts';
import { readLink } from '../chain/read-link.ts';
import { storedTree } from '../seal/open.ts';
import type { Store } from '../store/contract.ts';
import type { Ledger, SealedRow } from '../store/ledger.ts';
import { Catalog } from './catalog.ts';
import type { ArchiveFiles } from './files.ts';
import { readVolume } from './volume.ts';

export interface FindOptions {
  /** The files that `archiveLog` wrote. They are searched, newest first, for a record that the store lacks. */
  archive?: ArchiveFiles | undefined;
  /** Called after each file that is searched. */
  onProgress?(progress: { done: number; total: number }): void;
}

/**
 * Gives nothing only if the record is in no archive.
 *
 * @throws PctError `record_archived` or `record_damaged`, if it may be in one that could not be read
 */
export async function findArchived(
  store: Store,
  ledger: Ledger,
  auditId: string,
  { archive, onProgress }: FindOptions,
): Promise<SealedRow | undefined> {
  const { volumes, all } = await Catalog.of(store);
  if (volumes.length === 0) return undefined;
  if (!archive) {
    const message = `The store has no record with that audit_id. It may be among the ${all.removed} that were archived.`;
    throw new PctError('record_archived', message, { status: 410 });
  }
  const { tree } = await storedTree(ledger);
  const quoted = JSON.stringify(auditId);
  let doubt: string | undefined;
  for (const volume of volumes.toReversed()) {
    const { lines, faults } = await readVolume(archive, volume, tree);
    const at = lines.findIndex((line) => line?.includes(quoted) && readLink(line, 0)?.audit_id === auditId);
    const record = lines[at];
    if (record) return { index: volume.first + at, record };
    doubt = faults.find(({ audit_id }) => audit_id === auditId)?.message ?? doubt ?? faults[0]?.message;
    onProgress?.({ done: all.end - volume.first, total: all.end });
  }
  if (doubt === undefined) return undefined;
  throw new PctError('record_damaged', `No sound record has that audit_id. ${doubt}`, { status: 500 });
}
