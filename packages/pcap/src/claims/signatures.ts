import { createResolver, didDocument, type Identity, type Resolver } from '@pctkit/did';
import { signJws, verifyJws } from '@pctkit/did/internal';
import { refusal } from '../refusal/codes.ts';
import type { ClaimPayload } from './payload.ts';
import { type Claim, type ClaimSignature, jwsOf, readClaim } from './read.ts';

/** A did:key holds its own key, so checking it sends nothing anywhere. */
export const isSelfCertifying = (did: string): boolean => did.startsWith('did:key:');

const isAmong = (signatures: readonly ClaimSignature[], one: ClaimSignature): boolean =>
  signatures.some((other) => other.protected === one.protected && other.signature === one.signature);

/** Judges by the signer's own account of its key, so that nothing is fetched. */
async function isOwnSignature({ jws }: Claim, signer: Identity): Promise<boolean> {
  const [, method = ''] = signer.did.split(':');
  const methods = isSelfCertifying(signer.did) ? {} : { [method]: () => didDocument(signer) };
  const keys = await createResolver({ methods })
    .resolve(signer.kid)
    .catch(() => []);
  return (await verifyJws(jwsOf(jws.payload, jws.signatures[0] as ClaimSignature), keys)) !== undefined;
}

/** What is signed is read back and verified: a claim that importers refuse would spoil its chain for good. */
export async function signClaim<Payload extends ClaimPayload>(
  signer: Identity,
  payload: Payload,
): Promise<Claim<Payload>> {
  const [header, text, signature] = (await signJws(signer, { kid: signer.kid }, payload)).split('.');
  const claim = readClaim({ payload: text, signatures: [{ protected: header, signature }] });
  if (claim.signers[0] !== signer.did)
    throw new TypeError('An identity\'s "kid" must be a URL of its "did".');
  if (!(await isOwnSignature(claim, signer)))
    throw new TypeError(
      'An identity\'s "sign" must give the 64-byte Ed25519 signature of the key in its "kid" and "publicKey".',
    );
  return claim as Claim<Payload>;
}

/** The claim with only the signatures of those whom `isWanted` picks. */
export function signedBy(claim: Claim, isWanted: (did: string) => boolean): Claim {
  const signatures = claim.jws.signatures.filter((_, index) => isWanted(claim.signers[index] as string));
  return { ...claim, jws: { ...claim.jws, signatures }, signers: claim.signers.filter(isWanted) };
}

/** Checks every signature but the `known`. The issuer's comes first, so that a forgery has no co-signer resolved. */
export async function verifySignatures(
  claim: Claim,
  resolver: Resolver,
  known: readonly ClaimSignature[] = [],
): Promise<void> {
  const { iss } = claim.payload;
  const own = signedBy(claim, (did) => did === iss).jws.signatures;
  if (own.length === 0) throw refusal('signature_invalid', 'Its issuer has not signed it. Export it again.');
  for (const signature of [...own, ...signedBy(claim, (did) => did !== iss).jws.signatures]) {
    if (isAmong(known, signature)) continue;
    const jws = jwsOf(claim.jws.payload, signature);
    const use = claim.payload.typ === 'ClaimGrant' && own.includes(signature) ? 'delegation' : 'statement';
    if (!(await verifyJws(jws, await resolver.resolve(jws.header.kid as string, use))))
      throw refusal(
        'signature_invalid',
        'A signature does not verify under a key that its signer has for this use. Get an unaltered copy from its issuer.',
      );
  }
}
