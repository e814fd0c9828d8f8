import { type CryptoKey, exportJWK, importJWK } from 'jose';
import { platform } from '#platform';
import { asBytes, encodeUtf8, tagOf, unshared } from '../base/bytes/view.ts';
import { OptionError } from '../base/options/error.ts';
import type { Awaitable, SigningAlgorithm } from '../base/platform/contract.ts';
import { withDeadline } from '../base/time/deadline.ts';
import { type Jwks, type TrustedKey, trustedKey } from './key-set.ts';
import {
  type Jwk,
  type Key,
  type KeyInput,
  naming,
  parseKey,
  parseSecret,
  publicJwk,
  thumbprint,
} from './parse.ts';
import { activeKey, HELD_KEYS, type KeyRegistry, type OpenRegistry } from './registry.ts';

/** Signs with RSASSA-PKCS1-v1_5 and SHA-256 wherever the private key is kept. `bytes` is not yet hashed. */
export type SignFunction = (bytes: Uint8Array, key: { kid: string }) => Awaitable<Uint8Array | ArrayBuffer>;

export interface SigningOptions {
  /** The private key. A `CryptoKey` or a function also needs `publicKey`, `registry` or `kid`. */
  key?: KeyInput | CryptoKey | SignFunction;
  /** An HS256 secret of 32 bytes or more, in place of `key`. */
  secret?: string | Uint8Array;
  /** States that the secret stays inside one organisation, as its verifiers must. */
  singleOrganisation?: true;
  /** Signs with the registry's active key, whichever that is at the time. */
  registry?: KeyRegistry;
  /** The public half of a `CryptoKey` or a function's key. */
  publicKey?: KeyInput | CryptoKey;
  /** By default the key's own, or its RFC 7638 thumbprint. */
  kid?: string;
}

export interface Signer {
  /** A compact JWS. `header` gets `alg` and `kid`. */
  sign(header: Record<string, string>, payload: string): Promise<{ token: string; kid: string }>;
  jwks(): Promise<Jwks>;
}

const WEB_CRYPTO = { RS256: 'RSASSA-PKCS1-v1_5', HS256: 'HMAC' } as const;

const isCryptoKey = (value: unknown): value is CryptoKey => tagOf(value) === 'CryptoKey';
const wrong = (advice: string, path?: string): OptionError =>
  new OptionError('createIssuer', `${advice}.`, { path });

function algorithmOf(key: CryptoKey): SigningAlgorithm {
  const {
    name,
    hash,
    modulusLength = 0,
    length = 0,
  } = key.algorithm as Partial<RsaHashedKeyAlgorithm & HmacKeyAlgorithm>;
  if (hash?.name === 'SHA-256' && key.usages.includes('sign')) {
    if (name === WEB_CRYPTO.RS256 && modulusLength >= 2048) return 'RS256';
    if (name === WEB_CRYPTO.HS256 && length >= 256) return 'HS256';
  }
  throw wrong(
    'must sign with SHA-256, as RSASSA-PKCS1-v1_5 of 2048 bits or more, or HMAC of 256 bits or more',
    'key',
  );
}

const signWith =
  (key: CryptoKey): SignFunction =>
  (bytes) =>
    crypto.subtle.sign(key.algorithm.name, key, unshared(bytes));

