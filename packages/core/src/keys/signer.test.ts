import { constants, createPrivateKey, createPublicKey, sign } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { ID, key, setUp } from '../../test/fixtures.ts';
import { createIssuer, createKeyRegistry } from '../entries/index.ts';

const privateKey = createPrivateKey({ key, format: 'jwk' });
const publicKey = createPublicKey(privateKey).export({ type: 'spki', format: 'pem' });
const kms = async (bytes) => sign('sha256', bytes, privateKey);
const rsa = (name, hash) =>
  crypto.subtle.generateKey(
    { name, hash, modulusLength: 2048, publicExponent: Uint8Array.of(1, 0, 1) },
    false,
    ['sign', 'verify'],
  );

describe('a private key kept elsewhere', () => {
  it('signs through a function', async () => {
    const { outcome, token } = await setUp({ issuer: { key: kms, publicKey } });
    expect(await outcome(await token())).toBe('ALLOW');
  });

  it('signs through a CryptoKey that cannot be exported', async () => {
    const pair = await rsa('RSASSA-PKCS1-v1_5', 'SHA-256');
    const { outcome, token } = await setUp({ issuer: { key: pair.privateKey, publicKey: pair.publicKey } });
    expect(await outcome(await token())).toBe('ALLOW');
  });

  it('signs HS256 through a CryptoKey', async () => {
    const secret = new Uint8Array(32).fill(7);
    const hmac = await crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash: 'SHA-256' }, false, [
      'sign',
    ]);
    const { outcome, token } = await setUp({
      issuer: { key: hmac, kid: 'one' },
      trust: { secret, singleOrganisation: true },
    });
    expect(await outcome(await token())).toBe('ALLOW');
  });

  it("is told the kid of a registry's active key", async () => {
    const registry = createKeyRegistry();
    const { kid } = await registry.rotate(publicKey);
    const asked = [];
    const signer = (bytes, about) => asked.push(about.kid) && kms(bytes);
    const { outcome, token } = await setUp({ issuer: { key: signer, registry } });
    expect(await outcome(await token())).toBe('ALLOW');
    expect(asked).toEqual([kid]);
  });

  it.each([
    [
      'uses the wrong padding',
      (bytes) => sign('sha256', bytes, { key: privateKey, padding: constants.RSA_PKCS1_PSS_PADDING }),
      'does not match the public key',
    ],
    ['returns text', () => 'c2lnbmF0dXJl', 'as bytes'],
    ['stalls', () => new Promise(() => {}), 'No answer within 20 ms'],
  ])('gives no token if the signer %s', async (_, signer, fault) => {
    const { token } = await setUp({ issuer: { key: signer, publicKey, timeoutMs: 20 } });
    await expect(token()).rejects.toThrow(fault);
  });

  it('fails at start-up for the wrong kind of CryptoKey, or with no way to name it', async () => {
    const { privateKey: pss } = await rsa('RSA-PSS', 'SHA-256');
    expect(() => createIssuer({ id: ID, key: pss, kid: 'one' })).toThrow('RSASSA-PKCS1-v1_5');
    expect(() => createIssuer({ id: ID, key: kms })).toThrow('needs "publicKey", "registry" or "kid"');
  });
});

describe('a private key kept here', () => {
  it('signs alike whether tokens are asked for one by one or together', async () => {
    const { outcome, token } = await setUp();
    const tokens = [await token(), ...(await Promise.all([token(), token(), token()])), await token()];
    expect(await Promise.all(tokens.map((each) => outcome(each)))).toEqual(Array(5).fill('ALLOW'));
  });
});
