import * as z from 'zod/mini';
import { aCount, aFunction, aText, checkOptions } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { type Clock, secondsNow } from '../../base/time/clock.ts';
import { signHead, verifiedHead } from '../note/checkpoint.ts';
import { type NoteSigner, readSignerKey } from '../note/key.ts';
import { namesKey } from '../note/note.ts';
import { asWritten } from '../note/text.ts';
import type { Store } from '../store/contract.ts';
import type { Ledger, LedgerState } from '../store/ledger.ts';
import { leafOf, type TreeHead } from '../tree/hash.ts';
import type { Tree } from '../tree/tree.ts';
import { divergence, type LogFault, MOST_FAULTS } from './fault.ts';
import { type Gap, gapEntry } from './gap.ts';
import { ledgerOf, PAGE_SIZE, signedTree } from './open.ts';
import { allUnsealed, type Candidate, checkUnsealed } from './unsealed.ts';

export interface SealOptions {
  /** The log's `signerKey`. After a change of key, the earlier verifier keys follow it, one on each line. */
  key: string;
  /** The checkpoint that the last call gave, kept outside the database. Without it a restore can go unseen. */
  since?: string | null | undefined;
  /** Why records are lost or damaged. It is recorded for good, and sealing goes on past them. */
  acknowledge?: string | undefined;
  /** Stops once it has sealed this many records, as a Worker must. */
  limit?: number | undefined;
  clock?: Clock | undefined;
  /** Called after each commit. `total` is an estimate. */
  onProgress?(progress: { done: number; total: number }): void;
}

export interface Sealed {
  /** A c2sp.org/tlog-checkpoint, for auditors and for the next call's `since`. */
  checkpoint: string;
  /** How many records it covers. */
  size: number;
  /** How many of those this call sealed. */
  sealed: number;
  /** Whether it covers every record that was committed when the call began. */
  done: boolean;
}

const optionsSchema = z.strictObject({
  key: aText,
  since: z.nullish(aText),
  acknowledge: z.optional(z.string().check(z.regex(/\S/, 'must give a reason'), z.maxLength(2000))),
  limit: z.optional(aCount),
  clock: z.optional(aFunction),
  onProgress: z.optional(aFunction),
});

/** Where a sealer stands. */
interface Footing {
  state: LedgerState;
  tree: Tree;
}

function refusal(code: 'log_diverged' | 'log_damaged', fault: LogFault): PctError {
  const message = `${fault.message} Sealing has stopped. Find the cause, and if the loss is for good, acknowledge it with a reason.`;
  return new PctError(code, message, { status: 409, cause: fault });
}

async function footingOn(ledger: Ledger, key: NoteSigner, kept: TreeHead | undefined): Promise<Footing> {
  const state = await ledger.state();
  const tree = await signedTree(ledger, state, key);
  const fault = kept && (await divergence(tree, kept));
  if (fault) throw refusal('log_diverged', fault);
  return { state, tree };
}

/** Records what is wrong, before any of it is sealed. Gives the ids of the rows that may then pass. */
async function acknowledgeGap(
  store: Store,
  ledger: Ledger,
  key: NoteSigner,
  { since, acknowledge = '', clock }: SealOptions,
): Promise<Set<number>> {
  const kept = since ? await verifiedHead(since, key) : undefined;
  const { state, tree } = await footingOn(ledger, key, undefined);
  const gap: Gap = {
    audit_id: crypto.randomUUID(),
    acknowledged_at: secondsNow(clock),
    reason: acknowledge.toWellFormed(),
    size: tree.size,
    abandoned_checkpoint: since && kept && !(await tree.extends(kept)) ? asWritten(since) : null,
    resumed: [],
    faults: [],
  };
  const excused = new Set<number>();
  for await (const page of allUnsealed(ledger, state.lastId, key)) {
    for (const { id, hash, finding } of page) {
      if (!finding || excused.size >= MOST_FAULTS) continue;
      excused.add(id);
      const { resumesAt: link, fault } = finding;
      if (link) gap.resumed.push({ chain_id: link.chain_id, sequence: link.sequence, record_hash: hash });
      else gap.faults.push(fault.message.slice(0, 500).toWellFormed());
    }
  }
  await store.append(await gapEntry(gap, key));
  return excused;
}

/** Gives nothing if another sealer came first. The checkpoint that lost is then seen by nobody. */
async function commitPage(
  ledger: Ledger,
  { state, tree: before }: Footing,
  page: readonly Candidate[],
  key: NoteSigner,
  sealedAt: number,
): Promise<Footing | undefined> {
  const rows = page.filter(({ id }, at) => id !== page[at - 1]?.id);
  const { tree, tiles } = before.grow(rows.map(({ hash }) => leafOf(hash)));
  const checkpoint = await signHead({ size: tree.size, root: await tree.root() }, key);
  const isKept = await ledger.commit({
    base: state,
    ids: rows.map(({ id }) => id),
    tiles,
    checkpoint,
    sealedAt,
  });
  return isKept ? { state: { ...state, checkpoint, size: tree.size }, tree } : undefined;
}

/**
 * Gives each committed record the next index in the log's tree, and signs the tree's head. Writers go on meanwhile,
 * other sealers may too, and a call that is cut short is finished by the next.
 *
 * @throws PctError `log_diverged`, `log_damaged` or `tree_damaged`, or one for a key that is not this log's
 * @example
 * const { checkpoint } = await sealLog(store, { key: signerKey, since: lastCheckpoint });
 */
export async function sealLog(store: Store, options: SealOptions): Promise<Sealed> {
  checkOptions('sealLog', optionsSchema, options);
  const { since, acknowledge, limit = Infinity, clock, onProgress } = options;
  const key = await readSignerKey(options.key);
  const ledger = await ledgerOf('sealLog', store);
  const excused = acknowledge ? await acknowledgeGap(store, ledger, key, options) : undefined;
  let footing = await footingOn(ledger, key, since && !excused ? await verifiedHead(since, key) : undefined);
  const { lastId, size: sizeAtStart } = footing.state;

  for (let sealed = 0; ; ) {
    const wanted = Math.min(PAGE_SIZE, limit - sealed);
    const page = await checkUnsealed(ledger, await ledger.unsealed(0, wanted), key);
    const fault = page.find(({ id, finding }) => finding && !excused?.has(id))?.finding?.fault;
    const { checkpoint: last } = footing.state;
    const isDue = !fault && (page.length > 0 || last === undefined || !namesKey(last, key));
    const next = isDue ? await commitPage(ledger, footing, page, key, secondsNow(clock)) : undefined;
    if (!next) {
      // Another sealer may have taken these rows, or all that there were.
      const { tree, state } = footing;
      footing = await footingOn(ledger, key, { size: tree.size, root: await tree.root() });
      if (isDue || (fault && footing.state.checkpoint !== state.checkpoint)) continue;
      if (fault) throw refusal('log_damaged', fault);
    } else {
      footing = next;
      sealed += page.length;
      onProgress?.({ done: sealed, total: Math.max(sealed, Math.min(limit, lastId - sizeAtStart)) });
    }
    const done = page.length < wanted || (page.at(-1)?.id ?? lastId) >= lastId;
    const { checkpoint, size } = footing.state;
    if (checkpoint !== undefined && (done || sealed >= limit)) return { checkpoint, size, sealed, done };
  }
}
