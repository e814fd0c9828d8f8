import { compress, decodeContent, describeFaults, parseJson } from '@pctkit/core/internal';
import { decodeBase64url, encodeBase64url } from '@pctkit/did/internal';
import * as z from 'zod/mini';

export const MAX_LIST_BYTES = 4 * 1024 * 1024;
export const MAX_STATUS_INDEX = MAX_LIST_BYTES * 8 - 1;
/** W3C's least size, which hides one holder among many. */
const LEAST_LIST_BYTES = 16 * 1024;

export interface StatusList {
  bits: Uint8Array;
  /** Seconds since 1970. */
  validFrom: number;
  validUntil: number;
  /** How long its publisher lets a copy be kept. */
  ttlMs: number;
}

/** Bit 0 is the first byte's highest. Past the end there is no answer. */
export function bitAt(bits: Uint8Array, index: number): boolean | undefined {
  const byte = bits[Math.floor(index / 8)];
  return byte === undefined ? undefined : (byte & (0x80 >> (index % 8))) !== 0;
}

/** A list may serve other purposes too, but a set bit must mean that the receipt is not to be used. */
const isForRefusing = (purposes: unknown): boolean =>
  [purposes].flat().some((purpose) => purpose === 'revocation' || purpose === 'suspension');

const aDate = z.optional(z.iso.datetime({ offset: true }));
const credentialSchema = z.object({
  validFrom: aDate,
  validUntil: aDate,
  /** The name of `validUntil` in version 1.1 of the data model. */
  expirationDate: aDate,
  credentialSubject: z.object({
    statusPurpose: z.custom(isForRefusing, 'must be or include revocation or suspension'),
    ttl: z.optional(z.unknown()),
    statusSize: z.optional(z.literal(1)),
    encodedList: z.string().check(z.startsWith('u')),
  }),
});

const secondsOf = (date: string | undefined, otherwise: number): number =>
  date === undefined ? otherwise : Math.floor(Date.parse(date) / 1000);

/** A W3C Bitstring Status List credential. Its proof, if it has one, is not checked. */
export async function readCredential(document: Uint8Array): Promise<StatusList> {
  const value = parseJson(document, 32);
  const [fault] = describeFaults(credentialSchema, value, 'The status list');
  if (fault) throw new Error(fault);
  const { validFrom, validUntil, expirationDate, credentialSubject } = value as z.infer<
    typeof credentialSchema
  >;
  const compressed = decodeBase64url(credentialSubject.encodedList.slice(1));
  if (!compressed?.length) throw new Error('"encodedList" is not multibase base64url.');
  return {
    bits: await decodeContent(compressed, 'gzip', MAX_LIST_BYTES),
    validFrom: secondsOf(validFrom, Number.NEGATIVE_INFINITY),
    validUntil: secondsOf(validUntil ?? expirationDate, Number.POSITIVE_INFINITY),
    ttlMs: typeof credentialSubject.ttl === 'number' ? credentialSubject.ttl : Number.POSITIVE_INFINITY,
  };
}

/** The reference implementation's form. Any bytes would pass for it, so what is plainly something else is refused. */
export function readPlainBytes(bits: Uint8Array): StatusList {
  const isGzip = bits[0] === 0x1f && bits[1] === 0x8b && bits[2] === 0x08;
  const isText = bits.length > 8 && !bits.includes(0) && bits.subarray(3, 9).every((byte) => byte < 0x80);
  if (bits.length === 0 || isGzip || isText) throw new Error('The status list is not a plain bitstring.');
  return {
    bits,
    validFrom: Number.NEGATIVE_INFINITY,
    validUntil: Number.POSITIVE_INFINITY,
    ttlMs: Number.POSITIVE_INFINITY,
  };
}

/** The `encodedList` with these bits set. */
export async function encodeList(revoked: readonly number[], size: number): Promise<string> {
  const highest = revoked.reduce((most, index) => Math.max(most, index), size - 1);
  const bits = new Uint8Array(Math.ceil((highest + 1) / 8 / LEAST_LIST_BYTES) * LEAST_LIST_BYTES);
  for (const index of revoked) bits[index >> 3] = (bits[index >> 3] as number) | (0x80 >> (index % 8));
  return `u${encodeBase64url(await compress(bits, 'gzip'))}`;
}
