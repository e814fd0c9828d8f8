import { staysInStore } from '../manifest/manifest.ts';
import type { ChainHead } from '../record.ts';
import { type ChainFault, ChainWalk, type Placed } from './walk.ts';

/** A place where records are missing. */
interface Break {
  /** The walk that it ended. */
  walk: ChainWalk;
  resumesAt: Placed;
  /** Whether a record came before it that archiving would have taken too. */
  followsRemovable: boolean;
}

/** Breaks rise along a chain, so if the last is explained then so are the others. */
const MOST_BREAKS = 8;

/** Follows one chain past its breaks. A record of archiving comes later in the log, and may explain them. */
export class ResumedWalk {
  readonly #breaks: Break[] = [];
  readonly #promised: number;
  #walk: ChainWalk;
  #hasRemovable = false;

  /** `promised` is the chain's head in a checkpoint. */
  constructor(id: string, promised?: ChainHead) {
    this.#walk = new ChainWalk(id, promised);
    this.#promised = promised?.sequence ?? 0;
  }

  /** Whether records that were read link this one to the checkpoint's head. Ask before `end`. */
  isPinned(sequence: number): boolean {
    const reached = this.#walk.head?.sequence ?? 0;
    return this.#breaks.length === 0 && sequence <= this.#promised && reached >= this.#promised;
  }

  step(link: Placed): void {
    for (const { walk } of this.#breaks) walk.step(link);
    const walk = this.#walk;
    const wasSound = !walk.fault;
    walk.step(link);
    if (wasSound && walk.fault?.kind === 'removed') {
      const found = { walk, resumesAt: link, followsRemovable: this.#hasRemovable };
      this.#breaks.splice(MOST_BREAKS - 1, 1, found);
      this.#walk = walk.resumedAt(link);
    }
    this.#hasRemovable ||= !staysInStore(link.record_type);
  }

  /**
   * `archived` is where the chain's archived part ends. With `hasMoved`, records left the store as it was read, so
   * any of that part may have been seen. With `isCut`, the input broke off, and what it lacks at its end is no fault.
   */
  end(
    archived: ChainHead | undefined,
    hasMoved: boolean,
    isCut: boolean,
  ): { head?: ChainHead; fault?: ChainFault } {
    const isExplained = ({ resumesAt: link, followsRemovable }: Break): boolean => {
      if (!archived || (followsRemovable && !hasMoved)) return false;
      if (link.sequence <= archived.sequence) return hasMoved || staysInStore(link.record_type);
      return link.sequence === archived.sequence + 1 && link.previous_hash === archived.record_hash;
    };
    const walk = this.#breaks.find((found) => !isExplained(found))?.walk ?? this.#walk;
    if (!isCut) walk.end(archived, hasMoved || !this.#hasRemovable);
    return { head: walk.head, fault: walk.fault };
  }
}
