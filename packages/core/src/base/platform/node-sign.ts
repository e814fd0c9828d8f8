import { Buffer } from 'node:buffer';
import { createHmac, createPrivateKey, type JsonWebKey, sign } from 'node:crypto';
import { promisify } from 'node:util';
import type { Sign } from './contract.ts';
import { endOfTurn } from './node-turn.ts';

/** A larger key takes milliseconds, which is too long to keep the event loop. */
const LARGEST_QUICK_KEY = 2048;

const signInPool = promisify(sign);
let underWay = 0;

function rsaSigner(jwk: JsonWebKey): Sign {
  const key = createPrivateKey({ key: jwk, format: 'jwk' });
  const isQuick = key.asymmetricKeyDetails?.modulusLength === LARGEST_QUICK_KEY;
  // The trip to the thread pool costs a third of a signature, which pays only while several can be made at once.
  return async (bytes) => {
    underWay++;
    try {
      await endOfTurn();
      return isQuick && underWay === 1 ? sign('sha256', bytes, key) : await signInPool('sha256', bytes, key);
    } finally {
      underWay--;
    }
  };
}

function hmacSigner({ k = '' }: JsonWebKey): Sign {
  const secret = Buffer.from(k, 'base64url');
  return (bytes) => createHmac('sha256', secret).update(bytes).digest();
}

export const signer = (jwk: { kty?: string }): Sign =>
  jwk.kty === 'RSA' ? rsaSigner({ ...jwk }) : hmacSigner({ ...jwk });
