import type { Store } from '../../audit/store/contract.ts';

/** Whether the log shows a `pct_id` under other issuers alone. A deprecation shows nothing: it names who asked. */
export async function isAnothers(store: Store, pctId: string, issuer: string): Promise<boolean> {
  let isSeen = false;
  for (const spelling of new Set([pctId.toLowerCase(), pctId, pctId.toUpperCase()])) {
    for await (const record of store.records({ pctId: spelling })) {
      if (record.scheme !== 'pct' || record.record_type === 'deprecation') continue;
      if (record.issuer === issuer) return false;
      isSeen = true;
    }
  }
  return isSeen;
}
