import { platform } from '#platform';
import { jwsReader } from '../../keys/jws.ts';
import type { KeySource, TrustedKey } from '../../keys/key-set.ts';

export const LIST_TYPE = 'statuslist+jwt';
export const LIST_MEDIA_TYPE = 'application/statuslist+jwt';
/** For the answer, and for the list in it once inflated. */
export const MAX_LIST_SIZE = 8 * 1024 * 1024;
/** How long `statusHandler` serves one signature of a list that has not changed. */
export const SIGNATURE_SECONDS = 5;

export interface Statuses {
  bits: number;
  bytes: Uint8Array;
}

/** A Status List Token that has been verified. */
export interface StatusList extends Statuses {
  token: string;
  kid: string;
  /** The last key to have verified it. */
  key?: TrustedKey;
  iat: number;
  exp: number;
  ttl: number;
  /** How many changes a list of pctkit's has had. Unlike `iat`, it orders lists within a second and across clocks. */
  revision: unknown;
}

/** Entry 0 is in the first byte's lowest bits. Past the end there is no answer. */
export function statusAt({ bits, bytes }: Statuses, idx: number): number | undefined {
  const byte = bytes[Math.floor((idx * bits) / 8)];
  return byte && (byte >> ((idx * bits) % 8)) & (2 ** bits - 1);
}

export async function inflate(statusList: unknown): Promise<Statuses> {
  const { bits, lst } = Object(statusList);
  if (![1, 2, 4, 8].includes(bits) || typeof lst !== 'string' || !/^[\w-]+$/.test(lst))
    throw new Error('Its "status_list" is malformed.');
  const bytes = await platform.decompress('deflate', platform.decodeBase64url(lst), MAX_LIST_SIZE);
  if (typeof bytes !== 'string') return { bits, bytes };
  throw new Error(bytes === 'too_large' ? 'It inflates to over 8 MiB.' : 'Its "lst" is not zlib.');
}

/** Whether one of `keys`, as they are now, signed the list. */
export async function isSigned(
  list: Pick<StatusList, 'token' | 'kid' | 'key'>,
  keys: KeySource,
  alg?: unknown,
): Promise<boolean> {
  const key = await keys(list.kid);
  if (typeof key === 'string' || (alg !== undefined && alg !== key.algorithm)) return false;
  if (key !== list.key && !(await key.verify(list.token))) return false;
  list.key = key;
  return true;
}

/** @throws Error, saying why `token` is not the issuer's list for `uri`. Its times are left to the caller. */
export async function readList(token: string, uri: string, keys: KeySource): Promise<StatusList> {
  const { header, payload } = jwsReader((fault) => new Error(`It ${fault}.`))(token);
  const signed = { token, kid: typeof header.kid === 'string' ? header.kid : '' };
  if (header.crit !== undefined || !(await isSigned(signed, keys, header.alg ?? null)))
    throw new Error("Its signature is not that of one of the issuer's unrevoked keys.");
  if (header.typ !== LIST_TYPE && header.typ !== LIST_MEDIA_TYPE)
    throw new Error(`Its "typ" is not ${LIST_TYPE}.`);
  const { sub, iat, exp = Number.MAX_VALUE, ttl = Number.MAX_VALUE, pctkit_revision: revision } = payload;
  if (sub !== uri) throw new Error('Its "sub" is another URI.');
  if (typeof iat !== 'number' || typeof exp !== 'number' || typeof ttl !== 'number')
    throw new Error('Its "iat", "exp" or "ttl" is not a number.');
  return { ...signed, ...(await inflate(payload.status_list)), iat, exp, ttl, revision };
}

export function isOlder(list: StatusList, held: StatusList): boolean {
  if (typeof list.revision === 'number' && typeof held.revision === 'number')
    return list.revision < held.revision;
  // Of two lists of one second, the older is taken to be the one that blocks less.
  return list.iat === held.iat
    ? held.bytes.some((byte, at) => byte & ~(list.bytes[at] ?? 0))
    : list.iat < held.iat;
}
