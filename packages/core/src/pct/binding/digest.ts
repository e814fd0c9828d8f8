import * as base64url from 'jose/base64url';
import { platform } from '#platform';
import type { Awaitable, HashAlgorithm, Hasher } from '../../base/platform/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import { andThen, SLICE } from '../../base/time/slices.ts';
import type { Claims } from '../claims/types.ts';
import { type Chunks, type Content, isWhole, pacedChunks, steady } from './data.ts';
import type { Format } from './format.ts';
import { MerkleHasher } from './merkle.ts';

/** How bytes become a `data_hash`. With a chunk size it is a Merkle root. */
export interface Scheme {
  algorithm: HashAlgorithm;
  chunkSize?: number | undefined;
  /** The signed size of the canonical form, which only a Merkle token has. */
  length?: number | undefined;
}

export interface Digest {
  hash: string;
  length: number;
}

function sizeParameter(format: Format | undefined, name: string, least: number): number | undefined {
  const text = format?.parameters[name];
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new PctError(
    'data_integrity_failure',
    `The token's data_format has a bad "${name}". Ask for a new token.`,
  );
}

export function schemeOf(claims: Claims, format: Format | undefined, defaultChunkSize: number): Scheme {
  const algorithm = claims.hash_algorithm;
  if (claims.hash_scope === 'full_payload') return { algorithm };
  const chunkSize = sizeParameter(format, 'chunk-size', 1) ?? defaultChunkSize;
  return { algorithm, chunkSize, length: sizeParameter(format, 'length', 0) };
}

/** What a byte costs to hash, where that is done in JavaScript, and what a leaf of a tree costs beside its bytes. */
const BYTE_COST = 1 / 4;
const LEAF_COST = 512;
/** Up to this, one hash by the runtime takes about a slice. */
const HASHED_AT_ONCE = 8 * SLICE;

/** Takes a stream's chunks one by one. */
export class Digester {
  readonly #hasher: Hasher;
  #length = 0;
  readonly #cost: number;

  constructor({ algorithm, chunkSize }: Scheme, onLeaf?: (hash: Uint8Array) => void) {
    this.#hasher = chunkSize
      ? new MerkleHasher(algorithm, chunkSize, onLeaf)
      : platform.createHasher(algorithm);
    this.#cost = BYTE_COST + (chunkSize ? LEAF_COST / chunkSize : 0);
  }

  update(bytes: Uint8Array): void {
    this.#hasher.update(bytes);
    this.#length += bytes.length;
  }

  digest(): Digest {
    return { hash: base64url.encode(this.#hasher.digest()), length: this.#length };
  }

  /** Passes the content on in small chunks, and takes each on its way. */
  async *through(content: Content): Chunks {
    for await (const chunk of pacedChunks(content, this.#cost)) {
      this.update(chunk);
      yield chunk;
    }
  }

  async digestAll(content: Content): Promise<Digest> {
    for await (const chunk of pacedChunks(content, this.#cost)) this.update(chunk);
    return this.digest();
  }
}

async function digestOfLarge(bytes: Uint8Array, { algorithm }: Scheme, mayChange: boolean): Promise<Digest> {
  await platform.nextTurn();
  // A copy would take as long as the hash.
  const hash = (!mayChange && platform.digestInSlices) || platform.digest;
  return { length: bytes.length, hash: await hash(algorithm, bytes) };
}

/** Set `mayChange` for bytes that a caller can still reach. Their digest is then of one instant. */
export function digestOf(content: Content, scheme: Scheme, mayChange = false): Awaitable<Digest> {
  if (!isWhole(content) || scheme.chunkSize) {
    return andThen(mayChange ? steady(content) : content, (own) => new Digester(scheme).digestAll(own));
  }
  const { length } = content;
  if (length > HASHED_AT_ONCE) return digestOfLarge(content, scheme, mayChange);
  return andThen(platform.digest(scheme.algorithm, content), (hash) => ({ hash, length }));
}

/** Python and Ruby pad base64url by default, and the value is the same. */
export const isSignedHash = (hash: string, { data_hash }: Claims): boolean =>
  data_hash === hash || data_hash === hash.padEnd(Math.ceil(hash.length / 4) * 4, '=');

export const isSigned = (digest: Digest, claims: Claims, scheme: Scheme): boolean =>
  isSignedHash(digest.hash, claims) && (scheme.length === undefined || digest.length === scheme.length);
