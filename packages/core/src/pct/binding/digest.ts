import * as base64url from 'jose/base64url';
import { platform } from '#platform';
import type { Awaitable, HashAlgorithm, Hasher } from '../../base/platform/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { Claims } from '../claims/types.ts';
import { type Content, chunksOf, isWhole } from './data.ts';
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

/** Takes a stream's chunks one by one. */
export class Digester {
  readonly #hasher: Hasher;
  #length = 0;

  constructor({ algorithm, chunkSize }: Scheme, onLeaf?: (hash: Uint8Array) => void) {
    this.#hasher = chunkSize
      ? new MerkleHasher(algorithm, chunkSize, onLeaf)
      : platform.createHasher(algorithm);
  }

  update(bytes: Uint8Array): void {
    this.#hasher.update(bytes);
    this.#length += bytes.length;
  }

  digest(): Digest {
    return { hash: base64url.encode(this.#hasher.digest()), length: this.#length };
  }

  async digestAll(content: Content): Promise<Digest> {
    for await (const chunk of chunksOf(content)) this.update(chunk);
    return this.digest();
  }
}

export function digestOf(content: Content, scheme: Scheme): Awaitable<Digest> {
  if (!isWhole(content) || scheme.chunkSize) return new Digester(scheme).digestAll(content);
  const { length } = content;
  const hash = platform.digest(scheme.algorithm, content);
  return typeof hash === 'string' ? { hash, length } : hash.then((value) => ({ hash: value, length }));
}

/** Python and Ruby pad base64url by default, and the value is the same. */
export const isSignedHash = (hash: string, { data_hash }: Claims): boolean =>
  data_hash === hash || data_hash === hash.padEnd(Math.ceil(hash.length / 4) * 4, '=');

export const isSigned = (digest: Digest, claims: Claims, scheme: Scheme): boolean =>
  isSignedHash(digest.hash, claims) && (scheme.length === undefined || digest.length === scheme.length);
