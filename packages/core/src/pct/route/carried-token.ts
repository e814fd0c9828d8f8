import { PctError } from '../../base/refusal/error.ts';
import { parseFormat } from '../binding/format.ts';
import { verifyBinding } from '../binding/verify.ts';
import type { Claims } from '../claims/types.ts';
import { decodeUnverified } from '../token/decode.ts';

const NOT_FOR_THIS_DATA = ['token_malformed', 'data_integrity_failure', 'body_invalid'];

/** Without `chunk-size`, only the verifier knows how the tree is cut. */
const isTreeUnknown = ({ hash_scope, data_format = '' }: Claims): boolean =>
  hash_scope === 'merkle_root' && parseFormat(data_format).parameters['chunk-size'] === undefined;

/**
 * Whether a token that a request carries may be for its data. It decides nothing: the rest is for a verifier to
 * judge, so it is true even if the token has expired or names a method that is not known here.
 */
export async function mayBeFor(token: string, content: Uint8Array, format: string): Promise<boolean> {
  try {
    const claims = decodeUnverified(token).payload as Claims;
    if (typeof claims.data_hash !== 'string') return false;
    if (!isTreeUnknown(claims)) await verifyBinding(claims, { content, format, isHttp: false }, {});
    return true;
  } catch (error) {
    return !(error instanceof PctError && NOT_FOR_THIS_DATA.includes(error.code));
  }
}
