import { type Archived, type ArchiveLogOptions, moveToArchive } from '../../audit/archive/archive.ts';
import type { Store } from '../../audit/store/contract.ts';
import { notesOf } from './archived-facts.ts';

/**
 * Moves the oldest sealed records to gzipped JSONL files. Each file is durable, and has been read back, before one
 * transaction records it and deletes its rows. Writers go on meanwhile, other archivers may too, and a call that is
 * cut short is finished by the next. The store keeps what lineage and withdrawals need of each token.
 *
 * @throws PctError `archive_failed`, `log_unsealed`, `log_damaged` or `tree_damaged`
 * @example
 * const { archived } = await archiveLog(store, { before: Date.now() / 1000 - 90 * 86_400, to: env.BUCKET });
 */
export const archiveLog = (store: Store, options: ArchiveLogOptions): Promise<Archived> =>
  moveToArchive(store, options, notesOf);
