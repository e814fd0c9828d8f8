import { PctError } from '../../base/refusal/error.ts';
import { type Fork, forksOf } from '../seal/gap.ts';
import type { Store } from '../store/contract.ts';
import { isSame, leafOf } from '../tree/hash.ts';
import type { Tree } from '../tree/tree.ts';

export const diverged = (message: string): PctError => new PctError('log_diverged', message, { status: 409 });

const wayBack = (forks: readonly Fork[]): string =>
  forks.length > 0
    ? `Read again after index ${Math.min(...forks.map(({ from }) => from)) - 1}, and drop the records whose audit_id you have.`
    : 'After a restore, acknowledge the gap when you seal, and this will say where to go on.';

/**
 * A restore gives indexes out a second time, so going on from one of those would skip records.
 *
 * @throws PctError `log_diverged`, unless the reader's last record is known to be the log's at that index
 */
export async function checkPlace(store: Store, tree: Tree, index: number, hash?: string): Promise<void> {
  if (index < 0) return;
  const isInLog = index < tree.size;
  if (isInLog && hash !== undefined && isSame(await tree.leaf(index), leafOf(hash))) return;
  const forks = (await forksOf(store)).filter(({ from, end }) => from <= index && index < end);
  if (!isInLog || hash !== undefined) {
    const what = isInLog
      ? `The log has another record at index ${index} than the one whose hash was given`
      : `The log has ${tree.size} sealed records, and so no index ${index}`;
    throw diverged(`${what}. It is another log, or was restored from a backup. ${wayBack(forks)}`);
  }
  if (forks.length === 0) return;
  throw diverged(
    `The log was restored from a backup, and index ${index} was given out both before and since. ${wayBack(forks)} If you have done that, give your last record's hash with its index.`,
  );
}
