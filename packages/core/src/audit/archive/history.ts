import { type LogFault, logFault, MOST_FAULTS } from '../seal/fault.ts';
import type { ArchivedLeaf, Ledger, SealedRow } from '../store/ledger.ts';
import type { Tree } from '../tree/tree.ts';
import type { Catalog, Volume } from './catalog.ts';
import { falseClaims } from './claims.ts';
import type { ArchiveFiles } from './files.ts';
import { readVolume } from './volume.ts';

const stillThere = (index: number): string =>
  `The log says that the record at index ${index} was archived, and it is in the store. The claim is false, or the row was put back.`;

/** Reads sealed records by index, from the store or from its archives. An archiver may be at work meanwhile. */
export class History {
  /** What is wrong with the files that were read, or with what the log says of them. */
  readonly faults: LogFault[] = [];
  readonly #ledger: Ledger;
  readonly #catalog: Catalog;
  readonly #files: ArchiveFiles | undefined;
  #open: { volume: Volume; lines: (string | undefined)[] } | undefined;

  constructor(ledger: Ledger, catalog: Catalog, files: ArchiveFiles | undefined) {
    this.#ledger = ledger;
    this.#catalog = catalog;
    this.#files = files;
  }

  /** As the ledger's `sealed`, in no set order. A record that is gone, and was not archived, is left out. */
  async sealed(tree: Tree, from: number, count: number): Promise<(SealedRow | ArchivedLeaf)[]> {
    const catalog = this.#catalog;
    const goneBefore = catalog.all.end;
    const rows: (SealedRow | ArchivedLeaf)[] = await this.#ledger.sealed(from, count);
    const present = new Set(rows.map(({ index }) => index));
    // Archiving takes all of a file's rows at once, so a claim that covers only some is there to hide them.
    const left = rows.find(({ index }) => index < goneBefore && !catalog.all.kept.has(index));
    if (left) this.#note([logFault('inserted', stillThere(left.index), left.index)]);
    const isUnexplained = (index: number): boolean => index >= catalog.all.end && !present.has(index);
    if (Array.from({ length: count }, (_, at) => from + at).some(isUnexplained)) await catalog.refresh();

    for (let index = from; index < Math.min(from + count, catalog.all.end); index++) {
      const isUnread = index < catalog.unread.end;
      const record = isUnread ? undefined : await this.#line(tree, index);
      if (present.has(index) || catalog.all.kept.has(index)) continue;
      rows.push(record ? { index, record } : { index, isArchived: true, isLost: !isUnread });
    }
    return rows;
  }

  #note(faults: LogFault[]): void {
    if (this.faults.length < MOST_FAULTS) this.faults.push(...faults);
  }

  async #line(tree: Tree, index: number): Promise<string | undefined> {
    const volume = this.#catalog.volumeAt(index);
    if (!volume || !this.#files) return undefined;
    if (this.#open?.volume !== volume) {
      this.#open = undefined;
      const { lines, faults } = await readVolume(this.#files, volume, tree);
      this.#open = { volume, lines };
      this.#note([...faults, ...falseClaims(volume, lines, this.#catalog.all.kept)]);
    }
    return this.#open.lines[index - volume.first];
  }
}
