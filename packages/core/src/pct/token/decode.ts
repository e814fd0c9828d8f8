import { platform } from '#platform';
import { parseJson } from '../../base/json/canonical-bytes.ts';
import { deepFreeze, isObject } from '../../base/json/canonical-value.ts';
import { PctError } from '../../base/refusal/error.ts';

export const PCT_HEADER = { typ: 'PCT', pct_version: '0.1' } as const;
export const DEFAULT_TOKEN_SIZE = 16 * 1024;

const COMPACT = /^[\w-]+\.[\w-]+\.[\w-]*$/;
const DEEPEST_CLAIM = 64;
/** The last characters that leave no stray bits, by the length modulo 4. Others respell the same bytes. */
const CLEAN_ENDINGS = [undefined, '', 'AQgw', 'AEIMQUYcgkosw048'];

export const malformed = (fault: string): PctError =>
  new PctError('token_malformed', `The token ${fault}. Send it once, exactly as it was issued.`);

const isCanonical = (part: string): boolean =>
  CLEAN_ENDINGS[part.length % 4]?.includes(part.slice(-1)) ?? true;

function objectIn(part: string, name: string): Record<string, unknown> {
  try {
    const value = parseJson(platform.decodeBase64url(part), DEEPEST_CLAIM);
    if (isObject(value)) return value;
  } catch {
    // The parser's words are about bodies.
  }
  throw malformed(`has a ${name} that is not a JSON object with unique keys`);
}

/** One key's tokens all have the same header, so the last is kept. */
let last: { part: string; header: Record<string, unknown> } | undefined;

function headerIn(part: string): Record<string, unknown> {
  if (last?.part !== part) last = { part, header: deepFreeze(objectIn(part, 'header')) };
  return last.header;
}

export interface DecodedToken {
  header: Record<string, unknown>;
  payload: Record<string, unknown>;
}

export function splitToken(token: string): DecodedToken & { isSignatureCanonical: boolean } {
  const [header = '', payload = '', signature = ''] = COMPACT.test(token) ? token.split('.') : [];
  if (!header || !isCanonical(header) || !isCanonical(payload))
    throw malformed('is not three base64url parts joined by dots');
  return {
    header: headerIn(header),
    payload: objectIn(payload, 'payload'),
    isSignatureCanonical: isCanonical(signature),
  };
}

/**
 * Reads a token and **verifies nothing**: anyone can write what it returns. It is for display and debugging.
 *
 * @example
 * console.log(decodeUnverified(token).payload.issuer);
 */
export function decodeUnverified(token: string): DecodedToken {
  const { header, payload } = splitToken(String(token).trim());
  return { header, payload };
}
