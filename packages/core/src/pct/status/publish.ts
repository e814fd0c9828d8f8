import type { Auditor } from '../../audit/auditor/auditor.ts';
import { appendToLog } from '../../audit/store/append-to-log.ts';
import type { TokenFacts } from '../lineage/facts.ts';
import { byList, inBatches } from './batches.ts';
import { changesLog, changeTag } from './keys.ts';

/** Entries of one list that were given one status. */
export interface Change {
  status: number;
  indexes: number[];
}

/**
 * Gives those of `tokens` that were issued here a status in their issuers' lists. Repeating it adds nothing.
 *
 * @throws PctError `store_unavailable`
 */
export async function publish(
  auditor: Auditor,
  tokens: readonly TokenFacts[],
  status: number,
): Promise<void> {
  const entries = tokens.flatMap(({ issuer, isIssuedHere, status: entry }) =>
    issuer && isIssuedHere && entry ? { ...entry, issuer } : [],
  );
  for (const { issuer, uri, items } of byList(entries)) {
    const tagOf = (idx: number): string => changeTag(issuer, { uri, idx }, status);
    for (const batch of inBatches(new Set(items.map(({ idx }) => idx)))) {
      const found = await auditor.ask((store) => store.findLogEntries(batch.map(tagOf)));
      const known = new Set(found.flatMap(({ value }) => (JSON.parse(value) as Change).indexes));
      const indexes = batch.filter((idx) => !known.has(idx));
      if (indexes.length === 0) continue;
      const entry = { value: JSON.stringify({ status, indexes } satisfies Change), tags: indexes.map(tagOf) };
      await auditor.ask((store) => appendToLog(store, changesLog(issuer, uri), [entry]));
    }
  }
}
