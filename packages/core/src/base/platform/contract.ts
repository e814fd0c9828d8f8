import type { $ZodType } from 'zod/v4/core';

export type HashAlgorithm = 'sha-256' | 'sha-384' | 'sha-512';
export type SigningAlgorithm = 'RS256' | 'HS256';
export type ContentCoding = 'gzip' | 'deflate' | 'br' | 'zstd';
export type Decompressed = Uint8Array | 'too_large' | 'corrupt' | 'unsupported';
export type Awaitable<T> = T | Promise<T>;
export type Sign = (bytes: Uint8Array) => Awaitable<Uint8Array>;

export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

export interface RsaPublicJwk {
  kty: 'RSA';
  n: string;
  e: string;
}

export interface SecretJwk {
  kty: 'oct';
  k: string;
}

/** The few things that Node's own modules do faster than Web APIs. An export condition picks one. */
export interface Platform {
  createHasher(algorithm: HashAlgorithm): Hasher;
  /** The digest in base64url. */
  digest(algorithm: HashAlgorithm, bytes: Uint8Array): Awaitable<string>;
  /** `digest` with turns for others, where that is as fast. The bytes must not change meanwhile. */
  digestInSlices?(algorithm: HashAlgorithm, bytes: Uint8Array): Promise<string>;
  /** Synchronous, so that no request waits on another to learn the head of an audit chain. */
  sha256Hex(data: string | Uint8Array): string;
  /** The text must already be known to be base64url. */
  decodeBase64url(text: string): Uint8Array;
  encodeBase64url(data: string | Uint8Array): string;
  /** Room that is not cleared, and may share its `buffer`. Write every byte, and keep it from users. */
  allocate?(length: number): Uint8Array;
  /** The same schema, compiled where the runtime allows generated code. */
  quicken(schema: $ZodType): $ZodType;
  isUtf8(bytes: Uint8Array): boolean;
  /** Returns a test of a compact JWS's signature, with the algorithm that the key's type fixes. */
  signatureTest(jwk: RsaPublicJwk | SecretJwk): (token: string) => Awaitable<boolean>;
  /** Signs with a private JWK or a secret one, where the runtime has a cheaper way than Web Crypto. */
  signer?(jwk: { kty?: string }): Sign;
  /**
   * Waits for the other requests that this turn of the event loop brings. They then take each step together,
   * with no system call between them to empty the CPU's caches, which saves about a third of their cost.
   */
  endOfTurn(): Awaitable<void>;
  /** Waits between two slices of long work, until whatever else is ready has run. */
  nextTurn(): Promise<void>;
  decompress(coding: ContentCoding, bytes: Uint8Array, maxSize: number): Promise<Decompressed>;
}
