import type { Store } from '../../audit/store/contract.ts';
import { isSigned } from '../lineage/facts.ts';
import { readFacts } from '../lineage/read-facts.ts';

/** Whether the log shows a `pct_id` under other issuers alone. A deprecation shows nothing: it names who asked. */
export async function isAnothers(store: Store, pctId: string, issuer: string): Promise<boolean> {
  const namesakes = (await readFacts(store, { pctId })).filter(isSigned);
  return namesakes.length > 0 && namesakes.every((token) => token.issuer !== issuer);
}
