import { Coverage } from '../manifest/coverage.ts';
import { digestOf, type Manifest, manifestOf } from '../manifest/manifest.ts';
import { examine, type LogFault, logFault } from '../seal/fault.ts';
import type { Archives } from '../store/archives.ts';
import type { Store } from '../store/contract.ts';

/** A manifest without its long lists. */
export type Volume = Omit<Manifest, 'chains' | 'kept'>;

/** With the hashes of its manifest, and of the record that holds that. */
export type Listed = Volume & { digest: string; recordHash: string };

/** The store's archive files. Its list of them is not trusted: each counts only by an intact record in the log. */
export class Catalog {
  readonly volumes: Listed[] = [];
  readonly all: Coverage = new Coverage();
  /** The files that the caller will not read. They come first. */
  readonly unread: Coverage = new Coverage();
  /** Why the list was not followed to its end. */
  fault: LogFault | undefined;
  readonly #archives: Archives | undefined;
  readonly #isUnread: (volume: Volume) => boolean;

  private constructor(archives: Archives | undefined, isUnread: (volume: Volume) => boolean) {
    this.#archives = archives;
    this.#isUnread = isUnread;
  }

  static async of(store: Store, isUnread: (volume: Volume) => boolean = () => false): Promise<Catalog> {
    const catalog = new Catalog(await store.archives?.(), isUnread);
    await catalog.refresh();
    return catalog;
  }

  /** Takes in what has been archived since. Rows leave as their record commits, so call it after missing them. */
  async refresh(): Promise<void> {
    while (this.#archives && !this.fault) {
      const listed = await this.#archives.list(this.all.end);
      if (listed.length === 0) return;
      for (const { first, content } of listed) {
        const link = content && examine(content, null).link;
        const manifest = link?.isIntact ? manifestOf(content?.record) : undefined;
        if (link && manifest?.first === first && this.all.add(manifest)) {
          const { chains: _, kept: __, ...volume } = manifest;
          this.volumes.push({ ...volume, digest: digestOf(manifest), recordHash: link.record_hash });
          if (this.#isUnread(volume)) this.unread.add(manifest);
        } else {
          const message = `The store says that records from index ${first} on were archived, and no sound record of archiving follows index ${this.all.end - 1}.`;
          this.fault = logFault('inserted', message, first);
          return;
        }
      }
    }
  }

  /** Only sealed records are archived. `size` must have been read since the last refresh. */
  faultBeyond(size: number): LogFault | undefined {
    const message = 'The log says that it archived records which were never sealed.';
    return this.all.end > size ? logFault('inserted', message, size) : undefined;
  }

  volumeAt(index: number): Volume | undefined {
    let [low, high] = [0, this.volumes.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((this.volumes[middle]?.first ?? 0) <= index) low = middle;
      else high = middle;
    }
    return index < this.all.end ? this.volumes[low] : undefined;
  }
}
