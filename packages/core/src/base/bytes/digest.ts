import { platform } from '#platform';

/** SHA-256 in hex, at once. A string is hashed as UTF-8. */
export const sha256Hex = (data: string | Uint8Array): string => platform.sha256Hex(data);
