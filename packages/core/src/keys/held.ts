import * as z from 'zod/mini';
import type { Key } from './parse.ts';
import type { KeyRegistry, RegistryEntry } from './registry.ts';

export interface HeldKey {
  entry: RegistryEntry;
  key: Key;
}

/** How an issuer and a verifier reach a registry's keys. It stands apart so that a verifier's bundle holds no registry. */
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
