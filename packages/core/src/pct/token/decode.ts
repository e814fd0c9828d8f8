import { PctError } from '../../base/refusal/error.ts';
import { withFlaw } from '../../base/refusal/flaw.ts';
import { type Jws, jwsReader } from '../../keys/jws.ts';

export const PCT_HEADER = { typ: 'PCT', pct_version: '0.1' } as const;
export const DEFAULT_TOKEN_SIZE = 16 * 1024;

export const malformed = (fault: string, fix = 'Send it once, exactly as it was issued.'): PctError =>
  withFlaw(new PctError('token_malformed', `The token ${fault}. ${fix}`), {
    fault,
  });

export interface DecodedToken {
  header: Record<string, unknown>;
  payload: Record<string, unknown>;
}

export function tokenReader(): (token: string) => Jws {
  const read = jwsReader(malformed);
  return (token) => {
    if (token.endsWith('=') || token.includes('=.'))
      throw malformed('has "=" padding', 'Strip it from each part, and sign the parts without it.');
    return read(token);
  };
}

export const splitToken = (token: string): Jws => tokenReader()(token);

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
