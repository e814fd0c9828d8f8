import { notBound } from '../../guard/response/faults.ts';
import type { Claims } from '../claims/types.ts';
import type { VerifyResult } from '../verifier/result.ts';

/** The claims of a request's token, or of each envelope in its list. */
export type Parent = Claims | readonly Claims[];

/** What a result says of its token. */
export type Standing = Pick<VerifyResult, 'decision' | 'code' | 'claims'>;

/** A copy that later changes to the list cannot reach. Anything but a list is left for `parentsOf` to refuse. */
export const standingsOf = (results: readonly Standing[]): readonly Standing[] =>
  Array.isArray(results)
    ? Array.from(results, (result) => ({
        decision: result?.decision,
        code: result?.code,
        claims: result?.claims,
      }))
    : results;

function claimsOf({ decision, code, claims }: Standing, at: number): Claims {
  // A blocked result can have claims too.
  if (decision === 'BLOCK')
    throw notBound(`"with[${at}]" was blocked as ${code}. Leave it out, and its data too.`);
  if (claims && (decision === 'ALLOW' || decision === 'TRANSFORM')) return claims;
  throw notBound(`"with[${at}]" must be a result of verify(), not a token or its claims.`);
}

/** The request's own tokens, if it has any, and then those of `results`. */
export function parentsOf(own: Parent | undefined, results: readonly Standing[] | undefined): Claims[] {
  if (!Array.isArray(results)) throw notBound('"with" must be a list of results of verify().');
  return [...[own ?? []].flat(), ...results.map(claimsOf)];
}
