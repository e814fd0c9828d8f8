import { checkOptions, OptionError } from '@pctkit/core/internal';
import { hex } from '@scure/base';
import * as z from 'zod/mini';
import { aDid, DID_KEY } from '../document/syntax.ts';
import { KEY_SIZE, keyPairOf } from '../key/ed25519.ts';
import { toMultibase } from '../key/public-key.ts';

/** Someone who can sign. For a key held elsewhere, as in an HSM, write an object of this shape. */
export interface Identity {
  readonly did: string;
  /** The DID URL of its key. */
  readonly kid: string;
  readonly publicKey: Uint8Array;
  /** Ed25519. */
  sign(data: Uint8Array): Promise<Uint8Array>;
}

export interface IdentityOptions {
  /** The private key: 32 bytes, or 64 hex digits. Random by default. */
  seed?: Uint8Array | string;
  /** A DID whose document lists the key, such as a did:web. The key's own did:key by default. */
  did?: string;
}

/** Registered, since an app can hold both copies of this package. It holds a function, so no log shows the seed. */
export const REVEAL_SEED = Symbol.for('pctkit.seed');

/** A zod schema for an option that takes an identity. */
export const anIdentity: z.ZodMiniType<Identity> = z.custom<Identity>(
  (value) => typeof Object(value).sign === 'function' && z.safeParse(aDid, Object(value).did).success,
  'must be an identity, such as await createIdentity()',
);

const isSeed = (value: unknown): boolean =>
  typeof value === 'string'
    ? /^[\da-f]{64}$/i.test(value)
    : ArrayBuffer.isView(value) && value.byteLength === KEY_SIZE && Object(value).length === KEY_SIZE;

const optionsSchema = z.strictObject({
  seed: z.optional(z.custom(isSeed, 'must be 32 bytes, or 64 hex digits')),
  did: z.optional(aDid),
});

/**
 * Makes an Ed25519 identity. Its private key is no property, so logging it gives nothing away.
 *
 * @example
 * const alice = await createIdentity();
 * const server = await createIdentity({ did: 'did:web:tools.example' });
 */
export async function createIdentity(options: IdentityOptions = {}): Promise<Identity> {
  checkOptions('createIdentity', optionsSchema, options);
  const { seed: given = crypto.getRandomValues(new Uint8Array(KEY_SIZE)) } = options;
  const seed = typeof given === 'string' ? hex.decode(given.toLowerCase()) : Uint8Array.from(given);
  const { publicKey, sign } = await keyPairOf(seed);
  const multibase = toMultibase(publicKey);
  const { did = DID_KEY + multibase } = options;
  if (did.startsWith(DID_KEY) && did !== DID_KEY + multibase) {
    throw new OptionError('createIdentity', '"did" is the did:key of another seed. Leave it out.');
  }
  const identity = { did, kid: `${did}#${multibase}`, publicKey, sign };
  return Object.freeze(Object.defineProperty(identity, REVEAL_SEED, { value: () => seed }));
}
