import { platform } from '#platform';
import { type Manifest, nameOf } from '../manifest/manifest.ts';
import { type LogFault, logFault } from '../seal/fault.ts';
import type { Store } from '../store/contract.ts';
import type { Catalog } from './catalog.ts';

type Digest = Manifest['notes'];

const OF_NONE: Digest = { count: 0, sha256: '0'.repeat(64) };

/** A row at a time, so that a forged count cannot choose how much is held. */
const extended = ({ count, sha256 }: Digest, row: string): Digest => ({
  count: count + 1,
  sha256: platform.sha256Hex(sha256 + row),
});

export const digestOfNotes = (rows: readonly string[]): Digest => rows.reduce(extended, OF_NONE);

const changed = (what: string, index: number | null): LogFault =>
  logFault(
    'edited',
    `The store's summaries of archived tokens were changed: ${what}. Lineage and withdrawals rely on them.`,
    index,
  );

/** Holds the store's notes to the records of archiving. It gives the first fault, since all after it may be out of step. */
export async function faultOfNotes(store: Store, catalog: Catalog): Promise<LogFault | undefined> {
  const { volumes } = catalog;
  const listedAtStart = volumes.length;
  let [at, digest] = [0, OF_NONE];
  const passMatched = (): void => {
    while (volumes[at]?.notes.sha256 === digest.sha256) [at, digest] = [at + 1, OF_NONE];
  };

  for await (const row of (await store.archives?.())?.noteRows() ?? []) {
    passMatched();
    if (at === volumes.length) {
      // An archiver may be at work.
      await catalog.refresh();
      passMatched();
    }
    digest = extended(digest, row);
    if (digest.count > (volumes[at]?.notes.count ?? 0)) break;
  }
  passMatched();
  if (catalog.fault || (digest.count === 0 && at >= listedAtStart)) return undefined;
  const volume = volumes[at];
  return volume
    ? changed(`those of ${nameOf(volume)} are not as its record of archiving says`, volume.first)
    : changed('one was added that no record of archiving covers', null);
}
