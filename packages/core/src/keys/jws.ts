import { platform } from '#platform';
import { parseJson } from '../base/json/canonical-bytes.ts';
import { deepFreeze, isObject } from '../base/json/canonical-value.ts';

const COMPACT = /^[\w-]+\.[\w-]+\.[\w-]*$/;
const DEEPEST_MEMBER = 64;
/** The last characters that leave no stray bits, by the length modulo 4. Others respell the same bytes. */
const CLEAN_ENDINGS = [undefined, '', 'AQgw', 'AEIMQUYcgkosw048'];

/** A compact JWS of two JSON objects (RFC 7515 §7.1). Nothing in it has been verified. */
export interface Jws {
  header: Record<string, unknown>;
  payload: Record<string, unknown>;
  isSignatureCanonical: boolean;
}

const isCanonical = (part: string): boolean =>
  CLEAN_ENDINGS[part.length % 4]?.includes(part.slice(-1)) ?? true;

/** Makes a reader, which throws what `malformed` makes of a fault, such as "is not three base64url parts". */
export function jwsReader(malformed: (fault: string) => Error): (token: string) => Jws {
  function objectIn(part: string, name: string): Record<string, unknown> {
    try {
      const value = parseJson(platform.decodeBase64url(part), DEEPEST_MEMBER);
      if (isObject(value)) return value;
    } catch {
      // The parser's words are about bodies.
    }
    throw malformed(`has a ${name} that is not a JSON object with unique keys`);
  }

  // One key's tokens all have the same header, so the last is kept.
  let last: { part: string; header: Record<string, unknown> } | undefined;

  function headerIn(part: string): Record<string, unknown> {
    if (last?.part !== part) last = { part, header: deepFreeze(objectIn(part, 'header')) };
    return last.header;
  }

  return (token) => {
    const [header = '', payload = '', signature = ''] = COMPACT.test(token) ? token.split('.') : [];
    if (!header || !isCanonical(header) || !isCanonical(payload))
      throw malformed('is not three base64url parts joined by dots');
    return {
      header: headerIn(header),
      payload: objectIn(payload, 'payload'),
      isSignatureCanonical: isCanonical(signature),
    };
  };
}
