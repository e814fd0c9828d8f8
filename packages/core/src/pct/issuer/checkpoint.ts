import { signHeads } from '../../audit/chain/checkpoint.ts';
import type { ChainHead } from '../../audit/record.ts';
import type { Clock } from '../../base/time/clock.ts';
import { type Issuer, type OpenIssuer, SIGNER } from './issuer.ts';

/**
 * Signs the head of every chain, as a compact JWS. Keep it where those who can write to the log cannot.
 *
 * @example
 * const signed = await signCheckpoint(issuer, await store.heads());
 */
export async function signCheckpoint(
  issuer: Issuer,
  heads: readonly ChainHead[],
  options: { clock?: Clock } = {},
): Promise<string> {
  const signer = (issuer as OpenIssuer | undefined)?.[SIGNER];
  if (!signer) throw new TypeError('signCheckpoint: the first argument must be from createIssuer().');
  return signHeads(issuer.id, signer, heads, options);
}
