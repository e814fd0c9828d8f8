import { platform } from '#did-platform';

/**
 * Base64url without padding.
 *
 * @example
 * encodeBase64url(Uint8Array.of(251)); // '-w'
 */
export const encodeBase64url = (bytes: Uint8Array): string => platform.encodeBase64url(bytes);

/**
 * Decodes only the one text that `encodeBase64url` gives. Were spare bits let through, one signed token
 * could be sent under several hashes.
 *
 * @example
 * decodeBase64url('-x'); // undefined
 */
export const decodeBase64url = (text: string): Uint8Array | undefined => platform.decodeBase64url(text);
