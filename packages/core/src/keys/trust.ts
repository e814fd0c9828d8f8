import * as z from 'zod/mini';
import { isTrustworthyUrl } from '../http/fetch-document.ts';
import { aCount, aFunction, aText, checkOptions } from '../options/check.ts';
import type { Clock } from '../time/clock.ts';
import { aRegistry, HELD_KEYS, type OpenRegistry } from './held.ts';
import { type Jwks, type KeySource, lookUp, parseKeySet, type TrustedKey, trustedKey } from './key-set.ts';
import { type Key, type KeyInput, naming, parseKey, parseSecret } from './parse.ts';
import type { KeyRegistry } from './registry.ts';
import { type RemoteKeys, remoteKeys } from './remote.ts';

/** Where one issuer's keys come from. A lone key with no `kid` answers to any. */
export type IssuerTrust = (
  | { jwks: Jwks | string | Uint8Array }
  | RemoteKeys
  | { registry: KeyRegistry }
  | { key: KeyInput; kid?: string; singleOrganisation?: true }
  | { secret: string | Uint8Array; kid?: string; singleOrganisation: true }
) & {
  /** Keys to refuse, whatever their source says. */
  revokedKids?: readonly string[];
};

const given = z.custom((value) => value !== undefined, 'must be set');
const loneKey = { kid: z.optional(aText), singleOrganisation: z.optional(z.boolean()) };
const duration = z.optional(aCount);
const source = (shape: z.core.$ZodLooseShape): z.ZodMiniType =>
  z.strictObject({ ...shape, revokedKids: z.optional(z.array(aText)) });

const SOURCES = {
  jwks: source({ jwks: given }),
  jwksUrl: source({
    jwksUrl: z.custom((url) => isTrustworthyUrl(String(url)), 'must be an https URL, or http on loopback'),
    fetch: z.optional(aFunction),
    maxAgeMs: duration,
    cooldownMs: duration,
    maxOutageMs: duration,
  }),
  registry: source({ registry: aRegistry }),
  key: source({ key: given, ...loneKey }),
  secret: source({ secret: given, ...loneKey }),
};

function fixedSet(jwks: unknown): KeySource {
  const set = parseKeySet(jwks);
  if (set.keys.size + set.revoked.size === 0)
    throw new TypeError('has no usable key. It needs an RSA key of 2048 bits or more');
  return (kid) => lookUp(set, kid);
}

function liveRegistry(registry: OpenRegistry): KeySource {
  const imported = new Map<string, TrustedKey>();
  return (kid) => {
    const held = registry[HELD_KEYS].get(kid);
    if (!held) return 'key_unknown';
    if (held.entry.status === 'revoked') return 'key_revoked';
    const key = imported.get(kid) ?? trustedKey(held.key);
    imported.set(kid, key);
    return key;
  };
}

function oneKey(key: Key, options: { kid?: string; singleOrganisation?: true }): KeySource {
  if (key.algorithm === 'HS256' && options.singleOrganisation !== true) {
    throw new TypeError(
      'is a shared secret, which PCT allows only inside one organisation. Add singleOrganisation: true',
    );
  }
  const only = options.kid ?? key.kid;
  const trusted = trustedKey(key);
  return (kid) => (only === undefined || kid === only ? trusted : 'key_unknown');
}

function sourceOf(where: string, trust: IssuerTrust, clock: Clock, timeoutMs: number): KeySource {
  if ('jwksUrl' in trust) return remoteKeys(trust, clock, timeoutMs);
  if ('registry' in trust) return liveRegistry(trust.registry as OpenRegistry);
  if ('jwks' in trust) return naming(`${where}: "jwks"`, () => fixedSet(trust.jwks));
  if ('key' in trust) return naming(`${where}: "key"`, () => oneKey(parseKey(trust.key), trust));
  return naming(`${where}: "secret"`, () => oneKey(parseSecret(trust.secret), trust));
}

/** Checks one issuer's entry in `issuers`, and gives its keys. */
export function keysOf(
  issuer: string,
  trust: IssuerTrust,
  clock: Clock,
  timeoutMs: number,
  caller = 'createVerifier',
): KeySource {
  const where = `${caller}: issuers["${issuer}"]`;
  const [kind, second] = Object.entries(SOURCES).filter(([name]) => name in Object(trust));
  if (!kind || second)
    throw new TypeError(`${where} must have exactly one of ${Object.keys(SOURCES).join(', ')}.`);
  checkOptions(where, kind[1], trust);
  const keys = sourceOf(where, trust, clock, timeoutMs);
  const revoked = new Set(trust.revokedKids);
  return revoked.size === 0 ? keys : (kid) => (revoked.has(kid) ? 'key_revoked' : keys(kid));
}
