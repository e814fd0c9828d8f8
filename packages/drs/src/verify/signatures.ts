import type { Resolver } from '@pctkit/did';
import { verifyJws } from '@pctkit/did/internal';
import type { OpenBundle } from '../receipt/bundle.ts';
import { type Chain, HEADER, type Signed } from '../receipt/read.ts';
import { rememberChain } from '../receipt/seen.ts';
import { receiptName, refusal } from '../refusal/codes.ts';
import type { Trust } from './options.ts';

function checkHeader({ jwt }: Signed<unknown>, name: string): void {
  if (!jwt.startsWith(HEADER)) {
    throw refusal('invalid_jwt_header', `${name} must have exactly the header {"alg":"EdDSA","typ":"JWT"}.`);
  }
}

const unsigned = (name: string) =>
  refusal(
    'signature_invalid',
    `${name} is not signed by a key that its issuer has for this use. Have it issued again.`,
  );

/** Chains in which each issuer is the did:key of the very key that signed. No later look-up can undo that. */
const selfCertified = new WeakSet<Chain>();

/** From the root down, one receipt at a time, so that a DID is resolved only once a trusted signature has named it. */
async function checkReceipts(chain: Chain, resolver: Resolver): Promise<void> {
  const isNew = chain.some(({ signer }) => signer === undefined);
  for (const [index, receipt] of chain.entries()) {
    const keys = await resolver.resolve(receipt.claims.iss, 'delegation');
    // An earlier verification counts only while the DID still lists that key.
    if (keys.some(({ multibase }) => multibase === receipt.signer)) continue;
    const key = await verifyJws(receipt.jws, keys);
    if (!key) throw unsigned(receiptName(index));
    receipt.signer = key.multibase;
  }
  if (isNew) rememberChain(chain);
  if (chain.every(({ claims, signer }) => claims.iss === `did:key:${signer}`)) selfCertified.add(chain);
}

/** Block C. */
export async function checkSignatures(
  { chain, invocation }: OpenBundle,
  { resolver, dids }: Pick<Trust<never>, 'resolver' | 'dids'>,
): Promise<void> {
  const isProven = selfCertified.has(chain) && !dids?.methods?.key;
  if (!isProven) chain.forEach((receipt, index) => void checkHeader(receipt, receiptName(index)));
  checkHeader(invocation, 'The invocation');
  if (!isProven) await checkReceipts(chain, resolver);
  const keys = await resolver.resolve(invocation.claims.iss, 'invocation');
  if (!(await verifyJws(invocation.jws, keys))) throw unsigned('The invocation');
}
