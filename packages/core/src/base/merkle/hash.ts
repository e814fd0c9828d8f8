import { platform } from '#platform';
import type { HashAlgorithm } from '../platform/contract.ts';

// RFC 6962 §2.1: the prefixes keep a leaf from posing as a node.
export const LEAF_PREFIX: Uint8Array = Uint8Array.of(0x00);
const NODE_PREFIX = Uint8Array.of(0x01);

function hashOf(algorithm: HashAlgorithm, ...parts: Uint8Array[]): Uint8Array {
  const hasher = platform.createHasher(algorithm);
  for (const part of parts) hasher.update(part);
  return hasher.digest();
}

export const emptyRoot = (algorithm: HashAlgorithm): Uint8Array => hashOf(algorithm);

export const leafHash = (algorithm: HashAlgorithm, data: Uint8Array): Uint8Array =>
  hashOf(algorithm, LEAF_PREFIX, data);

export const nodeHash = (algorithm: HashAlgorithm, left: Uint8Array, right: Uint8Array): Uint8Array =>
  hashOf(algorithm, NODE_PREFIX, left, right);
