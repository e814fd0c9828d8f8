import { platform } from '#platform';
import { isObject } from '../base/json/canonical-value.ts';
import type { Awaitable, SigningAlgorithm } from '../base/platform/contract.ts';
import { fromText, type Jwk, type Key, parseKey, REGISTRY_FORMAT, thumbprint } from './parse.ts';
import { type RevocationTest, revocationTest } from './revoked.ts';

/** A JSON Web Key Set. `revoked` is pctkit's addition: it lets a verifier tell a revoked key from an unknown one. */
export interface Jwks {
  keys: Jwk[];
  revoked?: string[];
}

export interface TrustedKey {
  algorithm: SigningAlgorithm;
  verify(token: string): Awaitable<boolean>;
}

export type KeyAnswer = TrustedKey | 'key_unknown' | 'key_revoked' | 'keys_unavailable';

/** One issuer's keys, by `kid`. It is asked on every request, so that no cache outlives a revocation. */
export interface KeySource {
  (kid: string): Awaitable<KeyAnswer>;
  /** Why a `kid` is unknown, if the issuer's set has an entry that could not be used. */
  explain?(kid: string): string | undefined;
}

/** One key, however many entries of a set hold it. */
interface Member {
  key: TrustedKey;
  /** The kids that it answers to. */
  kids: Set<string>;
  /** Its thumbprint, and every kid that it has been seen under. To revoke any of them revokes the key. */
  names: Set<string>;
}

export interface KeySet {
  /** By thumbprint. */
  members: Map<string, Member>;
  revoked: Set<string>;
  skipped: { kid: string | undefined; reason: string }[];
}

/** The key is imported on first use, since a verifier may be built for each request. */
export function trustedKey({ algorithm, verifying }: Key): TrustedKey {
  let test: TrustedKey['verify'] | undefined;
  return {
    algorithm,
    verify(token) {
      try {
        test ??= platform.signatureTest(verifying);
        return test(token);
      } catch {
        return false;
      }
    },
  };
}

function publicKeyIn(entry: unknown): Key {
  if (!isObject(entry)) throw new TypeError('is not a JWK');
  const key = parseKey(entry);
  if (key.algorithm !== 'RS256') throw new TypeError('is a secret, and a key set is public');
  return key;
}

function revokedIn({ revoked }: Record<string, unknown>): Set<string> {
  const kids = [revoked ?? []].flat();
  if (kids.every((kid) => typeof kid === 'string')) return new Set(kids);
  throw new TypeError('has a "revoked" that cannot be read. Write it as a list of kids');
}

/** The usable keys of a set. One entry of another kind does not spoil the rest. */
export function parseKeySet(input: unknown): KeySet {
  const given = fromText(input);
  if (!isObject(given) || !Array.isArray(given.keys))
    throw new TypeError('must be a key set: { keys: [...] }');
  if (given.format === REGISTRY_FORMAT)
    throw new TypeError('is a secret key registry. Use what "pctkit keys jwks FILE" prints');
  const set: KeySet = { members: new Map(), revoked: revokedIn(given), skipped: [] };
  for (const [at, entry] of given.keys.entries()) {
    try {
      const key = publicKeyIn(entry);
      const print = thumbprint(key.verifying);
      const member = set.members.get(print) ?? {
        key: trustedKey(key),
        kids: new Set(),
        names: new Set([print]),
      };
      member.kids.add(key.kid ?? print);
      member.names.add(key.kid ?? print);
      set.members.set(print, member);
    } catch (error) {
      const kid = isObject(entry) && typeof entry.kid === 'string' && entry.kid ? entry.kid : undefined;
      const name = kid === undefined ? 'no kid' : `kid ${JSON.stringify(kid.slice(0, 100))}`;
      const reason = `Entry ${at + 1} of the key set (${name}) was skipped: it ${(error as Error).message}`;
      set.skipped.push({ kid, reason });
    }
  }
  return set;
}

/** Carries into `set` what another copy knows: a revocation is for good, and a key cannot shed one with its name. */
export function inherit(set: KeySet, other: KeySet): KeySet {
  for (const kid of other.revoked) set.revoked.add(kid);
  const isRevoked = revocationTest(set.revoked);
  for (const [print, { names }] of other.members) {
    for (const name of names) set.members.get(print)?.names.add(name);
    if ([...names].some(isRevoked)) set.revoked.add(print);
  }
  return { ...set };
}

/** RFC 7517 §4.5 only advises distinct kids, and a careless rotation repeats one. */
const eitherKey = (first: TrustedKey, second: TrustedKey): TrustedKey => ({
  algorithm: first.algorithm,
  verify: async (token) => (await first.verify(token)) || second.verify(token),
});

export type LookUp = (kid: string) => Exclude<KeyAnswer, 'keys_unavailable'>;

/** A set's answers, under its own revocations and the verifier's. A `kid` always gives the same object. */
export function lookUpIn(set: KeySet, isRefused: RevocationTest): LookUp {
  const isListed = revocationTest(set.revoked);
  const isRevoked: RevocationTest = (name) => isListed(name) || isRefused(name);
  const live = new Map<string, TrustedKey>();
  const ended = new Set<string>();
  for (const { key, kids, names } of set.members.values()) {
    const hasEnded = [...names].some(isRevoked);
    for (const kid of kids) {
      const namesake = live.get(kid);
      if (hasEnded) ended.add(kid);
      else live.set(kid, namesake ? eitherKey(namesake, key) : key);
    }
  }
  return (kid) => live.get(kid) ?? (ended.has(kid) || isRevoked(kid) ? 'key_revoked' : 'key_unknown');
}

export function whySkipped({ skipped }: KeySet, kid: string): string | undefined {
  const named = skipped.find((entry) => entry.kid === kid);
  if (named) return `${named.reason}.`;
  const nameless = skipped.find((entry) => entry.kid === undefined);
  return nameless && `The issuer has no key with this kid. ${nameless.reason}.`;
}
