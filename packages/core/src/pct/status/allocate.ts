import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store, StoredLogEntry } from '../../audit/store/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { StatusEntry } from './entry.ts';
import { listsLog, listTag, takenKey } from './keys.ts';

/** The entries in a list. Lists that were issued from are served at this length, so it may never shrink. */
export const LIST_LENGTH = 2 ** 21;
/** So many draws in a row are all taken once a list has about 1,200,000 tokens. The next list is begun then. */
const MOST_DRAWS = 20;
/** Others may fill a list before this process draws from it. Only a broken store has this many full in a row. */
const MOST_LISTS = 8;

/** The newest list. If that is `full`, or there is none, one is begun, by this process or by one that races it. */
async function openList(store: Store, issuer: string, base: string, full?: string): Promise<string> {
  const log = listsLog(issuer, base);
  const last = await store.lastLogEntry(log);
  if (last && last.value !== full) return last.value;
  // A store that starts empty again must not give out an earlier store's entries, so lists are not numbered.
  const name = crypto.randomUUID();
  const entry = { value: `${base}/${name}`, tags: [listTag(issuer, name)] };
  if (await store.extendLog(log, (last?.position ?? -1) + 1, [entry])) return entry.value;
  return ((await store.lastLogEntry(log)) as StoredLogEntry).value;
}

/**
 * Gives entries that no other token has. Each is drawn at random and then claimed in the store, so an index says
 * nothing of order, processes never wait for each other, and an issuer that lives for one request wastes none.
 */
export function entrySource(auditor: Auditor, issuer: string, base: string): () => Promise<StatusEntry> {
  let current: string | undefined;

  async function drawFrom(uri: string): Promise<StatusEntry | undefined> {
    for (const random of crypto.getRandomValues(new Uint32Array(MOST_DRAWS))) {
      const entry = { idx: random % LIST_LENGTH, uri };
      const quota = { key: takenKey(issuer, entry), limit: 1 };
      if ((await auditor.ask((store) => store.spend([quota], auditor.now()))) === undefined) return entry;
    }
    return undefined;
  }

  return async () => {
    let uri = current ?? (await auditor.ask((store) => openList(store, issuer, base)));
    for (let tried = 0; tried < MOST_LISTS; tried++) {
      const entry = await drawFrom(uri);
      current = uri;
      if (entry) return entry;
      uri = await auditor.ask((store) => openList(store, issuer, base, uri));
    }
    throw new PctError(
      'store_unavailable',
      'The store says that every status entry is taken. Check its "spend".',
    );
  };
}
