import * as z from 'zod/mini';
import { aFunction, aText, checkOptions, ifNamed } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { verifiedHead } from '../note/checkpoint.ts';
import { readVerifierKey } from '../note/key.ts';
import type { Store } from '../store/contract.ts';
import type { ArchivedLeaf, Ledger, SealedRow } from '../store/ledger.ts';
import { TILE_WIDTH, type Tree } from '../tree/tree.ts';
import { divergence, examine, type LogFault, logFault, MOST_FAULTS, recordFault } from './fault.ts';
import type { Gap } from './gap.ts';
import { ledgerOf, NEVER_SEALED, PAGE_SIZE, signedTree } from './open.ts';
import { SealedWalk } from './sealed.ts';
import { allUnsealed } from './unsealed.ts';

export interface VerifyLogOptions {
  /** The log's `verifierKey`. */
  logKey: string;
  /** A checkpoint that was kept outside the database. The log must extend it. */
  since?: string;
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
  /** How many records wait for a seal. Only their hashes and links vouch for them. */
  unsealed: number;
  /** Every loss that the operator has acknowledged. */
  gaps: Gap[];
  /** Up to 1,000. */
  faults: LogFault[];
}

const optionsSchema = z.strictObject({
  logKey: aText,
  since: ifNamed(aText),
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

async function walkPage(ledger: Ledger, tree: Tree, from: number, walk: SealedWalk): Promise<number> {
  const count = Math.min(PAGE_SIZE, tree.size - from);
  const rows = Array.from({ length: count }, (): (SealedRow | ArchivedLeaf)[] => []);
  for (const row of await ledger.sealed(from, count)) rows[row.index - from]?.push(row);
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

async function strayFaults(ledger: Ledger): Promise<LogFault[]> {
  return (await ledger.strays(MOST_FAULTS)).map((row) => {
    const { link, fault } = examine(row, null);
    return fault ?? recordFault('inserted', link, null, 'was inserted or hidden where no seal will reach it');
  });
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
  const state = await ledger.state();
  const walk = new SealedWalk(key);
  const note = (fault: LogFault | undefined): undefined => void (fault && walk.add({ fault }));
  let done = 0;
  const advance = (count: number): void => {
    done += count;
    options.onProgress?.({ done, total: Math.max(done, state.size, state.lastId) });
  };

  if (state.checkpoint === undefined) note(logFault('unsigned', NEVER_SEALED));
  const tree = await signedTree(ledger, state, key).catch((error: unknown) => note(faultOf(error)));
  if (tree && kept) note(await divergence(tree, kept).catch(faultOf));
  for (let from = 0; tree && from < tree.size; from += PAGE_SIZE)
    advance(await walkPage(ledger, tree, from, walk));

  let unsealed = 0;
  for await (const page of allUnsealed(ledger, state.lastId, key)) {
    for (const { finding, gap } of page) {
      if (finding) walk.add(finding);
      if (gap) walk.acknowledge(gap);
    }
    unsealed += page.length;
    advance(page.length);
  }
  for (const fault of await strayFaults(ledger)) note(fault);

  const faults = walk.faults();
  const checkpoint = (tree && state.checkpoint) ?? null;
  const { archived, gaps } = walk;
  return { ok: faults.length === 0, checkpoint, size: tree?.size ?? 0, archived, unsealed, gaps, faults };
}
