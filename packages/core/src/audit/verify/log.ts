import * as z from 'zod/mini';
import { aFunction, aText, checkOptions, ifNamed } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { Catalog } from '../archive/catalog.ts';
import { type ArchiveOptions, archiveOptionsShape, unreadUnder } from '../archive/files.ts';
import { History } from '../archive/history.ts';
import { faultOfNotes } from '../archive/notes.ts';
import { faultOfSignature } from '../archive/signature.ts';
import type { Link } from '../chain/read-link.ts';
import { verifiedHead } from '../note/checkpoint.ts';
import { currentOnly, type NoteVerifier, readVerifierKey } from '../note/key.ts';
import { divergence, examine, type LogFault, logFault, MOST_FAULTS, recordFault } from '../seal/fault.ts';
import type { Gap } from '../seal/gap.ts';
import { ledgerOf, NEVER_SEALED, PAGE_SIZE, signedTree } from '../seal/open.ts';
import { SealedWalk } from '../seal/sealed.ts';
import { allUnsealed, type UnsealedSource } from '../seal/unsealed.ts';
import type { Store } from '../store/contract.ts';
import type { ArchivedLeaf, Ledger, SealedRow } from '../store/ledger.ts';
import { TILE_WIDTH, type Tree } from '../tree/tree.ts';

export interface VerifyLogOptions extends ArchiveOptions {
  /** The log's `verifierKey`. After a change of key, the earlier ones follow it, one on each line. */
  logKey: string;
  /** A checkpoint that was kept outside the database. The log must extend it. */
  since?: string;
  /** Makes a fault of each record of archiving that the log key did not sign. */
  signedArchives?: boolean;
  /** `total` is an estimate. */
  onProgress?(progress: { done: number; total: number }): void;
}

export interface LogReport {
  ok: boolean;
  /** The store's last, if its signature and tree hold. Keep it for next time if the report is `ok`. */
  checkpoint: string | null;
  /** How many records it covers. */
  size: number;
  /** How many of those lie in archives that were not read. */
  archived: number;
  /** How many records of archiving have no signature. Anyone who can write to the database may have made those. */
  unsignedArchives: number;
  /** How many records wait for a seal. Only their hashes and links vouch for them. */
  unsealed: number;
  /** Every loss that the operator has acknowledged. */
  gaps: Gap[];
  /** Up to 1,000. */
  faults: LogFault[];
}

const optionsSchema = z.strictObject({
  ...archiveOptionsShape,
  logKey: aText,
  since: ifNamed(aText),
  signedArchives: ifNamed(z.boolean()),
  onProgress: z.optional(aFunction),
});

const OF_CHECKPOINT = ['checkpoint_invalid', 'key_unknown', 'signature_invalid'];

/** What is wrong in the store is a finding. A store that cannot be reached is not. */
function faultOf(error: unknown, index: number | null = null): LogFault {
  if (!(error instanceof PctError)) throw error;
  if (error.code === 'tree_damaged') return logFault('tree_damaged', error.message, index);
  if (!OF_CHECKPOINT.includes(error.code)) throw error;
  return logFault('unsigned', `The store's own checkpoint is refused. ${error.message}`);
}

async function walkPage(history: History, tree: Tree, from: number, walk: SealedWalk): Promise<number> {
  const count = Math.min(PAGE_SIZE, tree.size - from);
  const rows = Array.from({ length: count }, (): (SealedRow | ArchivedLeaf)[] => []);
  for (const row of await history.sealed(tree, from, count)) rows[row.index - from]?.push(row);
  for (let start = from; start < from + count; start += TILE_WIDTH) {
    const leaves = await tree.leaves(start / TILE_WIDTH).catch((error: unknown) => {
      walk.add({ fault: faultOf(error, start) });
      walk.skip(start + TILE_WIDTH - 1);
      return [];
    });
    for (const [at, leaf] of leaves.entries())
      await walk.step(start + at, leaf, rows[start - from + at] ?? []);
  }
  return count;
}

/** The store's table of archived heads is only a copy of what the records of archiving say. */
const withRecordedHeads = (ledger: Ledger, catalog: Catalog): UnsealedSource => ({
  unsealed: (after, limit) => ledger.unsealed(after, limit),
  async links(places) {
    const rows = (await ledger.links(places)).filter(({ id }) => id !== undefined);
    await catalog.refresh();
    return [...rows, ...places.flatMap(({ chain_id }) => catalog.all.heads.get(chain_id) ?? [])];
  },
});

