import * as z from 'zod/mini';
import { aFunction, aText, checkOptions } from '../base/options/check.ts';
import { describeFaults } from '../base/options/describe.ts';
import { OptionError } from '../base/options/error.ts';
import { type Clock, secondsNow, systemClock } from '../base/time/clock.ts';
import { generateKey } from './generate.ts';
import type { Jwks } from './key-set.ts';
import {
  fromText,
  type Jwk,
  type Key,
  type KeyInput,
  naming,
  parseKey,
  publicJwk,
  REGISTRY_FORMAT,
  thumbprint,
} from './parse.ts';

export type KeyStatus = 'active' | 'retired' | 'revoked';

/** Times are seconds since the Unix epoch. */
export interface RegistryEntry {
  kid: string;
  status: KeyStatus;
  created_at: number;
  retired_at?: number | undefined;
  revoked_at?: number | undefined;
}

/** Every key that an issuer has ever had. One is active and signs; retired ones still verify; revoked ones never do. */
export interface KeyRegistry {
  /** Makes a key the active one, and retires the last. Pass a public key if the private half is in a KMS. */
  rotate(key?: KeyInput): Promise<RegistryEntry>;
  /** For good. After the active key is revoked, nothing can be issued until the next `rotate`. */
  revoke(kid: string): RegistryEntry;
  /** Oldest first, with no key material. */
  list(): RegistryEntry[];
  /** The public set. Revoked keys are named in `revoked`, and left out of `keys`. */
  jwks(): Jwks;
  /** JSON text for `createKeyRegistry({ saved })`. It holds the active private key, so keep it secret. */
  save(): string;
}

export interface KeyRegistryOptions {
  /** What `save()` gave, as text or a file's bytes. */
  saved?: string | Uint8Array;
  clock?: Clock;
}

export interface HeldKey {
  entry: RegistryEntry;
  key: Key;
}

/** How an issuer and a verifier reach a registry's keys. A registered symbol, since they may come from another copy of this package. */
export const HELD_KEYS = Symbol.for('pctkit.keys');
export type OpenRegistry = KeyRegistry & { [HELD_KEYS]: ReadonlyMap<string, HeldKey> };

export const aRegistry = z.custom(
  (value) => HELD_KEYS in Object(value),
  'must come from createKeyRegistry()',
);

const modulusOf = ({ key: { verifying } }: HeldKey): string =>
  verifying.kty === 'RSA' ? verifying.n : verifying.k;

/** Every entry with the same key as `one`, itself included. Only a saved registry that was edited has more. */
export const twinsOf = (held: ReadonlyMap<string, HeldKey>, one: HeldKey): HeldKey[] =>
  [...held.values()].filter((other) => modulusOf(other) === modulusOf(one));

const optionsSchema = z.strictObject({ saved: z.optional(z.unknown()), clock: z.optional(aFunction) });
const savedSchema = z.object({
  format: z.literal(REGISTRY_FORMAT),
  version: z.literal(1, 'must be 1. A newer pctkit may have written this registry: upgrade to read it'),
  keys: z.array(
    z.strictObject({
      kid: aText,
      status: z.enum(['active', 'retired', 'revoked']),
      created_at: z.int(),
      retired_at: z.optional(z.int()),
      revoked_at: z.optional(z.int()),
      jwk: z.custom<Jwk>(),
    }),
  ),
});

function rsaOnly(input: unknown): Key {
  const key = parseKey(input);
  if (key.algorithm !== 'RS256')
    throw new TypeError('must be an RSA key: a registry is published, and a secret cannot be');
  return key;
}

