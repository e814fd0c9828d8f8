import { describeFaults, parseJson } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { aDid, DID_KEY } from '../document/syntax.ts';
import { decodeBase64url, encodeBase64url } from '../key/base64url.ts';
import { KEY_SIZE } from '../key/ed25519.ts';
import { createIdentity, type Identity, REVEAL_SEED } from './create.ts';

const FORMAT = 'pctkit-identity';

const keyBytes = z.custom<string>(
  (value) => typeof value === 'string' && decodeBase64url(value)?.length === KEY_SIZE,
  'must be 32 bytes in base64url',
);
const savedSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(1, 'must be 1. A later version needs a later pctkit'),
  did: aDid,
  key: z.object({ kty: z.literal('OKP'), crv: z.literal('Ed25519'), x: keyBytes, d: keyBytes }),
});

const notAnIdentity = (fault: string): TypeError =>
  new TypeError(`This is not a saved identity, as "pctkit did new" or exportIdentity writes one: ${fault}`);

/**
 * An identity as JSON text. It holds the private key, so keep it as you would a password.
 *
 * @example
 * await writeFile('alice.json', exportIdentity(alice), { mode: 0o600 });
 */
export function exportIdentity(identity: Identity): string {
  const seed = (Object(identity) as { [REVEAL_SEED]?: () => Uint8Array })[REVEAL_SEED]?.();
  if (!seed) throw new TypeError('exportIdentity: pass an identity from createIdentity or importIdentity.');
  const key = {
    kty: 'OKP',
    crv: 'Ed25519',
    x: encodeBase64url(identity.publicKey),
    d: encodeBase64url(seed),
  };
  return `${JSON.stringify({ format: FORMAT, version: 1, did: identity.did, key }, null, 2)}\n`;
}

function parseSaved(saved: string | Uint8Array): z.infer<typeof savedSchema> {
  let value: unknown;
  try {
    value = parseJson(typeof saved === 'string' ? new TextEncoder().encode(saved) : saved, 8);
  } catch {
    throw notAnIdentity('it is not sound JSON text.');
  }
  const [fault] = describeFaults(savedSchema, value, 'it');
  if (fault) throw notAnIdentity(fault);
  return value as z.infer<typeof savedSchema>;
}

/**
 * Loads what `exportIdentity` saved. An error never quotes the input.
 *
 * @example
 * const alice = await importIdentity(await readFile('alice.json'));
 */
export async function importIdentity(saved: string | Uint8Array): Promise<Identity> {
  const { did, key } = parseSaved(saved);
  const isDidKey = did.startsWith(DID_KEY);
  const identity = await createIdentity({ seed: decodeBase64url(key.d), did: isDidKey ? undefined : did });
  if (identity.did !== did || encodeBase64url(identity.publicKey) !== key.x) {
    throw notAnIdentity('its private key does not match the rest. Restore it from a backup.');
  }
  return identity;
}
