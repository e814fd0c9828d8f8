import { describeTime } from '../../base/time/clock.ts';
import type { Claims } from '../claims/types.ts';
import type { Action } from '../claims/vocabulary.ts';
import { type Finding, fail, pass } from './check.ts';

/** As seconds this is after the year 5000, and as milliseconds it is in 1973. */
const LEAST_MILLISECONDS = 1e11;

/** As milliseconds, from 2001 to 5138. The year 9999 and the largest integer, which stand for "never", lie outside. */
const isMilliseconds = (time: number): boolean => time >= 1e12 && time < 1e14;

/** PCT §6.3 step 5. The tolerance is for an issuer whose clock runs ahead; it never extends a token's life. */
export function checkValidity(claims: Claims, now: number, clockTolerance: number): Finding {
  if (now + clockTolerance < claims.valid_from) {
    return fail(
      'token_not_yet_valid',
      claims.valid_from >= LEAST_MILLISECONDS
        ? "The token's times look like milliseconds. Write seconds since 1970."
        : `The token is valid from ${describeTime(claims.valid_from)}. Send it then.`,
    );
  }
  // The one would never expire. The other would never reach its retention limit, and would escape a withdrawal.
  const slip = (['expires_at', 'issued_at'] as const).find((name) => isMilliseconds(claims[name]));
  if (slip)
    return fail('token_not_yet_valid', `"${slip}" looks like milliseconds. Write seconds since 1970.`);
  return now > claims.expires_at
    ? fail('token_expired', `The token expired at ${describeTime(claims.expires_at)}. Ask for a new one.`)
    : pass('The token is within its validity.');
}

export const DEPRECATED = fail(
  'token_deprecated',
  'The issuer has deprecated the token. Use its replacement.',
);
export const REPLAYED = fail(
  'token_replayed',
  'The token was used before, and is good once here. Ask for a new one.',
);

const WITHDRAWN = fail(
  'token_withdrawn',
  'The data, or data that it was made from, has been withdrawn. Stop using it, and delete it.',
);
const ONLY_TO_DELETE = pass('The token is within its validity. It is withdrawn, which leaves only "delete".');

export const whenWithdrawn = (action?: Action): Finding => (action === 'delete' ? ONLY_TO_DELETE : WITHDRAWN);

type TokenName = Pick<Claims, 'issuer' | 'pct_id'>;

// Stored keys: their form is fixed. They name the issuer, so that none can mark another's token.
export const deprecationKey = ({ issuer, pct_id }: TokenName): string =>
  `pct:deprecated:${pct_id.toLowerCase()}:${issuer}`;
export const usedKey = ({ issuer, pct_id }: TokenName): string =>
  `pct:used:${pct_id.toLowerCase()}:${issuer}`;
