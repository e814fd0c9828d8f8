import type { DidDocument } from '../document/document.ts';
import { toMultibase } from '../key/public-key.ts';
import type { Identity } from './create.ts';

/**
 * The public document of an identity, to serve as a did:web's `did.json`.
 *
 * @example
 * app.get('/.well-known/did.json', (_req, res) => res.json(didDocument(server)));
 */
export function didDocument({ did, kid, publicKey }: Identity): DidDocument {
  return {
    '@context': ['https://www.w3.org/ns/did/v1', 'https://w3id.org/security/suites/ed25519-2020/v1'],
    id: did,
    verificationMethod: [
      {
        id: kid,
        type: 'Ed25519VerificationKey2020',
        controller: did,
        publicKeyMultibase: toMultibase(publicKey),
      },
    ],
    assertionMethod: [kid],
    capabilityDelegation: [kid],
    capabilityInvocation: [kid],
  };
}
