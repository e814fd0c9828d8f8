import { PctError } from '../../base/refusal/error.ts';
import { statedHead, verifiedHead } from '../note/checkpoint.ts';
import type { NoteVerifier } from '../note/key.ts';
import type { Store } from '../store/contract.ts';
import type { Ledger, LedgerState } from '../store/ledger.ts';
import { rootOf, type TreeHead } from '../tree/hash.ts';
import { Tree, treeDamaged } from '../tree/tree.ts';

/** Records read, and sealed, at a time. It is a whole number of tiles. */
export const PAGE_SIZE = 1024;

export const NEVER_SEALED = 'The log has no checkpoint: it was never sealed, or its tree was removed.';

export async function ledgerOf(where: string, store: Store): Promise<Ledger> {
  if (typeof store?.ledger === 'function') return store.ledger();
  throw new TypeError(`${where}: the store must have the method "ledger", as those of @pctkit/sql do.`);
}

/** The tree under the store's last checkpoint, which `key` must have signed. It is empty if there is none. */
export async function signedTree(ledger: Ledger, state: LedgerState, key: NoteVerifier): Promise<Tree> {
  const { checkpoint } = state;
  const head = checkpoint === undefined ? { size: 0, root: rootOf([]) } : await verifiedHead(checkpoint, key);
  if (head.size !== state.size)
    throw treeDamaged(`it has ${state.size} leaves, and its checkpoint covers ${head.size}`);
  return Tree.open(ledger, head);
}

/** For a prover, who has no key. Whoever gets the proof checks the signature. */
export async function storedTree(
  ledger: Ledger,
): Promise<{ tree: Tree; head: TreeHead; checkpoint: string }> {
  const { checkpoint } = await ledger.state();
  if (checkpoint === undefined) throw new PctError('log_unsealed', NEVER_SEALED, { status: 409 });
  const head = statedHead(checkpoint);
  return { tree: await Tree.open(ledger, head), head, checkpoint };
}
