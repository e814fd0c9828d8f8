import { bytesToHex } from '@noble/hashes/utils.js';
import type { Link } from '../chain/read-link.ts';
import type { Coverage } from '../manifest/coverage.ts';
import { archivingIn } from '../manifest/manifest.ts';
import type { NoteVerifier } from '../note/key.ts';
import type { ChainHead } from '../record.ts';
import type { ArchivedLeaf, SealedRow } from '../store/ledger.ts';
import { type Hash, isSame, leafOf } from '../tree/hash.ts';
import { examine, type LogFault, logFault, MOST_FAULTS, recordFault, replaced } from './fault.ts';
import { claimOfGap, type Gap, NOT_SIGNED, readGap } from './gap.ts';
import { checkLink, type Finding } from './link.ts';
import { remainsOf } from './remains.ts';

/** Compares records with their leaves, by rising index, in memory that grows only with the number of chains. */
export class SealedWalk {
  readonly gaps: Gap[] = [];
  /** The records of archiving that were met. */
  readonly archivings: Link[] = [];
  archived = 0;
  readonly #key: NoteVerifier;
  readonly #unread: Coverage;
  readonly #faults: LogFault[] = [];
  /** By the hash of the record that follows each. Its acknowledgement comes later in the log. */
  readonly #breaks = new Map<string, LogFault>();
  readonly #chains = new Map<string, ChainHead & { index: number }>();
  /** The last index whose record was not seen as it was sealed. No link across it can be judged. */
  #lastHole = -1;
  /** Sound records in the wrong place, and the leaves that lack their record. Together they show a swap. */
  readonly #misplaced = new Map<LogFault, { link: Link; leaf: string }>();
  readonly #vacant = new Map<string, number>();
  #missing: { fault: LogFault; from: number; to: number } | undefined;

  /** `unread` is what lies in archives that are passed over. Chains go on from its heads. */
  constructor(key: NoteVerifier, unread: Coverage) {
    this.#key = key;
    this.#unread = unread;
  }

  async step(
    index: number,
    leaf: Hash,
    [row, ...rivals]: readonly (SealedRow | ArchivedLeaf)[],
  ): Promise<void> {
    if (rivals.length > 0)
      this.add({ fault: logFault('inserted', `A row was inserted: two claim index ${index}.`, index) });
    if (!row) return this.#absent(index, leaf);
    if ('isArchived' in row) {
      if (row.isLost) this.skip(index);
      else this.archived++;
      return;
    }
    const { link, fault } = examine(row, index);
    if (fault && isSame(leafOf(remainsOf(row).hash), leaf))
      fault.message += ' It was sealed as it stood, when a gap was acknowledged.';
    if (fault) return this.#unlike(index, leaf, fault);
    const found = leafOf(link.record_hash);
    if (!isSame(found, leaf)) {
      const mismatch = replaced(link, index);
      if (this.#faults.length < MOST_FAULTS) this.#misplaced.set(mismatch, { link, leaf: bytesToHex(found) });
      return this.#unlike(index, leaf, mismatch);
    }
    this.#follow(link, index);
    if (archivingIn(link, row.record)) this.archivings.push(link);
    const claim = link.record_type === 'gap' && claimOfGap(row.record);
    if (!claim) return;
    const gap = await readGap(claim, this.#key);
    if (gap) this.acknowledge(gap);
    else this.add({ fault: recordFault('inserted', link, index, NOT_SIGNED) });
  }

  /** Passes over the records up to `index`. */
  skip(index: number): void {
    this.#lastHole = index;
  }

  add({ fault, resumesAt }: Finding): void {
    if (resumesAt && this.#breaks.size < 10 * MOST_FAULTS) this.#breaks.set(resumesAt.record_hash, fault);
    else if (this.#faults.length < MOST_FAULTS) this.#faults.push(fault);
  }

  acknowledge(gap: Gap): void {
    if (!this.gaps.some(({ audit_id }) => audit_id === gap.audit_id)) this.gaps.push(gap);
    for (const { record_hash } of gap.resumed) this.#breaks.delete(record_hash);
  }

  faults(): LogFault[] {
    const named = this.#faults.map((fault) => {
      const misplaced = this.#misplaced.get(fault);
      const home = misplaced && this.#vacant.get(misplaced.leaf);
      if (!misplaced || home === undefined) return fault;
      return recordFault(
        'reordered',
        misplaced.link,
        fault.index,
        `was moved: it was sealed at index ${home}`,
      );
    });
    return [...named, ...this.#breaks.values()].slice(0, MOST_FAULTS);
  }

  #follow(link: Link, index: number): void {
    const { chain_id, sequence, record_hash } = link;
    const last = this.#chains.get(chain_id);
    if (index < this.#unread.end) return;
    const archived = this.#unread.heads.get(chain_id);
    const finding = checkLink(
      link,
      archived && archived.sequence > (last?.sequence ?? 0) ? archived : last,
      index,
    );
    const mayBeInHole = finding?.resumesAt && this.#lastHole > (last?.index ?? -1);
    if (finding && !mayBeInHole) this.add(finding);
    if (!last || sequence > last.sequence)
      this.#chains.set(chain_id, { chain_id, sequence, record_hash, index });
  }

  #unlike(index: number, leaf: Hash, fault?: LogFault): void {
    this.skip(index);
    if (this.#vacant.size < MOST_FAULTS) this.#vacant.set(bytesToHex(leaf), index);
    if (fault) this.add({ fault });
  }

  /** Neighbours that are gone make one fault. */
  #absent(index: number, leaf: Hash): void {
    const run = this.#missing;
    if (run?.to === index - 1) {
      run.to = index;
      run.fault.message = `The records that were sealed at indexes ${run.from} to ${index} were removed.`;
      this.#unlike(index, leaf);
    } else {
      const fault = logFault('removed', `The record that was sealed at index ${index} was removed.`, index);
      this.#missing = { fault, from: index, to: index };
      this.#unlike(index, leaf, fault);
    }
  }
}
