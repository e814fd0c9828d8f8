import { LruMap } from 'toad-cache';
import { sightings } from '../../base/cache/sightings.ts';
import { deepFreeze } from '../../base/json/canonical-value.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { Jws } from '../../keys/jws.ts';
import type { KeyAnswer, KeySource, TrustedKey } from '../../keys/key-set.ts';
import { claimsFaults } from '../claims/schema.ts';
import type { Claims } from '../claims/types.ts';
import { malformed, PCT_HEADER, tokenReader } from './decode.ts';

/** A token whose signature and schema hold. */
export interface Authenticated {
  token: string;
  claims: Claims;
  error?: undefined;
  issuer: string;
  kid: string;
  /** The answer as it stands now. While the key is the same, that costs no signature work. */
  again(): Promise<Authentication>;
}

/** `issuer` and `kid` are set as far as they are known to be a trusted issuer's, for the audit record. */
export type Authentication =
  | Authenticated
  | { claims?: undefined; error: PctError; issuer?: string | undefined; kid?: string | undefined };

export type Authenticate = (token: unknown) => Promise<Authentication>;

const CACHED_TOKENS = 2000;
const SHOWN_FAULTS = 3;

const KEY_FAULTS: Record<Extract<KeyAnswer, string>, string> = {
  key_unknown: 'The issuer has no key with this kid. Sign with a key in its key set.',
  key_revoked: 'The signing key is revoked. Ask for a new token.',
  keys_unavailable: "The issuer's key set could not be fetched. Try again later.",
};

function tokenText(token: unknown, maxSize: number): string {
  if (token === undefined || token === null) {
    throw new PctError(
      'token_missing',
      'No token came with the data. Ask its issuer for one, and attach it.',
    );
  }
  if (typeof token !== 'string') throw malformed('is not a string');
  if (token.length > maxSize) throw malformed(`is longer than the maxTokenSize of ${maxSize} bytes`);
  return token.trim();
}

/** The reason goes by the token alone: to look for a near match would tell a stranger who is trusted. */
function untrusted(issuer: string): PctError {
  const fix = issuer.endsWith('/') ? 'It ends in a slash, which counts. Drop that, or add' : 'Add';
  return new PctError('issuer_untrusted', `The token's issuer is not trusted here. ${fix} it to "issuers".`);
}

function checkSigned({ header, payload }: Jws): Claims {
  if (header.typ !== PCT_HEADER.typ)
    throw malformed('has a "typ" other than PCT', 'Write "typ": "PCT" in its header.');
  if (header.pct_version !== PCT_HEADER.pct_version) {
    throw new PctError(
      'version_unsupported',
      'The token\'s "pct_version" is missing or not supported. Write the string "0.1" in its header, not its payload.',
    );
  }
  const faults = claimsFaults(payload);
  if (faults.length > 0) {
    throw new PctError(
      'claims_invalid',
      `The token's claims are invalid. ${faults.slice(0, SHOWN_FAULTS).join(' ')}`,
    );
  }
  return deepFreeze(payload as Claims);
}

/**
 * PCT §6.3 steps 1 to 4, and the schema. A token seen before skips the signature and schema work alone:
 * its key is looked up again, and must be the very key that verified it.
 */
export function authenticator(issuers: ReadonlyMap<string, KeySource>, maxTokenSize: number): Authenticate {
  const verified = new LruMap<Authentication & { claims: Claims; key: TrustedKey }>(CACHED_TOKENS);
  const mayHaveComeBefore = sightings();
  const readJws = tokenReader();

  const authenticate: Authenticate = async (given) => {
    let issuer: string | undefined;
    let knownKid: string | undefined;
    try {
      const token = tokenText(given, maxTokenSize);
      const isRepeat = mayHaveComeBefore(token);
      const seen = isRepeat ? verified.get(token) : undefined;
      let answer = seen && (await issuers.get(seen.issuer)?.(seen.kid));
      if (seen && answer === seen.key) return seen;

      const parts = readJws(token);
      const { alg, kid, crit } = parts.header;
      if (typeof alg !== 'string' || typeof kid !== 'string' || !kid)
        throw malformed('lacks "alg" or "kid" in its header');
      if (crit !== undefined) throw malformed('has a "crit" header, which PCT does not use');
      const claimed = parts.payload.issuer;
      if (typeof claimed !== 'string')
        throw new PctError('claims_invalid', 'The token has no "issuer". Write its URI.');
      const keys = issuers.get(claimed);
      if (!keys) throw untrusted(claimed);
      issuer = claimed;

      answer ??= await keys(kid);
      if (answer === 'key_revoked') knownKid = kid;
      const skipped = answer === 'key_unknown' && keys.explain?.(kid);
      if (skipped) throw new PctError('key_unknown', skipped, { cause: new TypeError(skipped) });
      if (typeof answer === 'string') throw new PctError(answer, KEY_FAULTS[answer]);
      knownKid = kid;
      if (alg !== answer.algorithm || !parts.isSignatureCanonical || !(await answer.verify(token))) {
        throw new PctError(
          'signature_invalid',
          `The signature is not this key's ${answer.algorithm}. Ask for a new token.`,
        );
      }

      const key = answer;
      const again = async (): Promise<Authentication> =>
        (await keys(kid)) === key ? result : authenticate(token);
      const result = { token, claims: checkSigned(parts), issuer, kid, key, again };
      if (isRepeat) verified.set(token, result);
      return result;
    } catch (error) {
      if (error instanceof PctError) return { error, issuer, kid: knownKid };
      throw error;
    }
  };
  return authenticate;
}
