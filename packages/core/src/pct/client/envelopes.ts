import { unshared } from '../../base/bytes/view.ts';
import { readJson } from '../../base/json/canonical-bytes.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSlicesBySize } from '../../base/time/lines.ts';
import { Pace, type Work } from '../../base/time/slices.ts';
import { ANY_JSON, isJson, parseFormat } from '../binding/format.ts';
import { mediaTypeCheck } from '../binding/media-type.ts';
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

  function* split(
    bytes: Uint8Array,
  ): Work<{ body: Uint8Array<ArrayBuffer>; json: Uint8Array; list?: Uint8Array[] | undefined }> {
    yield* mediaTypeCheck(bytes, response.headers.get('content-type') ?? undefined, ANY_JSON);
    const { canonical } = yield* readJson(bytes, { maxDepth: verifier.maxJsonDepth });
    return { body: unshared(bytes), json: canonical, list: yield* splitList(canonical) };
  }
  const { body, json, list } = await reading
    .then((bytes) => inSlicesBySize(bytes.length, split(bytes)))
    .catch((error) => refuse(asMissing(error)));

  if (!list) {
    const item = await checkEnvelope(verifier, json);
    const result = await verifyOne(verification, item);
    return verifiedCopy(response, body, { result, token: item.text as string });
  }

  const pace = new Pace();
  const outcome = await verifyAll(
    verification,
    list.map((envelope) => () => checkEnvelope(verifier, envelope, pace)),
  );
  if (outcome.refusal) throw outcome.refusal;
  const copy = verifiedCopy(response, body, { result: undefined, token: undefined });
  return Object.defineProperties(copy, {
    results: { value: outcome.results },
    verified: { value: undefined },
  });
}
