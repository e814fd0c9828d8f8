import { LruMap } from 'toad-cache';
import { unresolvable } from '../document/failure.ts';
import { DID_KEY } from '../document/syntax.ts';
import { fromMultibase, type PublicKey, publicKey } from '../key/public-key.ts';

// A did:key never changes, and importing a key costs about as much as using it.
const imported = new LruMap<readonly PublicKey[]>(4000);

export const knownDidKey = (did: string): readonly PublicKey[] | undefined => imported.get(did);

export function resolveDidKey(did: string): readonly PublicKey[] {
  const known = knownDidKey(did);
  if (known) return known;
  const multibase = did.slice(DID_KEY.length);
  const bytes = fromMultibase(multibase);
  if (!bytes) throw unresolvable('The did:key is not an Ed25519 key. Use one that starts with z6Mk.');
  const keys = Object.freeze([publicKey(`${did}#${multibase}`, bytes)]);
  imported.set(did, keys);
  return keys;
}
