import { PctError } from '@pctkit/core';
import { parseJson } from '@pctkit/core/internal';
import { platform } from '#did-platform';
import { decodeBase64url } from '../key/base64url.ts';

export interface Jws {
  readonly header: Readonly<Record<string, unknown>>;
  readonly payload: Readonly<Record<string, unknown>>;
  readonly payloadBytes: Uint8Array;
  /** The bytes that the signature covers. */
  readonly signed: Uint8Array;
  readonly signature: Uint8Array;
}

/** @deprecated `decodeJws` accepts one, for older versions of `@pctkit/drs`, and never calls it. */
export type PayloadReader = (bytes: Uint8Array) => Jws['payload'] | undefined;

export const MAX_JWS_DEPTH = 64;
const OPEN_BRACE = 0x7b;

const malformed = (fault: string): PctError => new PctError('jws_malformed', fault);

function bytesOf(part: string, text: string): Uint8Array {
  const bytes = decodeBase64url(text);
  if (!bytes) throw malformed(`The ${part} is not unpadded base64url.`);
  return bytes;
}

function objectOf(part: string, bytes: Uint8Array): Record<string, unknown> {
  if (bytes[0] !== OPEN_BRACE) throw malformed(`The ${part} is not a JSON object in UTF-8.`);
  try {
    return parseJson(bytes, MAX_JWS_DEPTH) as Record<string, unknown>;
  } catch (error) {
    throw malformed(`The ${part} is not sound JSON. ${(error as Error).message}`);
  }
}

/**
 * Reads a compact JWS strictly. It checks no signature, so trust nothing in it before `verifyJws`.
 *
 * @example
 * const { header, payload } = decodeJws(token);
 *
 * @throws PctError `jws_malformed`
 */
export function decodeJws(compact: unknown, _unused?: PayloadReader): Jws {
  const parts = typeof compact === 'string' ? compact.split('.', 4) : [];
  if (parts.length !== 3) throw malformed('It is not a JWS of three parts joined by dots.');
  const [header, payload, signature] = parts as [string, string, string];
  const payloadBytes = bytesOf('payload', payload);
  return {
    header: objectOf('header', bytesOf('header', header)),
    payload: objectOf('payload', payloadBytes),
    payloadBytes,
    signed: platform.encodeAscii((compact as string).slice(0, header.length + 1 + payload.length)),
    signature: bytesOf('signature', signature),
  };
}
