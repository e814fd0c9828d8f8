import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { PctError } from '../../base/refusal/error.ts';
import type { Ledger, Tile } from '../store/ledger.ts';
import { HASH_SIZE, type Hash, isSame, leftSize, parentOf, rootOf, type TreeHead } from './hash.ts';
import type { Span } from './paths.ts';

export const TILE_WIDTH = 256;

type Tiles = Pick<Ledger, 'tile'>;

export const treeDamaged = (what: string): PctError =>
  new PctError('tree_damaged', `The tree was changed in the database: ${what}.`, { status: 500 });

/** Its first `width` hashes. A later seal may have added more. */
async function readTile(tiles: Tiles, level: number, ordinal: number, width: number): Promise<Hash[]> {
  const hex = width > 0 ? ((await tiles.tile(level, ordinal)) ?? '') : '';
  const bytes = hexToBytes(hex.slice(0, 2 * HASH_SIZE * width));
  if (bytes.length < HASH_SIZE * width) throw treeDamaged(`tile ${ordinal} of level ${level} is cut or gone`);
  return Array.from({ length: width }, (_, at) => bytes.subarray(at * HASH_SIZE, (at + 1) * HASH_SIZE));
}

/**
 * An RFC 6962 tree in a store that is not trusted. Each hash of level 0 is a leaf, and each of a higher level is
 * the root of a full tile below. No hash is given out until it has been traced to the root.
 */
export class Tree {
  readonly size: number;
  readonly #tiles: Tiles;
  /** For each level, the hashes after its last full tile. They alone give the root. */
  readonly #edge: readonly Hash[][];
  /** For each level, the full tile that was last read. */
  readonly #recent: { ordinal: number; hashes: Hash[] }[] = [];

  private constructor(tiles: Tiles, size: number, edge: readonly Hash[][]) {
    this.#tiles = tiles;
    this.size = size;
    this.#edge = edge;
  }

  /** @throws PctError `tree_damaged`, as any method may */
  static async open(tiles: Tiles, { size, root }: TreeHead): Promise<Tree> {
    const edge: Hash[][] = [];
    for (let count = size; count > 0; count = Math.floor(count / TILE_WIDTH))
      edge.push(await readTile(tiles, edge.length, Math.floor(count / TILE_WIDTH), count % TILE_WIDTH));
    const tree = new Tree(tiles, size, edge);
    if (!isSame(await tree.root(), root)) throw treeDamaged("its hashes do not give the checkpoint's root");
    return tree;
  }

  /** With `size`, the root that it had when it was that large. */
  root(size: number = this.size): Promise<Hash> {
    return this.#subtree([0, size]);
  }

  /** Whether this tree began as that one. */
  async extends({ size, root }: TreeHead): Promise<boolean> {
    return size <= this.size && isSame(await this.root(size), root);
  }

  leaf(index: number): Promise<Hash> {
    return this.#subtree([index, index + 1]);
  }

  /** The leaves of one tile. */
  leaves(ordinal: number): Promise<readonly Hash[]> {
    return this.#tile(0, ordinal);
  }

  async path(spans: readonly Span[]): Promise<Hash[]> {
    const path: Hash[] = [];
    for (const span of spans) path.push(await this.#subtree(span));
    return path;
  }

  /** The tree with more leaves, and the tiles that the store must keep for it. It reads nothing. */
  grow(leaves: readonly Hash[]): { tree: Tree; tiles: Tile[] } {
    const edge = [...this.#edge];
    const tiles: Tile[] = [];
    for (let level = 0, added = leaves; added.length > 0; level++) {
      const hashes = [...(edge[level] ?? []), ...added];
      const roots: Hash[] = [];
      for (let at = 0; at < hashes.length; at += TILE_WIDTH) {
        const tile = hashes.slice(at, at + TILE_WIDTH);
        const ordinal = this.#fullTiles(level) + at / TILE_WIDTH;
        tiles.push({ level, ordinal, hashes: tile.map((hash) => bytesToHex(hash)).join('') });
        if (tile.length === TILE_WIDTH) roots.push(rootOf(tile));
      }
      edge[level] = hashes.slice(roots.length * TILE_WIDTH);
      added = roots;
    }
    return { tree: new Tree(this.#tiles, this.size + leaves.length, edge), tiles };
  }

  #fullTiles(level: number): number {
    return Math.floor(this.size / TILE_WIDTH ** (level + 1));
  }

  async #tile(level: number, ordinal: number): Promise<Hash[]> {
    if (ordinal === this.#fullTiles(level)) return this.#edge[level] ?? [];
    const recent = this.#recent[level];
    if (recent?.ordinal === ordinal) return recent.hashes;
    const above = await this.#tile(level + 1, Math.floor(ordinal / TILE_WIDTH));
    const hashes = await readTile(this.#tiles, level, ordinal, TILE_WIDTH);
    if (!isSame(above[ordinal % TILE_WIDTH], rootOf(hashes)))
      throw treeDamaged(`tile ${ordinal} of level ${level} does not lead to the checkpoint's root`);
    this.#recent[level] = { ordinal, hashes };
    return hashes;
  }

  async #subtree([start, end]: Span): Promise<Hash> {
    const size = end - start;
    if (size === 0) return rootOf([]);
    const left = leftSize(size);
    if (size > 1 && size < 2 * left)
      return parentOf(await this.#subtree([start, start + left]), await this.#subtree([start + left, end]));
    let level = 0;
    while (TILE_WIDTH ** (level + 1) <= size) level++;
    const first = start / TILE_WIDTH ** level;
    const tile = await this.#tile(level, Math.floor(first / TILE_WIDTH));
    return rootOf(tile.slice(first % TILE_WIDTH, (first % TILE_WIDTH) + size / TILE_WIDTH ** level));
  }
}
