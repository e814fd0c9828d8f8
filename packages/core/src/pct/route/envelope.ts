import { pickMembers, shallowValue } from '../../base/json/pick.ts';
import { PctError } from '../../base/refusal/error.ts';
import { readUnsigned } from '../../guard/budget/unsigned.ts';
import type { BodyLimits, GuardRequest } from '../../guard/contract.ts';
import { PLAIN_JSON } from '../binding/format.ts';
import { checkMediaType } from '../binding/media-type.ts';
import type { Authentication } from '../token/authenticate.ts';
import type { VerifierInternals } from '../verifier/internals.ts';

/** What was found where a route looks for its token. */
export interface Attached {
  token?: unknown;
  /** An envelope's data, as canonical JSON. */
  data?: Uint8Array;
  /** Set in place of both, where the request failed before its token could be taken out. */
  refused?: Authentication;
}

/** A request whose `input()` has the framework parse the body, as tRPC does. */
export interface ParsingRequest extends GuardRequest {
  /** What may be the envelope's token, found without that parse. Nothing, if `input()` needs none. */
  peekTokens(limits: BodyLimits): Promise<unknown[] | undefined>;
}

/** Splits canonical `{ data, pct }` as bytes. */
export function openEnvelope(json: Uint8Array): Attached {
  const members = pickMembers(json, ['data', 'pct']);
  const pct = members?.found.get('pct');
  if (!members || !pct) return {};
  const data = members.found.get('data');
  // Anything beside the two members would reach the handler unbound.
  if (!data || members.other !== undefined) {
    throw new PctError('body_invalid', 'An envelope has the members "data" and "pct", and no others.');
  }
  return { token: shallowValue(pct), data };
}

/** The envelope that is the handler's input. No value is built from it unless a signature in it has verified. */
export async function readEnvelope(
  request: GuardRequest | ParsingRequest,
  limits: BodyLimits,
  { authenticate, maxJsonDepth }: VerifierInternals,
): Promise<Attached> {
  const peeked = 'peekTokens' in request ? await request.peekTokens(limits) : undefined;
  if (peeked) {
    const outcomes = await Promise.all(peeked.map((token) => authenticate(token)));
    if (outcomes.every(({ error }) => error)) {
      const [first = await authenticate(undefined)] = outcomes;
      return { refused: first };
    }
  }
  const bytes = await request.input(limits);
  if (bytes.length === 0) return {};
  checkMediaType(bytes, request.contentType(), PLAIN_JSON);
  return readUnsigned(request, bytes, openEnvelope, maxJsonDepth);
}