function webSigner(jwk: Jwk): SignFunction {
  // The key is kept, not its promise: on Workers a request must not await what another began.
  let imported: CryptoKey | undefined;
  return async (bytes, about) => {
    imported ??=
      jwk.kty === 'RSA'
        ? ((await importJWK(jwk, 'RS256')) as CryptoKey)
        : await crypto.subtle.importKey('jwk', jwk, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
    return signWith(imported)(bytes, about);
  };
}

/** The key that signs now. `key` is what is known of it here, which may be its public half or nothing. */
type Current = () => Awaitable<{ kid: string; key: Key | undefined }>;

function fromRegistry(registry: OpenRegistry): Current {
  return () => {
    const active = activeKey(registry[HELD_KEYS]);
    if (!active) throw new TypeError('The key registry has no active key. Call rotate() to make one.');
    return { kid: active.entry.kid, key: active.key };
  };
}

function fixed(key: Key | undefined, given: string | undefined): Current {
  const kid = given ?? key?.kid ?? (key && thumbprint(key.verifying));
  if (!kid) throw wrong('a CryptoKey or a signer function needs "publicKey", "registry" or "kid" beside it');
  return () => ({ kid, key });
}

function currentKey({ key, secret, registry, publicKey, kid }: SigningOptions, isExternal: boolean): Current {
  if (registry) {
    if ((key !== undefined && !isExternal) || secret || publicKey || kid) {
      throw wrong('supplies the key and its kid. Add a key to it with rotate(key)', 'registry');
    }
    return fromRegistry(registry as OpenRegistry);
  }
  if (secret !== undefined && key !== undefined) throw wrong('pass "key" or "secret", not both');
  if (secret !== undefined)
    return fixed(
      naming('createIssuer', { path: 'secret' }, () => parseSecret(secret)),
      kid,
    );
  if (!isExternal) {
    if (key === undefined)
      throw wrong('is missing. Pass a private key, such as one from generateKey()', 'key');
    const parsed = naming('createIssuer', { path: 'key' }, () => parseKey(key));
    if (!parsed.signing) throw wrong('is a public key, where a private one is expected', 'key');
    return fixed(parsed, kid);
  }
  const withPublicHalf = (half: unknown): Current =>
    fixed(
      half === undefined ? undefined : naming('createIssuer', { path: 'publicKey' }, () => parseKey(half)),
      kid,
    );
  if (!isCryptoKey(publicKey)) return withPublicHalf(publicKey);
  let exported: Current | undefined;
  return async () => {
    exported ??= withPublicHalf(await exportJWK(publicKey));
    return exported();
  };
}

export function createSigner(options: SigningOptions, timeoutMs: number): Signer {
  const { key: given, registry } = options;
  const externalAlgorithm = isCryptoKey(given) ? algorithmOf(given) : 'RS256';
  const external = isCryptoKey(given) ? signWith(given) : typeof given === 'function' ? given : undefined;
  const current = currentKey(options, external !== undefined);
  const localSigners = new WeakMap<Key, SignFunction>();
  const publicHalves = new WeakMap<Key, TrustedKey>();

  function signerFor(key: Key | undefined): SignFunction {
    if (!key?.signing) {
      if (external) return external;
      throw new TypeError(
        'The registry has only the public half of its active key. Pass a signer function as "key".',
      );
    }
    if (!localSigners.has(key)) localSigners.set(key, (platform.signer ?? webSigner)(key.signing));
    return localSigners.get(key) as SignFunction;
  }

  /** A KMS set to the wrong key or padding would otherwise show only as refusals at another organisation. */
  async function checkExternal(token: string, key: Key): Promise<void> {
    if (!publicHalves.has(key)) publicHalves.set(key, trustedKey(key));
    if (await publicHalves.get(key)?.verify(token)) return;
    throw new TypeError(
      'The signature does not match the public key. Sign with that key, RSASSA-PKCS1-v1_5 and SHA-256.',
    );
  }

  return {
    async sign(header, payload) {
      const { kid, key } = await current();
      const alg = key?.algorithm ?? externalAlgorithm;
      const parts = [JSON.stringify({ alg, kid, ...header }), payload];
      const signed = parts.map(platform.encodeBase64url).join('.');
      const signature = asBytes(
        await withDeadline(timeoutMs, () => signerFor(key)(encodeUtf8(signed), { kid })),
      );
      if (!signature?.length) throw new TypeError('The signer function must return the signature as bytes.');
      const token = `${signed}.${platform.encodeBase64url(signature)}`;
      if (key && !key.signing) await checkExternal(token, key);
      return { token, kid };
    },

    async jwks() {
      if (registry) return registry.jwks();
      const { kid, key } = await current();
      if (!key && externalAlgorithm === 'RS256')
        throw new OptionError('jwks', 'give createIssuer the "publicKey" to publish.');
      return { keys: key?.verifying.kty === 'RSA' ? [publicJwk(key.verifying, kid)] : [] };
    },
  };
}