function load(saved: unknown): Map<string, HeldKey> {
  const caller = 'createKeyRegistry';
  const place = { path: 'saved' };
  const value = naming(caller, place, () => fromText(saved));
  const [fault] = describeFaults(savedSchema, value, 'It');
  if (fault) throw new OptionError(caller, `is not a key registry. ${fault}`, place);
  const { keys } = value as z.infer<typeof savedSchema>;
  const held = new Map(
    keys.map(({ jwk, ...entry }, at) => [
      entry.kid,
      { entry, key: naming(caller, { label: `"saved": key ${at + 1}` }, () => rsaOnly(jwk)) },
    ]),
  );
  if (held.size < keys.length || keys.filter(({ status }) => status === 'active').length > 1) {
    throw new OptionError(caller, 'repeats a kid or has two active keys. Restore it from a backup.', place);
  }
  return held;
}

export const activeKey = (held: ReadonlyMap<string, HeldKey>): HeldKey | undefined =>
  [...held.values()].find(({ entry }) => entry.status === 'active');

/**
 * Keeps an issuer's keys through rotation and revocation (PCT §6.1).
 *
 * @example
 * const registry = createKeyRegistry();
 * await registry.rotate();
 * const issuer = createIssuer({ id: 'https://clinic.example', registry });
 */
export function createKeyRegistry(options: KeyRegistryOptions = {}): KeyRegistry {
  checkOptions('createKeyRegistry', optionsSchema, options);
  const { saved, clock = systemClock } = options;
  // A variable that is unset must not pass for a new, empty registry.
  const held = 'saved' in options ? load(saved) : new Map<string, HeldKey>();

  /** A key that will never sign again keeps only its public half. */
  function withdraw(from: HeldKey, change: Partial<RegistryEntry>): void {
    from.entry = { ...from.entry, ...change };
    from.key = { ...from.key, signing: undefined };
  }

  function revokeKey(found: HeldKey): void {
    const at = found.entry.revoked_at ?? secondsNow(clock);
    for (const twin of twinsOf(held, found))
      withdraw(twin, { status: 'revoked', revoked_at: twin.entry.revoked_at ?? at });
  }

  for (const one of held.values()) {
    const isHalfRevoked = one.entry.status === 'revoked' && twinsOf(held, one).length > 1;
    if (isHalfRevoked) revokeKey(one);
  }

  const registry: KeyRegistry = {
    async rotate(input) {
      const given = input ?? (await generateKey());
      const key = naming('rotate', { path: 'key', label: 'the key' }, () => rsaOnly(given));
      const print = thumbprint(key.verifying);
      const kid = key.kid ?? print;
      if (held.has(kid) || [...held.values()].some((other) => thumbprint(other.key.verifying) === print)) {
        throw new OptionError('rotate', 'the registry already has this key or its kid. Use a new one.');
      }
      const now = secondsNow(clock);
      const previous = activeKey(held);
      if (previous) withdraw(previous, { status: 'retired', retired_at: now });
      const entry: RegistryEntry = { kid, status: 'active', created_at: now };
      held.set(kid, { entry, key });
      return { ...entry };
    },

    revoke(kid) {
      const found = held.get(kid);
      if (!found)
        throw new OptionError('revoke', 'the registry has no key with that kid. Take one from its list.');
      revokeKey(found);
      return { ...found.entry };
    },

    list: () => [...held.values()].map(({ entry }) => ({ ...entry })),

    jwks() {
      const set: Required<Jwks> = { keys: [], revoked: [] };
      for (const { entry, key } of held.values()) {
        if (entry.status === 'revoked') set.revoked.push(entry.kid);
        else if (key.verifying.kty === 'RSA') set.keys.push(publicJwk(key.verifying, entry.kid));
      }
      return set.revoked.length > 0 ? set : { keys: set.keys };
    },

    save() {
      const keys = [...held.values()].map(({ entry, key }) => ({
        ...entry,
        jwk: key.signing ?? key.verifying,
      }));
      return `${JSON.stringify({ format: REGISTRY_FORMAT, version: 1, keys }, null, 2)}\n`;
    },
  };
  // Not enumerable, so that logging the registry prints no key.
  return Object.defineProperty(registry, HELD_KEYS, { value: held });
}
