import type { HashAlgorithm } from '../platform/contract.ts';
import { nodeHash } from './hash.ts';

/** An odd node at the end of a level moves up as it is, which gives RFC 6962's split at a power of two. */
export function levelAbove(algorithm: HashAlgorithm, level: readonly Uint8Array[]): Uint8Array[] {
  return Array.from({ length: Math.ceil(level.length / 2) }, (_, at) => {
    const [left, right] = [level[2 * at] as Uint8Array, level[2 * at + 1]];
    return right ? nodeHash(algorithm, left, right) : left;
  });
}

export interface Inclusion {
  leaf: Uint8Array;
  index: number;
  size: number;
  /** RFC 6962's audit path, from the leaf up. */
  path: readonly Uint8Array[];
}

/** The root that a path leads to. Gives nothing if no tree of that size has such a path. */
export function rootOfPath(
  algorithm: HashAlgorithm,
  { leaf, index, size, path }: Inclusion,
): Uint8Array | undefined {
  if (index >= size) return undefined;
  let hash = leaf;
  let used = 0;
  for (let at = index, width = size; width > 1; at = Math.floor(at / 2), width = Math.ceil(width / 2)) {
    const isLeft = at % 2 === 0;
    if (isLeft && at === width - 1) continue;
    const sibling = path[used++];
    if (sibling?.length !== hash.length) return undefined;
    hash = isLeft ? nodeHash(algorithm, hash, sibling) : nodeHash(algorithm, sibling, hash);
  }
  return used === path.length ? hash : undefined;
}
