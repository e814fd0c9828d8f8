import { canonicalJson } from '@pctkit/core/internal';
import type { Identity } from '../identity/create.ts';
import { encodeBase64url } from '../key/base64url.ts';
import { MAX_JWS_DEPTH } from './decode.ts';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const encodePart = (value: object): string => encodeBase64url(utf8(canonicalJson(value, MAX_JWS_DEPTH)));

/**
 * Signs a compact JWS with EdDSA. The header and the payload are written in their RFC 8785 form.
 *
 * @example
 * const token = await signJws(alice, { typ: 'JWT' }, { iss: alice.did });
 */
export async function signJws(identity: Identity, header: object, payload: object): Promise<string> {
  const signed = `${encodePart({ ...header, alg: 'EdDSA' })}.${encodePart(payload)}`;
  return `${signed}.${encodeBase64url(await identity.sign(utf8(signed)))}`;
}
