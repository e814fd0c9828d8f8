import * as z from 'zod/mini';
import { aFunction, checkOptions } from '../../base/options/check.ts';
import { Catalog } from '../archive/catalog.ts';
import {
  type ArchiveFiles,
  type ArchiveOptions,
  archiveOptionsShape,
  unreadUnder,
} from '../archive/files.ts';
import { faultOfNotes } from '../archive/notes.ts';
import { readVolume } from '../archive/volume.ts';
import { type Checkpoint, checkpointSchema } from '../chain/checkpoint.ts';
import { type ChainReport, walkChains } from '../chain/verify.ts';
import type { ChainFault } from '../chain/walk.ts';
import { nameOf } from '../manifest/manifest.ts';
import type { ChainHead } from '../record.ts';
import { examine, type LogFault, logFault, MOST_FAULTS, recordFault } from '../seal/fault.ts';
import { checkLink } from '../seal/link.ts';
import { ledgerOf, storedTree } from '../seal/open.ts';
import type { Store } from '../store/contract.ts';

export interface VerifyStoreOptions extends ArchiveOptions {
  /** One that `verifyCheckpoint` gave. */
  checkpoint?: Checkpoint | undefined;
  /** `total` is an estimate, and 0 where the store has none. */
  onProgress?(progress: { done: number; total: number }): void;
}

const optionsSchema = z.strictObject({
  ...archiveOptionsShape,
  checkpoint: z.optional(checkpointSchema),
  onProgress: z.optional(aFunction),
});

const asChainFault = ({ index: _, kind, ...rest }: LogFault): ChainFault => ({
  ...rest,
  kind: kind as ChainFault['kind'],
  position: null,
});

/** Follows the chains through the files, up to where the store takes them over. */
async function faultsOfFiles(
  store: Store,
  catalog: Catalog,
  files: ArchiveFiles,
  checkpoint: Checkpoint | undefined,
  onRead: (count: number) => void,
): Promise<LogFault[]> {
  const volumes = catalog.volumes.filter(({ first }) => first >= catalog.unread.end);
  if (volumes.length === 0) return [];
  const { tree } = await storedTree(await ledgerOf('verifyStore', store));
  const promised = new Map(checkpoint?.heads.map((head) => [head.chain_id, head]));
  const reached = new Map<string, ChainHead>(catalog.unread.heads);
  const faults: LogFault[] = [];
  const note = (fault: LogFault | undefined): unknown =>
    fault && faults.length < MOST_FAULTS && faults.push(fault);
  // No link can be judged across a record that is lost.
  let isWhole = true;

  for (const volume of volumes) {
    const read = await readVolume(files, volume, tree);
    read.faults.forEach(note);
    isWhole &&= read.faults.length === 0;
    for (const [at, record] of read.lines.entries()) {
      if (record === undefined) continue;
      const index = volume.first + at;
      const { link, fault } = examine({ record }, index);
      const inFile = (found: LogFault | undefined): unknown =>
        note(found && { ...found, message: `${nameOf(volume)}: ${found.message}` });
      inFile(fault);
      if (!link) continue;
      if (isWhole) inFile(checkLink(link, reached.get(link.chain_id), index)?.fault);
      reached.set(link.chain_id, link);
      const head = promised.get(link.chain_id);
      if (head?.sequence === link.sequence && head.record_hash !== link.record_hash)
        inFile(recordFault('rewritten', link, index, "is not the checkpoint's: the chain was rewritten"));
    }
    onRead(volume.count);
  }
  for (const { chain_id, sequence, record_hash } of isWhole ? catalog.all.heads.values() : []) {
    if (reached.get(chain_id)?.record_hash === record_hash) continue;
    const message = `The log says that chain ${chain_id} was archived up to record ${sequence}, and the files do not bear that out.`;
    note({ ...logFault('removed', message), chain_id, sequence });
  }
  return faults;
}

/**
 * `verifyChains` for a store that may have archives, and may be archived meanwhile. It needs no key.
 *
 * @example
 * const { ok, archived, faults } = await verifyStore(store, { archive: archiveFolder('archive') });
 */
export async function verifyStore(store: Store, options: VerifyStoreOptions = {}): Promise<ChainReport> {
  checkOptions('verifyStore', optionsSchema, options);
  const catalog = await Catalog.of(store, unreadUnder('verifyStore', options));
  const endAtStart = catalog.all.end;
  const { onProgress, checkpoint } = options;
  const ledger = onProgress && (await store.archives?.()) && (await store.ledger?.());
  const total = Math.max(0, ((await ledger?.state())?.lastId ?? 0) - catalog.unread.removed);
  let done = 0;
  const onRead = (count: number): void => {
    done += count;
    onProgress?.({ done, total: total && Math.max(done, total) });
  };
  const { archived: outside = 0, ...report } = await walkChains(
    store.records(),
    checkpoint,
    async () => {
      await catalog.refresh();
      return { coverage: catalog.all, hasMoved: catalog.all.end > endAtStart };
    },
    onRead,
  );
  const ofFiles = options.archive
    ? await faultsOfFiles(store, catalog, options.archive, checkpoint, onRead)
    : [];
  const ofNotes = await faultOfNotes(store, catalog);
  const sealed = catalog.volumes.length > 0 && (await (await ledgerOf('verifyStore', store)).state());
  const ofList = catalog.fault ?? (sealed ? catalog.faultBeyond(sealed.size) : undefined);
  const faults = [...[ofList ?? [], ofFiles, ofNotes ?? []].flat().map(asChainFault), ...report.faults];
  const archived = Math.min(outside, catalog.unread.removed);
  const read = report.records + outside - archived;
  return { ...report, ok: faults.length === 0, records: read, faults, ...(archived > 0 && { archived }) };
}
