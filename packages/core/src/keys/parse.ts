import type { JWK } from 'jose';
import * as base64url from 'jose/base64url';
import { platform } from '#platform';
import { decodeText } from '../base/bytes/text.ts';
import { asBytes, decodeUtf8, encodeUtf8 } from '../base/bytes/view.ts';
import { isObject } from '../base/json/canonical-value.ts';
import { OptionError, type OptionPlace } from '../base/options/error.ts';
import type { RsaPublicJwk, SecretJwk, SigningAlgorithm } from '../base/platform/contract.ts';
import { conversionFor } from './foreign.ts';
import { pemToJwk } from './pem.ts';

/** A JSON Web Key. */
export type Jwk = JWK;

/** A JWK, its JSON text, or a PEM: SPKI, PKCS#8, PKCS#1 or a certificate. Text may come as a file's bytes. */
export type KeyInput = Jwk | string | Uint8Array;

export interface Key {
  algorithm: SigningAlgorithm;
  kid: string | undefined;
  /** What checks a signature: the public half, or the secret. */
  verifying: RsaPublicJwk | SecretJwk;
  /** What makes one, if it was given. */
  signing: Jwk | undefined;
}

export const REGISTRY_FORMAT = 'pctkit-key-registry';

const LEAST_RSA_BITS = 2048;
const MOST_RSA_BITS = 16_384;
const LEAST_SECRET_BYTES = 32;
const PRIVATE_MEMBERS = ['d', 'p', 'q', 'dp', 'dq', 'qi'] as const;

/** Runs `read`, and puts the option's name before its complaint. No complaint holds the key's value. */
export function naming<T>(caller: string, place: OptionPlace, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new OptionError(caller, `${(error as Error).message}.`, place);
  }
}

function memberBytes(value: unknown): Uint8Array {
  const text =
    typeof value === 'string' ? value.replace(/=+$/, '').replaceAll('+', '-').replaceAll('/', '_') : '';
  if (!/^[\w-]+$/.test(text) || text.length % 4 === 1) throw new TypeError('is a damaged JWK. Copy it again');
  return platform.decodeBase64url(text);
}

function integerBytes(value: unknown): Uint8Array {
  const bytes = memberBytes(value);
  const first = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(first === -1 ? bytes.length : first);
}

function rsaKey(jwk: Jwk): Omit<Key, 'kid'> {
  const [modulus, exponent] = [integerBytes(jwk.n), integerBytes(jwk.e)];
  const bits = modulus.length * 8 - (Math.clz32(modulus[0] ?? 0) - 24);
  if (bits < LEAST_RSA_BITS || bits > MOST_RSA_BITS)
    throw new TypeError('must be an RSA key of 2048 to 16384 bits');
  // With an exponent of 1, anyone could sign.
  const isOddAboveOne = (exponent.at(-1) ?? 0) % 2 === 1 && (exponent.length > 1 || exponent[0] !== 1);
  if (!isOddAboveOne || exponent.length > 4) throw new TypeError('has an unsafe RSA exponent. Use 65537');
  const verifying = { kty: 'RSA', n: base64url.encode(modulus), e: base64url.encode(exponent) } as const;
  const privateMembers = (): Jwk =>
    Object.fromEntries(PRIVATE_MEMBERS.map((name) => [name, base64url.encode(memberBytes(jwk[name]))]));
  return {
    algorithm: 'RS256',
    verifying,
    signing: jwk.d === undefined ? undefined : { ...verifying, ...privateMembers() },
  };
}

export function parseSecret(secret: unknown): Key {
  const bytes = typeof secret === 'string' ? encodeUtf8(secret) : asBytes(secret);
  if (!bytes || bytes.length < LEAST_SECRET_BYTES)
    throw new TypeError('must be a secret of 32 bytes or more');
  // A public key is no secret: whoever has it could sign.
  if (/-----BEGIN |"kty"/.test(decodeUtf8(bytes)))
    throw new TypeError('is a PEM or JWK, not a secret. Pass it as "key"');
  const jwk = { kty: 'oct', k: base64url.encode(bytes) } as const;
  return { algorithm: 'HS256', kid: undefined, verifying: jwk, signing: jwk };
}

/** Reads JSON or PEM text as it survives a file, a shell or an environment variable. */
export function fromText(input: unknown): unknown {
  const bytes = asBytes(input);
  if (!bytes && typeof input !== 'string') return input;
  let text: string;
  try {
    text = (bytes ? decodeText(bytes) : (input as string))
      .trim()
      .replace(/^```\w*\s(.*)```$/s, '$1')
      .replace(/^(['"`])(.*)\1$/s, '$2')
      .trim();
    if (text.startsWith('{')) return JSON.parse(/^\{\s*\\"/.test(text) ? JSON.parse(`"${text}"`) : text);
  } catch {
    throw new TypeError('is neither valid JSON nor PEM text. Copy it again');
  }
  if (text === '') throw new TypeError('is empty. Check the file or variable that it comes from');
  if (text.endsWith('}') && !text.includes('-----BEGIN '))
    throw new TypeError('has a comment or other text before its JSON. Remove that');
  return text;
}

export function parseKey(input: unknown): Key {
  const conversion = conversionFor(input);
  if (conversion) throw new TypeError(conversion);
  const value = fromText(input);
  const jwk = (typeof value === 'string' && value.includes('-----BEGIN ') ? pemToJwk(value) : value) as Jwk;
  if (!isObject(jwk as unknown)) throw new TypeError('must be an RSA key as a JWK or a PEM');
  if (Object(jwk).format === REGISTRY_FORMAT)
    throw new TypeError('is a key registry. In its place write registry: createKeyRegistry({ saved: text })');
  if ('keys' in jwk) throw new TypeError('is a key set, where one key is expected');
  if (jwk.kty !== 'RSA' && jwk.kty !== 'oct')
    throw new TypeError(
      'must be an RSA key: PCT signs with RS256 or HS256. In a JWK, "kty" is exactly "RSA"',
    );
  if (jwk.kid !== undefined && (typeof jwk.kid !== 'string' || jwk.kid === ''))
    throw new TypeError('has a bad "kid"');

  const key = jwk.kty === 'RSA' ? rsaKey(jwk) : parseSecret(memberBytes(jwk.k));
  // Web Crypto exports an empty list for a public key that was given no usages.
  const operations = Array.isArray(jwk.key_ops) && jwk.key_ops.length > 0 ? jwk.key_ops : ['verify'];
  const isForSigning =
    (jwk.use ?? 'sig') === 'sig' && (operations.includes('verify') || operations.includes('sign'));
  if (!isForSigning || (jwk.alg ?? key.algorithm) !== key.algorithm) {
    throw new TypeError(`must be a key for ${key.algorithm} signatures, by its "use", "key_ops" and "alg"`);
  }
  return { ...key, kid: jwk.kid };
}

/** RFC 7638, computed here because jose's is asynchronous. */
export function thumbprint(jwk: RsaPublicJwk | SecretJwk): string {
  const members = jwk.kty === 'RSA' ? { e: jwk.e, kty: jwk.kty, n: jwk.n } : { k: jwk.k, kty: jwk.kty };
  const hasher = platform.createHasher('sha-256');
  hasher.update(encodeUtf8(JSON.stringify(members)));
  return base64url.encode(hasher.digest());
}

export const publicJwk = (jwk: RsaPublicJwk, kid: string): Jwk => ({ ...jwk, kid, alg: 'RS256', use: 'sig' });
