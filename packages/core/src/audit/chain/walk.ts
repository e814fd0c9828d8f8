import type { ChainHead } from '../record.ts';
import type { Link } from './read-link.ts';

export interface ChainFault {
  /** The last three are found only with a checkpoint. */
  kind:
    | 'edited'
    | 'removed'
    | 'reordered'
    | 'inserted'
    | 'unreadable'
    | 'tail_cut'
    | 'chain_dropped'
    | 'rewritten';
  /** It may quote ids from the input, so escape it before showing it. */
  message: string;
  chain_id: string | null;
  sequence: number | null;
  /** Null when the record at fault is not there to be read. */
  audit_id: string | null;
  /** The place in the input, from 1. Null for what is missing from its end. */
  position: number | null;
}

export type Placed = Link & { position: number };
type Place = Pick<ChainFault, 'sequence' | 'audit_id' | 'position'>;

const absent = (sequence: number, position: number | null): Place => ({ sequence, audit_id: null, position });

/** Follows one chain, up to its first fault. */
export class ChainWalk {
  fault: ChainFault | undefined;
  readonly #id: string;
  readonly #promised: ChainHead | undefined;
  #last: Placed | undefined;
  #archived: ChainHead | undefined;
  /** Some faults look alike until a later record tells them apart. */
  #reconsider: ((later: Link) => void) | undefined;

  /** `promised` is the chain's head in a checkpoint. */
  constructor(id: string, promised?: ChainHead) {
    this.#id = id;
    this.#promised = promised;
  }

  get head(): ChainHead | undefined {
    const last = this.#archived ?? this.#last;
    return last && { chain_id: this.#id, sequence: last.sequence, record_hash: last.record_hash };
  }

  step(link: Placed): void {
    const last = this.#last;
    const expected = (last?.sequence ?? 0) + 1;
    const promised = this.#promised;
    if (this.fault) this.#reconsider?.(link);
    else if (!link.isIntact) this.#fail('edited', link, 'was edited: its content does not give its hash');
    else if (link.sequence > expected) this.#gap(expected, link);
    else if (last && link.sequence < expected) this.#repeat(last, link);
    else if (link.previous_hash !== (last?.record_hash ?? null)) this.#brokenLink(last, link);
    else if (link.sequence === promised?.sequence && link.record_hash !== promised.record_hash)
      this.#fail('rewritten', link, "is not the checkpoint's: the chain was rewritten at or before it");
    else this.#last = link;
  }

  /** A walk of the same chain, which takes on trust what `link` says came before it. */
  resumedAt(link: Placed): ChainWalk {
    const walk = new ChainWalk(this.#id, this.#promised);
    walk.#last = { ...link, sequence: link.sequence - 1, record_hash: link.previous_hash ?? '' };
    walk.step(link);
    return walk;
  }

  /** `archived` is where the chain's archived part ends. With `mayBeAbsent`, the walk need not have got that far. */
  end(archived: ChainHead | undefined, mayBeAbsent: boolean): void {
    if (this.fault) return;
    if (archived && mayBeAbsent && archived.sequence > (this.#last?.sequence ?? 0)) this.#archived = archived;
    const reached = this.head?.sequence ?? 0;
    const promised = this.#promised?.sequence ?? 0;
    if (archived?.sequence === promised && archived.record_hash !== this.#promised?.record_hash)
      this.#fail(
        'rewritten',
        absent(promised, null),
        "is not the checkpoint's: another was archived in its place",
      );
    if (this.fault || reached >= promised) return;
    const [kind, what] =
      reached === 0
        ? (['chain_dropped', 'the whole chain was dropped'] as const)
        : (['tail_cut', 'the tail was cut'] as const);
    this.#fail(
      kind,
      absent(reached + 1, null),
      `is missing: ${what}. The checkpoint goes up to record ${promised}`,
    );
  }

  #gap(expected: number, link: Placed): void {
    const place = absent(expected, link.position);
    this.#fail('removed', place, `was removed: record ${link.sequence} stands in its place`);
    this.#reconsider = ({ sequence, audit_id }) => {
      if (sequence !== expected) return;
      this.#fail(
        'reordered',
        { ...place, audit_id },
        `was reordered: it comes after record ${link.sequence}`,
      );
    };
  }

  #repeat(last: Placed, link: Placed): void {
    const what = 'was inserted: another record has that place';
    this.#fail('inserted', link, what);
    if (link.sequence !== last.sequence || link.record_hash === last.record_hash) return;
    // Of two rivals for one place, the real one is that which the chain goes on from.
    this.#reconsider = (later) => {
      if (later.previous_hash === link.record_hash) this.#fail('inserted', last, what);
    };
  }

  #brokenLink(last: Placed | undefined, link: Placed): void {
    const what = last
      ? `was edited and hashed again, or record ${link.sequence} was: the two do not link`
      : 'was edited: it links to an earlier record, and there can be none';
    this.#fail('edited', last ?? link, what);
  }

  #fail(kind: ChainFault['kind'], { sequence, audit_id, position }: Place, what: string): void {
    const message = `Record ${sequence} of chain ${this.#id} ${what}.`;
    this.fault = { kind, message, chain_id: this.#id, sequence, audit_id, position };
    this.#reconsider = undefined;
  }
}
