import { Buffer, isUtf8 } from 'node:buffer';
import { createHash, createHmac, createPublicKey, createVerify, hash, timingSafeEqual } from 'node:crypto';
import { compile } from 'zod/mini';
import type { Platform, RsaPublicJwk, SecretJwk } from './contract.ts';
import { decompress } from './node-decompress.ts';
import { signer } from './node-sign.ts';
import { endOfTurn, nextTurn } from './node-turn.ts';

const HASH_NAMES = { 'sha-256': 'sha256', 'sha-384': 'sha384', 'sha-512': 'sha512' } as const;
const HASHED_IN_TURN = 1024 * 1024;

type SignedTextTest = (signed: string, signature: Buffer) => boolean;

function rsaTest(jwk: RsaPublicJwk): SignedTextTest {
  const key = createPublicKey({ key: { ...jwk }, format: 'jwk' });
  return (signed, signature) => createVerify('sha256').update(signed, 'latin1').verify(key, signature);
}

function hmacTest(jwk: SecretJwk): SignedTextTest {
  const secret = Buffer.from(jwk.k, 'base64url');
  return (signed, signature) => {
    const expected = createHmac('sha256', secret).update(signed, 'latin1').digest();
    return expected.length === signature.length && timingSafeEqual(expected, signature);
  };
}

export const platform: Platform = {
  createHasher: (algorithm) => createHash(HASH_NAMES[algorithm]),
  digest: (algorithm, bytes) => hash(HASH_NAMES[algorithm], bytes, 'base64url'),
  sha256Hex: (data) => hash('sha256', data, 'hex'),
  decodeBase64url: (text) => Buffer.from(text, 'base64url'),
  encodeBase64url: (data) => Buffer.from(data).toString('base64url'),
  allocate: (length) => Buffer.allocUnsafe(length),
  quicken: (schema) => compile(schema),
  isUtf8,
  endOfTurn,
  nextTurn,
  decompress,
  signer,

  async digestInSlices(algorithm, bytes) {
    const hasher = createHash(HASH_NAMES[algorithm]);
    for (let at = 0; at < bytes.length; at += HASHED_IN_TURN) {
      if (at > 0) await platform.nextTurn();
      hasher.update(bytes.subarray(at, at + HASHED_IN_TURN));
    }
    return hasher.digest('base64url');
  },

  signatureTest(jwk) {
    const test = jwk.kty === 'RSA' ? rsaTest(jwk) : hmacTest(jwk);
    return (token) => {
      const dot = token.lastIndexOf('.');
      return test(token.slice(0, dot), Buffer.from(token.slice(dot + 1), 'base64url'));
    };
  },
};
