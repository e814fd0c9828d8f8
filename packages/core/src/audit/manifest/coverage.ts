import type { ChainHead } from '../record.ts';
import type { Manifest } from './manifest.ts';

/** What a series of manifests says has left the store. It is always the start of the log, with no hole. */
export class Coverage {
  /** The first index that it does not cover. */
  end = 0;
  /** Where each chain's covered part ends. */
  readonly heads: Map<string, ChainHead> = new Map();
  /** By index, the hash of each covered record that stays in the store. */
  readonly kept: Map<number, string> = new Map();

  /** How many records are gone from the store. */
  get removed(): number {
    return this.end - this.kept.size;
  }

  /** Gives false, and takes nothing from it, unless the manifest follows the last. */
  add({ first, count, chains, kept }: Manifest): boolean {
    if (first !== this.end) return false;
    this.end += count;
    for (const [index, hash] of kept) this.kept.set(index, hash);
    for (const [chain_id, sequence, record_hash] of chains) {
      if (sequence > (this.heads.get(chain_id)?.sequence ?? 0))
        this.heads.set(chain_id, { chain_id, sequence, record_hash });
    }
    return true;
  }
}
