import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import * as base64url from 'jose/base64url';
import { ByteSink } from '../bytes/sink.ts';
import { encodeUtf8, unshared } from '../bytes/view.ts';
import type { Platform } from './contract.ts';

// WebCrypto has no synchronous or incremental digest.
const HASHES = { 'sha-256': sha256, 'sha-384': sha384, 'sha-512': sha512 } as const;

// Runtimes inflate a whole input chunk at once. DEFLATE grows at most 1,032-fold, so this caps each step at 1 MiB.
const COMPRESSED_SLICE = 1024;

// Held from the start, so that an app's fake timers cannot stall a request.
const schedule = setTimeout;
// A browser slows the timers of a hidden page to one a second, and not its scheduler.
const { scheduler } = globalThis as { scheduler?: { yield?(): Promise<void> } };

function inSlices(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream(
    {
      pull(controller) {
        if (offset >= bytes.length) return controller.close();
        controller.enqueue(unshared(bytes.subarray(offset, offset + COMPRESSED_SLICE)));
        offset += COMPRESSED_SLICE;
      },
    },
    { highWaterMark: 0 },
  );
}

export const platform: Platform = {
  createHasher: (algorithm) => HASHES[algorithm].create(),
  digest: async (algorithm, bytes) =>
    base64url.encode(new Uint8Array(await crypto.subtle.digest(algorithm.toUpperCase(), unshared(bytes)))),
  sha256Hex: (data) => bytesToHex(sha256(typeof data === 'string' ? encodeUtf8(data) : data)),
  decodeBase64url: (text) => base64url.decode(text),
  encodeBase64url: base64url.encode,
  quicken: (schema) => schema,
  // On Workers a request must not be woken by another.
  endOfTurn() {},
  nextTurn: () => scheduler?.yield?.() ?? new Promise((resolve) => schedule(resolve)),

  isUtf8(bytes) {
    try {
      new TextDecoder('utf-8', { fatal: true }).decode(bytes);
      return true;
    } catch {
      return false;
    }
  },

  signatureTest(jwk) {
    const algorithm = { name: jwk.kty === 'RSA' ? 'RSASSA-PKCS1-v1_5' : 'HMAC', hash: 'SHA-256' };
    // The key is kept, not its promise: on Workers a request must not await what another began.
    let key: CryptoKey | undefined;
    // jose's compactVerify would be a second reader of the token.
    return async (token) => {
      const dot = token.lastIndexOf('.');
      try {
        key ??= await crypto.subtle.importKey('jwk', jwk, algorithm, false, ['verify']);
        const signature = unshared(base64url.decode(token.slice(dot + 1)));
        return await crypto.subtle.verify(algorithm, key, signature, encodeUtf8(token.slice(0, dot)));
      } catch {
        return false;
      }
    };
  },

  async decompress(coding, bytes, maxSize) {
    // A few bytes of Brotli or zstd can grow to gigabytes in one step, which no Web API can cap.
    if (coding === 'br' || coding === 'zstd' || typeof DecompressionStream === 'undefined')
      return 'unsupported';
    const reader = inSlices(bytes).pipeThrough(new DecompressionStream(coding)).getReader();
    const sink = new ByteSink();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        sink.write(next.value);
        if (sink.length > maxSize) {
          reader.cancel().catch(() => {});
          return 'too_large';
        }
      }
    } catch {
      return 'corrupt';
    }
    return sink.bytes();
  },
};
