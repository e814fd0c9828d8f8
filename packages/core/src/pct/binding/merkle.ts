import { platform } from '#platform';
import { emptyRoot, LEAF_PREFIX, nodeHash } from '../../base/merkle/hash.ts';
import type { HashAlgorithm, Hasher } from '../../base/platform/contract.ts';

export const DEFAULT_CHUNK_SIZE = 1024 * 1024;

/** Hashes a stream as an RFC 6962 tree. It holds no chunk, and one hash for each level. */
export class MerkleHasher implements Hasher {
  readonly #algorithm: HashAlgorithm;
  readonly #chunkSize: number;
  readonly #onLeaf: ((hash: Uint8Array) => void) | undefined;
  /** The roots of the complete subtrees so far, largest first. */
  readonly #peaks: Uint8Array[] = [];
  #leaves = 0;
  #leaf: Hasher | undefined;
  #room = 0;

  constructor(algorithm: HashAlgorithm, chunkSize: number, onLeaf?: (hash: Uint8Array) => void) {
    this.#algorithm = algorithm;
    this.#chunkSize = chunkSize;
    this.#onLeaf = onLeaf;
  }

  update(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      if (!this.#leaf) {
        this.#leaf = platform.createHasher(this.#algorithm);
        this.#leaf.update(LEAF_PREFIX);
        this.#room = this.#chunkSize;
      }
      const part = bytes.subarray(at, at + this.#room);
      this.#leaf.update(part);
      at += part.length;
      this.#room -= part.length;
      if (this.#room === 0) this.#endLeaf(this.#leaf);
    }
  }

  digest(): Uint8Array {
    if (this.#leaf) this.#endLeaf(this.#leaf);
    if (this.#peaks.length === 0) return emptyRoot(this.#algorithm);
    return this.#peaks.reduceRight((right, left) => nodeHash(this.#algorithm, left, right));
  }

  #endLeaf(leaf: Hasher): void {
    let hash = leaf.digest();
    this.#leaf = undefined;
    this.#onLeaf?.(hash);
    for (let count = ++this.#leaves; count % 2 === 0; count /= 2) {
      hash = nodeHash(this.#algorithm, this.#peaks.pop() as Uint8Array, hash);
    }
    this.#peaks.push(hash);
  }
}
