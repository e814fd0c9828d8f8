import * as z from 'zod/mini';
import { aFunction, aTimeout, checkOptions } from '../../base/options/check.ts';
import { OptionError } from '../../base/options/error.ts';
import { PctError } from '../../base/refusal/error.ts';
import { SHA256_HEX } from '../record.ts';
import { divergence } from '../seal/fault.ts';
import { ledgerOf, storedTree } from '../seal/open.ts';
import type { Store } from '../store/contract.ts';
import type { TreeHead } from '../tree/hash.ts';
import { Catalog } from './catalog.ts';
import { checkedRecords, type IndexedRecord } from './checked.ts';
import { type ArchiveFiles, someFiles } from './files.ts';
import { History } from './history.ts';
import { checkPlace, diverged } from './place.ts';

export interface ReadSealedOptions {
  /** The last index that you have, or -1 to begin with the first record. */
  after: number;
  /** The `record_hash` that you have at that index. With it, no restore from backup goes unseen. */
  afterHash?: string | undefined;
  /** Needed for records that have been archived. */
  archive?: ArchiveFiles | undefined;
  /** Waits for further seals, and for a store that is down, until `signal` ends it. */
  follow?: boolean | undefined;
  signal?: AbortSignal | undefined;
  /** How often a follower looks for a new seal. The default is 1,000. */
  pollMs?: number | undefined;
  /** Hears of each failure that a follower waits out. */
  onRetry?(error: unknown): void;
}

const optionsSchema = z.strictObject({
  after: z.int().check(z.minimum(-1)),
  afterHash: z.optional(z.string().check(z.regex(SHA256_HEX, 'must be a record_hash'))),
  archive: z.optional(someFiles),
  follow: z.optional(z.boolean()),
  signal: z.optional(z.instanceof(AbortSignal)),
  pollMs: z.optional(aTimeout),
  onRetry: z.optional(aFunction),
});

function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : milliseconds);
    signal?.addEventListener('abort', end);
  });
}

const mayPass = (error: unknown): boolean =>
  error instanceof PctError ? error.code === 'store_unavailable' : !(error instanceof TypeError);

/**
 * Every sealed record after an index, once and in order, each checked against the tree. It keeps no state: to go on
 * after a restart, pass the last index that you kept.
 *
 * @throws PctError `record_archived`, `log_damaged`, `tree_damaged`, or `log_diverged` after a restore from backup
 * @example
 * for await (const { index, record } of readSealed(store, { after: -1, follow: true })) await send(index, record);
 */
export async function* readSealed(store: Store, options: ReadSealedOptions): AsyncIterable<IndexedRecord> {
  checkOptions('readSealed', optionsSchema, options);
  const { after, afterHash, archive, follow, signal, pollMs = 1000, onRetry } = options;
  if (after < 0 && afterHash !== undefined)
    throw new OptionError('readSealed', '"afterHash" needs the index of its record as "after".');
  const ledger = await ledgerOf('readSealed', store);
  const catalog = await Catalog.of(store, () => !archive);
  let next = after + 1;
  let seen: { head: TreeHead; checkpoint: string } | undefined;

  async function* news(): AsyncIterable<IndexedRecord> {
    const { checkpoint, size } = await ledger.state();
    const isUnchanged = checkpoint === seen?.checkpoint && size === next;
    if (isUnchanged && follow) return;
    const { tree, ...now } = await storedTree(ledger);
    const fault = seen && (await divergence(tree, seen.head));
    if (fault) throw diverged(fault.message);
    if (!seen) await checkPlace(store, tree, after, afterHash);
    seen = now;
    yield* checkedRecords(new History(ledger, catalog, archive), tree, next);
  }

  while (!signal?.aborted) {
    try {
      for await (const item of news()) {
        next = item.index + 1;
        yield item;
        if (signal?.aborted) return;
      }
    } catch (error) {
      if (!(follow && mayPass(error))) throw error;
      onRetry?.(error);
    }
    if (!follow) return;
    await pause(pollMs, signal);
  }
}
