import { hexToBytes } from '@noble/hashes/utils.js';
import { emptyRoot, leafHash, nodeHash } from '../../base/merkle/hash.ts';
import { levelAbove } from '../../base/merkle/path.ts';

export type Hash = Uint8Array;

export const HASH_SIZE = 32;

/** A tree as a checkpoint states it. */
export interface TreeHead {
  size: number;
  root: Hash;
}

/** A leaf's data is the 32 bytes of `record_hash`. */
export const leafOf = (recordHash: string): Hash => leafHash('sha-256', hexToBytes(recordHash));

export const parentOf = (left: Hash, right: Hash): Hash => nodeHash('sha-256', left, right);

export function rootOf(hashes: readonly Hash[]): Hash {
  let level = hashes;
  while (level.length > 1) level = levelAbove('sha-256', level);
  return level[0] ?? emptyRoot('sha-256');
}

export const isSame = (one: Uint8Array | undefined, other: Uint8Array): boolean =>
  one?.length === other.length && one.every((byte, at) => byte === other[at]);

/** How many of a tree's leaves are on its left: the largest power of two below `size`, which is 2 or more. */
export function leftSize(size: number): number {
  let left = 1;
  while (left * 2 < size) left *= 2;
  return left;
}
