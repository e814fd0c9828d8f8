import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Claims } from '../claims/types.ts';
import type { Finding } from './check.ts';
import { DEPRECATED, deprecationKey } from './expiry.ts';

/**
 * What has become of a token since it was signed, which only the store can tell. It finds nothing if the token stands.
 *
 * @throws PctError `store_unavailable`
 */
export async function checkStanding(claims: Claims, auditor: Auditor): Promise<Finding | undefined> {
  const flags = await auditor.ask((store) => store.flagged([deprecationKey(claims)]));
  return flags.length > 0 ? DEPRECATED : undefined;
}
