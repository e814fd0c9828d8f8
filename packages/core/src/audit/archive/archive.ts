import * as z from 'zod/mini';
import { aCount, aFunction, aText, checkOptions, ifNamed } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { type Clock, secondsNow } from '../../base/time/clock.ts';
import { archiveEntry, nameOf } from '../manifest/manifest.ts';
import { verifiedHead } from '../note/checkpoint.ts';
import { readSignerKey } from '../note/key.ts';
import type { AuditRecord } from '../record.ts';
import { ledgerOf, storedTree } from '../seal/open.ts';
import type { TokenNote } from '../store/archives.ts';
import type { Store } from '../store/contract.ts';
import { type Batch, nextBatch } from './batch.ts';
import { Catalog } from './catalog.ts';
import { checkedRecords, logDamaged } from './checked.ts';
import { type ArchiveFiles, someFiles, someSeconds } from './files.ts';
import { History } from './history.ts';
import { clearLeftovers } from './leftovers.ts';
import { digestOfNotes } from './notes.ts';
import { signManifest } from './signature.ts';
import { gzip, readLines } from './text.ts';

export interface ArchiveLogOptions {
  /** Seconds since the Unix epoch. Archiving stops at the first record that is not older. */
  before: number;
  to: ArchiveFiles;
  /** The log's `signerKey`. It signs each record of archiving, which anyone who may delete rows could otherwise make. */
  key?: string;
  /** Stops once it has archived this many records, as a Worker must. */
  limit?: number | undefined;
  clock?: Clock | undefined;
  /** Called after each file. `total` is the most that it could come to. */
  onProgress?(progress: { done: number; total: number }): void;
}

export interface Archived {
  /** How many records this call moved out of the store. */
  archived: number;
  /** What it wrote, with each file's size. */
  files: { name: string; records: number; bytes: number }[];
  /** How many records lie outside the store by now. */
  outside: number;
  /** The first sealed record that is too young. It is null if none was reached. */
  stoppedAt: { index: number; decision_timestamp: number } | null;
  /** False if `limit` ended it. */
  done: boolean;
}

const optionsSchema = z.strictObject({
  before: someSeconds,
  key: ifNamed(aText),
  to: someFiles,
  limit: z.optional(aCount),
  clock: z.optional(aFunction),
  onProgress: z.optional(aFunction),
});

function failed(name: string, what: string, cause?: unknown): PctError {
  const message = `Archive file ${name} ${what}. Its records are still in the store. Mend the cause, and archive again.`;
  return new PctError('archive_failed', message, { status: 500, cause });
}

/** Gives the file's size. */
async function writeAndReadBack(files: ArchiveFiles, { manifest, text }: Batch): Promise<number> {
  const name = nameOf(manifest);
  const bytes = await gzip(text);
  try {
    await files.put(name, bytes);
  } catch (cause) {
    throw failed(name, `could not be written (${Object(cause).message ?? cause})`, cause);
  }
  const back = await readLines(files, manifest);
  if (back.lines && back.isAsWritten) return bytes.length;
  throw failed(name, `was written, and when read back it ${back.fault ?? 'has other text'}`);
}

/** `notesOf` says what the store must go on knowing of the records that leave. */
export async function moveToArchive(
  store: Store,
  options: ArchiveLogOptions,
  notesOf: (records: readonly AuditRecord[]) => TokenNote[],
): Promise<Archived> {
  checkOptions('archiveLog', optionsSchema, options);
  const { before, to, limit = Infinity, clock, onProgress } = options;
  const key = options.key === undefined ? undefined : await readSignerKey(options.key);
  const ledger = await ledgerOf('archiveLog', store);
  const archives = await store.archives?.();
  if (!archives)
    throw new TypeError('archiveLog: the store must have the method "archives", as those of @pctkit/sql do.');
  const catalog = await Catalog.of(store, () => true);
  const stored = await storedTree(ledger);
  if (key) await verifiedHead(stored.checkpoint, key);
  const { tree } = stored;
  const history = new History(ledger, catalog, undefined);
  const total = Math.min(limit, tree.size - catalog.all.end);
  const result: Archived = { archived: 0, files: [], outside: 0, stoppedAt: null, done: false };

  const step = async (first: number): Promise<void> => {
    const now = secondsNow(clock);
    const limits = { before, now, records: limit - result.archived };
    const { batch, stoppedAt } = await nextBatch(checkedRecords(history, tree, first), limits);
    if (!batch) {
      const { index = 0, record } = stoppedAt ?? {};
      result.stoppedAt = record ? { index, decision_timestamp: record.decision_timestamp } : null;
      result.done = true;
      return;
    }
    const { manifest, heads, leaving } = batch;
    const bytes = await writeAndReadBack(to, batch);
    const { count } = manifest;
    const kept = manifest.kept.map(([index]) => index);
    const notes = notesOf(leaving);
    const unsigned = { ...manifest, notes: digestOfNotes(notes.map((note) => archives.rowOf(note))) };
    const entry = archiveEntry(key ? await signManifest(unsigned, tree, key) : unsigned, now);
    const name = nameOf(manifest);
    if (!(await archives.remove({ first, count, name, entry, kept, heads, notes }))) return;
    result.archived += count - kept.length;
    result.files.push({ name, records: count, bytes });
  };

  while (!result.done && result.archived < limit && !catalog.fault) {
    const first = catalog.all.end;
    const failure = await step(first).catch((error: unknown) => ({ error }));
    await catalog.refresh().catch((error: unknown) => Promise.reject(failure?.error ?? error));
    // Whatever went wrong, it may be only that another archiver took these records first.
    if (failure && catalog.all.end === first) throw failure.error;
    onProgress?.({ done: result.archived, total: Math.max(total, result.archived) });
  }
  if (catalog.fault) throw logDamaged(catalog.fault);
  await archives.sweep();
  await clearLeftovers(to, catalog, tree);
  return { ...result, outside: catalog.all.removed };
}