async function strayFaults(ledger: Ledger): Promise<LogFault[]> {
  return (await ledger.strays(MOST_FAULTS)).map((row) => {
    const { link, fault } = examine(row, null);
    return fault ?? recordFault('inserted', link, null, 'was inserted or hidden where no seal will reach it');
  });
}

/** The list is not sealed, so it could be pointed from a sealed record of archiving to a forged one. */
function unlistedFaults(archivings: readonly Link[], catalog: Catalog): LogFault[] {
  const listed = new Set(catalog.volumes.map(({ recordHash }) => recordHash));
  const what = 'tells of an archive, and the store does not list it: the list was changed, or it is forged';
  return archivings
    .filter(({ record_hash }) => !catalog.fault && !listed.has(record_hash))
    .map((link) => recordFault('inserted', link, null, what));
}

/** It opens the tree anew, since an archiver may have gone past the one that was walked. */
async function signatureFaults(
  ledger: Ledger,
  { volumes }: Catalog,
  key: NoteVerifier,
  isRequired: boolean,
): Promise<LogFault[]> {
  if (volumes.length === 0) return [];
  const tree = await signedTree(ledger, await ledger.state(), key);
  const faults: LogFault[] = [];
  for (const volume of volumes) {
    const fault = await faultOfSignature(volume, tree, key, isRequired);
    if (fault) faults.push(fault);
  }
  return faults;
}

/**
 * Checks every record against the signed tree, and the hashes and links of those that are not sealed yet. The log
 * may be in use meanwhile. Without `since` it cannot see a restore from backup, or a rewrite by the key's holder.
 *
 * @throws PctError for a `logKey` or a `since` that cannot be used. What is wrong in the store is a fault.
 * @example
 * const { ok, faults, gaps } = await verifyLog(store, { logKey: verifierKey, since: marchCheckpoint });
 */
export async function verifyLog(store: Store, options: VerifyLogOptions): Promise<LogReport> {
  checkOptions('verifyLog', optionsSchema, options);
  const key = await readVerifierKey(options.logKey);
  const kept = options.since === undefined ? undefined : await verifiedHead(options.since, key);
  const ledger = await ledgerOf('verifyLog', store);
  const catalog = await Catalog.of(store, unreadUnder('verifyLog', options));
  const history = new History(ledger, catalog, options.archive);
  const state = await ledger.state();
  const walk = new SealedWalk(key, catalog.unread);
  const note = (fault: LogFault | undefined): undefined => void (fault && walk.add({ fault }));
  let done = 0;
  const advance = (count: number): void => {
    done += count;
    options.onProgress?.({ done, total: Math.max(done, state.size, state.lastId) });
  };

  if (state.checkpoint === undefined) note(logFault('unsigned', NEVER_SEALED));
  const tree = await signedTree(ledger, state, currentOnly(key)).catch((error: unknown) =>
    note(faultOf(error)),
  );
  note(catalog.faultBeyond(state.size));
  if (tree && kept) note(await divergence(tree, kept).catch(faultOf));
  for (let from = 0; tree && from < tree.size; from += PAGE_SIZE)
    advance(await walkPage(history, tree, from, walk));

  let unsealed = 0;
  for await (const page of allUnsealed(withRecordedHeads(ledger, catalog), state.lastId, key)) {
    for (const { finding, gap, archiving } of page) {
      if (finding) walk.add(finding);
      if (gap) walk.acknowledge(gap);
      if (archiving) walk.archivings.push(archiving);
    }
    unsealed += page.length;
    advance(page.length);
  }
  for (const fault of await strayFaults(ledger)) note(fault);
  note(await faultOfNotes(store, catalog));
  await catalog.refresh();
  unlistedFaults(walk.archivings, catalog).forEach(note);
  if (tree) {
    const checking = signatureFaults(ledger, catalog, key, options.signedArchives ?? false);
    for (const fault of await checking.catch((error: unknown) => [faultOf(error)])) note(fault);
  }

  const faults = [...(catalog.fault ? [catalog.fault] : []), ...history.faults, ...walk.faults()].slice(
    0,
    MOST_FAULTS,
  );
  const checkpoint = (tree && state.checkpoint) ?? null;
  const { archived, gaps } = walk;
  const unsignedArchives = catalog.volumes.filter(({ signature }) => signature === undefined).length;
  const size = tree?.size ?? 0;
  return { ok: faults.length === 0, checkpoint, size, archived, unsignedArchives, unsealed, gaps, faults };
}
