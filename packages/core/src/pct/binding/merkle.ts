import { platform } from '#platform';
import type { HashAlgorithm, Hasher } from '../../base/platform/contract.ts';

export const DEFAULT_CHUNK_SIZE = 1024 * 1024;

// RFC 6962 §2.1: the prefixes keep a leaf from posing as a node.
const LEAF = Uint8Array.of(0x00);
const NODE = Uint8Array.of(0x01);

function hashOf(algorithm: HashAlgorithm, ...parts: Uint8Array[]): Uint8Array {
  const hasher = platform.createHasher(algorithm);
  for (const part of parts) hasher.update(part);
  return hasher.digest();
}

export const leafHash = (algorithm: HashAlgorithm, chunk: Uint8Array): Uint8Array =>
  hashOf(algorithm, LEAF, chunk);

export const nodeHash = (algorithm: HashAlgorithm, left: Uint8Array, right: Uint8Array): Uint8Array =>
  hashOf(algorithm, NODE, left, right);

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
        this.#leaf.update(LEAF);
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
    if (this.#peaks.length === 0) return hashOf(this.#algorithm);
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
