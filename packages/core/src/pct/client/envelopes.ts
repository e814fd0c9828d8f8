import { unshared } from '../../base/bytes/view.ts';
import { canonicalJsonBytes } from '../../base/json/canonical-bytes.ts';
import { pickMember, shallowValue } from '../../base/json/pick.ts';
import { PctError } from '../../base/refusal/error.ts';
import { ANY_JSON, isJson, parseFormat } from '../binding/format.ts';
import { checkMediaType } from '../binding/media-type.ts';
import { refusedAs } from '../route/envelope.ts';
import { checkEnvelope, splitList } from '../route/envelopes.ts';
import { decide } from '../verifier/decide.ts';
import type { Item } from '../verifier/list.ts';
import { recordDecision } from '../verifier/record.ts';
import { type Allowed, refusalOf } from '../verifier/result.ts';
import type { Verification } from '../verifier/verification.ts';
import { verifyAll } from '../verifier/verify-all.ts';
import { type VerifiedResponse, verifiedCopy } from './verified-response.ts';

export const mayHoldEnvelopes = ({ headers }: Response): boolean =>
  isJson(parseFormat(headers.get('content-type') ?? ''));

async function verifyOne(verification: Verification, { token, data }: Item): Promise<Allowed> {
  const { result } = await recordDecision(verification, await decide(verification, token, data));
  if (result.decision === 'BLOCK') throw refusalOf(result);
  return result as Allowed;
}

/** A body that cannot be read is not known to hold envelopes, so what it lacks first is a token. */
function asMissing(cause: unknown): unknown {
  if (!(cause instanceof PctError)) return cause;
  const reason = `No token came in a header, and the body could not be read for envelopes. ${cause.message}`;
  return new PctError('token_missing', reason, { cause });
}

/**
 * Verifies a JSON body that is an envelope, or a list of them. An empty list has no data, and needs no token.
 *
 * @throws PctError, unless all pass
 */
export async function verifyEnvelopes(
  verification: Verification,
  response: Response,
  reading: Promise<Uint8Array>,
): Promise<VerifiedResponse> {
  const { verifier } = verification;
  const refuse = async (error: unknown): Promise<never> =>
    verifyOne(verification, { token: await refusedAs(verifier, error), data: undefined }) as never;

  const { body, json, list } = await reading
    .then((bytes) => {
      checkMediaType(bytes, response.headers.get('content-type') ?? undefined, ANY_JSON);
      const canonical = canonicalJsonBytes(bytes, verifier.maxJsonDepth);
      return { body: unshared(bytes), json: canonical, list: splitList(canonical) };
    })
    .catch((error) => refuse(asMissing(error)));

  if (!list) {
    const result = await verifyOne(verification, await checkEnvelope(verifier, json));
    return verifiedCopy(response, body, { result, token: shallowValue(pickMember(json, 'pct')) as string });
  }

  const outcome = await verifyAll(
    verification,
    list.map((envelope) => () => checkEnvelope(verifier, envelope)),
  );
  if (outcome.refusal) throw outcome.refusal;
  const copy = verifiedCopy(response, body, { result: undefined, token: undefined });
  return Object.defineProperties(copy, {
    results: { value: outcome.results },
    verified: { value: undefined },
  });
}
