import type { Auditor } from '../../audit/auditor/auditor.ts';
import { archivedFacts } from '../lineage/archived-facts.ts';
import { BATCH_SIZE, readInTime } from '../status/batches.ts';
import { BOOKMARKS_LOG } from '../status/keys.ts';
import { type Accepted, acceptedIn, acceptedInArchive, noteAccepted } from './accepted.ts';

/**
 * Every record dated before `from` has been read, and there were `behind` of them. A slow commit or a slow clock can
 * still add one, and archiving can take away one that is unread. The chains' heads count all records, so the count gives
 * either away, and the log is read again.
 */
interface Bookmark {
  from: number;
  behind: number;
}

/** How late a record may come without that cost. */
const OVERLAP_SECONDS = 60;

/** Notes the tokens accepted since `from`. It counts the records up to `heads`, and those of them dated `next` or later. */
async function readSince(
  auditor: Auditor,
  from: number | undefined,
  next: number,
  heads: ReadonlyMap<string, number>,
): Promise<{ read: number; ahead: number }> {
  const counts = { read: 0, ahead: 0 };
  const tokens: Accepted[] = [];
  async function note(token: Accepted | undefined): Promise<void> {
    if (token && tokens.push(token) === BATCH_SIZE) await noteAccepted(auditor, tokens.splice(0));
  }

  for await (const record of readInTime(auditor, (store) =>
    store.records(from === undefined ? {} : { from }),
  )) {
    if (record.sequence <= (heads.get(record.chain_id) ?? 0)) {
      counts.read++;
      if (record.decision_timestamp >= next) counts.ahead++;
    }
    await note(acceptedIn(record));
  }
  // Read second, so that a record which is archived meanwhile is not missed in both places.
  if (from === undefined) {
    for await (const facts of readInTime(auditor, (store) => archivedFacts(store, {})))
      await note(acceptedInArchive(facts));
  }
  await noteAccepted(auditor, tokens);
  return counts;
}

/** Notes every token that the log shows as accepted, reading only what is new since any process last did so. */
export async function catchUp(auditor: Auditor): Promise<void> {
  const last = await auditor.ask((store) => store.lastLogEntry(BOOKMARKS_LOG));
  const bookmark: Bookmark | undefined = last && JSON.parse(last.value);
  const chains = await auditor.ask((store) => store.heads());
  const heads = new Map(chains.map(({ chain_id, sequence }) => [chain_id, sequence]));
  const total = chains.reduce((sum, { sequence }) => sum + sequence, 0);
  const from = auditor.now() - OVERLAP_SECONDS;

  let counts = bookmark && (await readSince(auditor, bookmark.from, from, heads));
  if (!counts || total - counts.read !== bookmark?.behind)
    counts = await readSince(auditor, undefined, from, heads);

  const next: Bookmark = { from, behind: total - counts.ahead };
  if (next.behind === bookmark?.behind) return;
  // If another process got there first, its bookmark is as good.
  const entry = { value: JSON.stringify(next), tags: [] };
  await auditor.ask((store) => store.extendLog(BOOKMARKS_LOG, (last?.position ?? -1) + 1, [entry]));
}
