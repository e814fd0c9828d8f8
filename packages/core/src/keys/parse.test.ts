import { createPrivateKey, createPublicKey, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { calculateJwkThumbprint } from 'jose';
import { describe, expect, it } from 'vitest';
import { ID, key, SEED, setUp } from '../../test/fixtures.ts';
import {
  createIssuer,
  createKeyRegistry,
  createVerifier,
  generateKey,
  memoryStore,
} from '../entries/index.ts';
import { parseKey } from './parse.ts';

const privateKey = createPrivateKey({ key, format: 'jwk' });
const publicKey = createPublicKey(privateKey);
const pem = (half, type, more) => half.export({ type, format: 'pem', ...more });
const publicJwk = publicKey.export({ format: 'jwk' });
const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const short = generateKeyPairSync('rsa', { modulusLength: 2047 });
const trusting = (trust) => () =>
  createVerifier({ issuers: { [ID]: trust }, region: 'GB', store: memoryStore() });

const SPELLINGS = {
  'as it is': (text) => text,
  'with literal \\n': (text) => text.replaceAll('\n', '\\n'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'in quotes': (text) => `"${text.replaceAll('\n', '\\n')}"`,
  'with no line breaks': (text) => text.replaceAll('\n', ''),
  'with spaces for line breaks': (text) => text.replaceAll('\n', ' '),
  "as a file's bytes": (text) => Buffer.from(`\uFEFF${text}`),
  'as a UTF-16 file': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
};

describe.each(Object.entries(SPELLINGS))('a PEM %s', (_, spell) => {
  it.each([
    ['pkcs8', 'spki'],
    ['pkcs1', 'pkcs1'],
  ])('signs as %s and verifies as %s', async (privateType, publicType) => {
    const { outcome, token } = await setUp({
      issuer: { key: spell(pem(privateKey, privateType)) },
      trust: { key: spell(pem(publicKey, publicType)) },
    });
    expect(await outcome(await token())).toBe('ALLOW');
  });

  it('loads from a certificate', () => {
    const certificate = readFileSync(new URL('../../test/certificate.crt', import.meta.url), 'utf8');
    expect(parseKey(spell(certificate)).verifying).toEqual(
      new X509Certificate(certificate).publicKey.export({ format: 'jwk' }),
    );
  });
});

describe('keys', () => {
  it('load from a bundle that has certificates before the private key', () => {
    const certificate = readFileSync(new URL('../../test/certificate.crt', import.meta.url), 'utf8');
    const bundle = `Bag Attributes\n${certificate}${certificate}${pem(privateKey, 'pkcs8')}`;
    expect(parseKey(bundle).signing).toMatchObject({ n: key.n, d: key.d });
    expect(() => parseKey(bundle.slice(0, -40))).toThrow('damaged PEM');
  });

  const der = privateKey.export({ type: 'pkcs8', format: 'der' });
  it.each([
    ['DER', der, 'openssl pkey -inform DER'],
    ['DER read as text', der.toString(), 'openssl pkey -inform DER'],
    ['short DER', ec.publicKey.export({ type: 'spki', format: 'der' }), '-pubin'],
    ['bare base64', der.toString('base64'), 'BEGIN and END'],
    ['base64 twice', btoa(pem(privateKey, 'pkcs8')), 'Decode it'],
    ['OpenSSH', pem(privateKey, 'pkcs8').replaceAll('PRIVATE', 'OPENSSH PRIVATE'), 'ssh-keygen'],
  ])('in %s say how to convert them', (_, given, expected) => {
    expect(() => createIssuer({ id: ID, key: given })).toThrow(expected);
  });

  it.each([
    ['text', (value) => JSON.stringify(value)],
    ['text in single quotes', (value) => `'${JSON.stringify(value)}'`],
    ['text in a Markdown fence', (value) => `\`\`\`json\n${JSON.stringify(value)}\n\`\`\`\n`],
    ['text encoded twice', (value) => JSON.stringify(JSON.stringify(value))],
  ])('load from JWK and key set %s', async (_, spell) => {
    const { outcome, token } = await setUp({
      issuer: { key: spell(key) },
      trust: { jwks: spell({ keys: [{ ...publicJwk, kid: key.kid }] }) },
    });
    expect(await outcome(await token())).toBe('ALLOW');
  });

  it('are named by their RFC 7638 thumbprint, and published without private members', async () => {
    expect(key.kid).toBe(await calculateJwkThumbprint(publicJwk));
    const jwks = await createIssuer({ id: ID, key: pem(privateKey, 'pkcs8') }).jwks();
    expect(jwks).toEqual({ keys: [{ ...publicJwk, kid: key.kid, alg: 'RS256', use: 'sig' }] });
  });

  it('never publish a secret', async () => {
    expect(await createIssuer({ id: ID, key: await generateKey({ alg: 'HS256' }) }).jwks()).toEqual({
      keys: [],
    });
  });

  it('work beside the unusable entries of a set, which do not', async () => {
    const secret = await generateKey({ alg: 'HS256', kid: 'secret' });
    const keys = [
      null,
      'key',
      ec.publicKey.export({ format: 'jwk' }),
      { kty: 'RSA', n: '!' },
      secret,
      { ...publicJwk, kid: 'enc', use: 'enc' },
    ];
    const { outcome, token } = await setUp({
      trust: { jwks: { keys: [...keys, { ...publicJwk, kid: key.kid }] } },
    });
    expect(await outcome(await token())).toBe('ALLOW');
    for (const other of [{ key: secret }, { kid: 'enc' }]) {
      expect(await outcome(await (await setUp({ issuer: other, trust: { key } })).token())).toBe(
        'key_unknown',
      );
    }
  });

  it('answer only to their own kid, if they have one', async () => {
    const pinned = await setUp({ trust: { key: publicJwk, kid: 'other' } });
    expect(await pinned.outcome(await pinned.token())).toBe('key_unknown');
    const revoked = await setUp({ trust: { key: publicJwk, revokedKids: [key.kid] } });
    expect(await revoked.outcome(await revoked.token())).toBe('key_revoked');
  });

  const secret = 'correct horse battery staple 1234';
  it.each([
    ['an EC PEM', trusting({ key: pem(ec.publicKey, 'spki') }), 'must be an RSA key'],
    [
      'an EC JWK',
      () => createIssuer({ id: ID, key: ec.privateKey.export({ format: 'jwk' }) }),
      'must be an RSA key',
    ],
    ['a short RSA key', trusting({ key: pem(short.publicKey, 'spki') }), '2048'],
    ['an exponent of 1', trusting({ key: { ...publicJwk, e: 'AQ' } }), 'unsafe RSA exponent'],
    ['a key for another algorithm', trusting({ key: { ...publicJwk, alg: 'PS256' } }), 'RS256 signatures'],
    [
      'a public key to sign with',
      () => createIssuer({ id: ID, key: pem(publicKey, 'spki') }),
      'private one is expected',
    ],
    [
      'an encrypted key',
      () =>
        createIssuer({ id: ID, key: pem(privateKey, 'pkcs8', { cipher: 'aes-128-cbc', passphrase: 'a' }) }),
      'encrypted',
    ],
    [
      'a cut PEM',
      () => createIssuer({ id: ID, key: pem(privateKey, 'pkcs8').replace(/\n.{64}\n/, '\n') }),
      'damaged PEM',
    ],
    [
      'cut JSON',
      () => createIssuer({ id: ID, key: JSON.stringify(key).slice(0, -9) }),
      'neither valid JSON nor PEM',
    ],
    ['an empty file', trusting({ key: Buffer.from('\n') }), 'is empty'],
    ['a comment', trusting({ key: `// ours\n${JSON.stringify(publicJwk)}` }), 'before its JSON'],
    ['an unset variable', trusting({ key: undefined }), '"key" is missing'],
    [
      'a key that was not awaited',
      () => createIssuer({ id: ID, key: Promise.resolve(key) }),
      'must be an RSA key as a JWK',
    ],
    ['a secret as a key', trusting({ key: secret }), 'must be an RSA key'],
    ['a set as a key', trusting({ key: { keys: [publicJwk] } }), 'is a key set'],
    [
      'a registry as a key',
      () => createIssuer({ id: ID, key: createKeyRegistry().save() }),
      'registry: createKeyRegistry(',
    ],
    ['a registry as a set', trusting({ jwks: createKeyRegistry().save() }), 'pctkit keys jwks'],
    ['a set with nothing usable', trusting({ jwks: { keys: [] } }), 'no usable key'],
    ['a short secret', trusting({ secret: secret.slice(2), singleOrganisation: true }), '32 bytes'],
    ['a secret between organisations', trusting({ secret }), 'singleOrganisation: true'],
    [
      'a secret JWK between organisations',
      trusting({ key: { kty: 'oct', k: 'A'.repeat(43) } }),
      'singleOrganisation: true',
    ],
    [
      'a public key as a secret',
      trusting({ secret: pem(publicKey, 'spki'), singleOrganisation: true }),
      'not a secret',
    ],
    ['two sources', trusting({ key, secret }), 'exactly one of'],
    ['plain http', trusting({ jwksUrl: 'http://clinic.example/jwks.json' }), 'https URL'],
    [
      'a host that only looks like loopback',
      trusting({ jwksUrl: 'http://127.0.0.1.clinic.example/' }),
      'https URL',
    ],
  ])('fail at start-up for %s, without showing the value', (_, make, expected) => {
    expect(make).toThrow(expected);
    expect(make).not.toThrow(/[\w+/-]{30}|horse/);
  });

  it('load or get a named refusal, however they are damaged', async () => {
    const texts = [
      pem(privateKey, 'pkcs8'),
      pem(privateKey, 'pkcs1'),
      pem(publicKey, 'spki'),
      JSON.stringify(key),
    ];
    const property = fc.property(
      fc.constantFrom(...texts),
      fc.nat(),
      fc.nat(8),
      fc.string({ maxLength: 8 }),
      (text, place, removed, added) => {
        const at = place % (place % 2 ? text.length : 120);
        try {
          return parseKey(text.slice(0, at) + added + text.slice(at + removed)).algorithm === 'RS256';
        } catch (error) {
          return error instanceof TypeError && /^(is|must|has) /.test(error.message);
        }
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 1000 });
  });
});
