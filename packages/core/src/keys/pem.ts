import type { JWK } from 'jose';
import * as base64url from 'jose/base64url';

// jose's importers are asynchronous and do not read PKCS#1, yet a wrong key must fail at start-up.

const INTEGER = 0x02;
const BIT_STRING = 0x03;
const OCTET_STRING = 0x04;
const SEQUENCE = 0x30;
const RSA_ENCRYPTION = '42,134,72,134,247,13,1,1,1';
const PEM_BLOCK = /-----BEGIN ([A-Z\d ]+)-----([^-]*)-----END \1-----/g;

interface Element {
  tag: number;
  content: Uint8Array;
}

function elements(der: Uint8Array): Element[] {
  const found: Element[] = [];
  for (let at = 0; at < der.length; ) {
    const tag = der[at++] as number;
    let length = der[at++] ?? Number.NaN;
    if (length > 0x7f) {
      const digits = der.subarray(at, at + length - 0x80);
      at += digits.length;
      length = digits.reduce((sum, digit) => sum * 256 + digit, 0);
    }
    if (!(at + length <= der.length)) throw new RangeError('Truncated DER');
    found.push({ tag, content: der.subarray(at, at + length) });
    at += length;
  }
  return found;
}

function contentOf(element: Element | undefined, tag: number): Uint8Array {
  if (element?.tag !== tag) throw new RangeError('Unexpected DER');
  return element.content;
}

const fieldsOf = (element: Element | undefined): Element[] => elements(contentOf(element, SEQUENCE));
const topFields = (der: Uint8Array): Element[] => fieldsOf(elements(der)[0]);
const isRsa = (algorithm: Element | undefined): boolean =>
  fieldsOf(algorithm)[0]?.content.join() === RSA_ENCRYPTION;

function rsaJwk(fields: Element[], names: string[]): JWK {
  const members = names.map((name, at) => {
    const integer = contentOf(fields[at], INTEGER);
    return [name, base64url.encode(integer[0] === 0 ? integer.subarray(1) : integer)];
  });
  return { kty: 'RSA', ...Object.fromEntries(members) };
}

const pkcs1Public = (der: Uint8Array): JWK => rsaJwk(topFields(der), ['n', 'e']);
const pkcs1Private = (der: Uint8Array): JWK =>
  rsaJwk(topFields(der).slice(1), ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi']);
const spki = ([algorithm, key]: Element[]): JWK =>
  isRsa(algorithm) ? pkcs1Public(contentOf(key, BIT_STRING).subarray(1)) : {};

const READERS: Record<string, (der: Uint8Array) => JWK> = {
  'RSA PUBLIC KEY': pkcs1Public,
  'RSA PRIVATE KEY': pkcs1Private,
  'PUBLIC KEY': (der) => spki(topFields(der)),
  'PRIVATE KEY': (der) => {
    const [, algorithm, key] = topFields(der);
    return isRsa(algorithm) ? pkcs1Private(contentOf(key, OCTET_STRING)) : {};
  },
  CERTIFICATE: (der) => {
    // RFC 5280 §4.1: the key is the fifth SEQUENCE, after the algorithm, issuer, validity and subject.
    const sequences = fieldsOf(topFields(der)[0]).filter(({ tag }) => tag === SEQUENCE);
    return spki(fieldsOf(sequences[4]));
  },
};

/** A bundle may put certificates or parameters first. Its private key counts, or else its first public one. */
function keyBlock(text: string): string[] {
  const blocks = [...text.matchAll(PEM_BLOCK)];
  if (text.includes('PRIVATE KEY-----'))
    return blocks.find(([, label]) => label?.endsWith('PRIVATE KEY')) ?? [];
  return blocks.find(([, label = '']) => label in READERS) ?? blocks[0] ?? [];
}

/** The RSA key in a PEM, however its line breaks were mangled. Any other kind of key gives an empty JWK. */
export function pemToJwk(text: string): JWK {
  if (text.includes('ENCRYPTED')) throw new TypeError('is encrypted. Decrypt it first, as with openssl pkey');
  const [, label = '', body = ''] = keyBlock(text.replace(/\\+[rn]/g, '\n'));
  try {
    if (!label) throw new RangeError('No PEM block');
    const der = Uint8Array.from(atob(body.replace(/\s/g, '')), (character) => character.charCodeAt(0));
    return READERS[label]?.(der) ?? {};
  } catch {
    throw new TypeError('is a damaged PEM. Copy it again, from BEGIN to END');
  }
}
