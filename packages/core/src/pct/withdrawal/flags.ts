import type { Store } from '../../audit/store/contract.ts';
import { deprecationKey } from '../checks/expiry.ts';
import { parentKey, type TokenName, withdrawnKey } from './keys.ts';

export async function flagDeprecated(store: Store, { pctId, issuer }: TokenName): Promise<void> {
  if (issuer !== null) await store.flag(deprecationKey({ pct_id: pctId, issuer }));
}

export async function flagWithdrawn(store: Store, token: TokenName): Promise<void> {
  await store.flag(withdrawnKey(token));
  // A server of an earlier version on the same store heeds only a deprecation.
  await Promise.all([store.flag(parentKey(token.pctId)), flagDeprecated(store, token)]);
}
