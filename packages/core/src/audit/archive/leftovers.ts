import { readLink } from '../chain/read-link.ts';
import { MOST_BYTES, MOST_RECORDS, nameOf } from '../manifest/manifest.ts';
import type { Tree } from '../tree/tree.ts';
import type { Catalog } from './catalog.ts';
import type { ArchiveFiles } from './files.ts';
import { readLines } from './text.ts';
import { placeOf, placesOfLeaves } from './volume.ts';

const NAME = /^pctkit-(\d{12,})-(\d{12,})-([\da-f]{16})\.jsonl\.gz(\.[\w-]+\.partial)?$/;

async function* namesIn(files: ArchiveFiles): AsyncIterable<string> {
  let from: { cursor?: string } | undefined = {};
  while (from) {
    const page: { objects: { key: string }[]; cursor?: string } | undefined = await files.list?.({
      prefix: 'pctkit-',
      ...from,
    });
    for (const { key } of page?.objects ?? []) yield key;
    from = page?.cursor ? { cursor: page.cursor } : undefined;
  }
}

/**
 * Deletes what a run that was killed, or lost a race, wrote and never recorded. A file of another log, or from
 * before a restore, may hold the only copy of its records. So a whole one goes only if this log has each of them.
 */
export async function clearLeftovers(files: ArchiveFiles, catalog: Catalog, tree: Tree): Promise<void> {
  for await (const name of namesIn(files)) {
    const [, from, to, sha256 = '', partial] = NAME.exec(name) ?? [];
    const [first, count] = [Number(from), Number(to) - Number(from) + 1];
    const recorded = catalog.volumeAt(first);
    if (!recorded || name === nameOf(recorded) || !(count <= MOST_RECORDS)) continue;
    if (!partial) {
      const { lines } = await readLines(files, { ...recorded, first, count, sha256, bytes: MOST_BYTES / 2 });
      const places = await placesOfLeaves(tree, first, count);
      if (!lines?.every((line, at) => placeOf(line, readLink(line, at), places) === at)) continue;
      if (!(await areReplaced(files, catalog, first, first + count))) continue;
    }
    await files.delete?.(name);
  }
}

/** Whether the recorded files for a range are in this same place, and whole. */
async function areReplaced(
  files: ArchiveFiles,
  catalog: Catalog,
  from: number,
  end: number,
): Promise<boolean> {
  for (let volume = catalog.volumeAt(from); volume && volume.first < end; ) {
    const text = await readLines(files, volume);
    if (!(text.lines && text.isAsWritten)) return false;
    volume = catalog.volumeAt(volume.first + volume.count);
  }
  return true;
}
