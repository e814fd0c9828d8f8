import { membersOf, shallowValue } from '../../base/json/pick.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSlices, type Work } from '../../base/time/slices.ts';
import { pickFromUnsigned } from '../../guard/budget/unsigned.ts';
import type { BodyLimits, GuardRequest } from '../../guard/contract.ts';
import { PLAIN_JSON } from '../binding/format.ts';
import { mediaTypeCheck } from '../binding/media-type.ts';
import { type CheckedToken, checkToken } from '../verifier/check-token.ts';
import type { VerifierInternals } from '../verifier/internals.ts';
import type { Verification } from '../verifier/verification.ts';

/** What was found where a route looks for its token. */
export interface Attached {
  token?: unknown;
  /** An envelope's data, as canonical JSON. */
  data?: Uint8Array;
  /** Set in place of both, where the request failed before its token could be taken out. */
  refused?: CheckedToken;
}

/** A request whose `input()` has the framework parse the body, as tRPC does. */
export interface ParsingRequest extends GuardRequest {
  /** What may be the envelope's token, found without that parse. Nothing, if `input()` needs none. */
  peekTokens(limits: BodyLimits): Promise<unknown[] | undefined>;
}

/** Splits canonical `{ data, pct }` as bytes. */
export function* openEnvelope(json: Uint8Array): Work<Attached> {
  const members = yield* membersOf(json, ['data', 'pct']);
  const pct = members?.found.get('pct');
  if (!members || !pct) return {};
  const data = members.found.get('data');
  // Anything beside the two members would reach the handler unbound.
  if (!data || members.other !== undefined) {
    throw new PctError('body_invalid', 'An envelope has the members "data" and "pct", and no others.');
  }
  return { token: shallowValue(pct), data };
}

/** Why none of the tokens that may be an envelope's is in force. Nothing, if one is. */
async function refusalOfAll(
  { verifier, use }: Verification,
  tokens: unknown[],
): Promise<CheckedToken | undefined> {
  const check = async (token: unknown): Promise<CheckedToken> =>
    checkToken(verifier, await verifier.authenticate(token), { askStoreFor: use.action });
  const checked = await Promise.all(tokens.map(check));
  if (checked.some(({ claims }) => claims)) return undefined;
  return checked.find(({ authentication }) => authentication.claims) ?? checked[0] ?? check(undefined);
}

/** A request that failed before its token could be taken out. Anything but a refusal is a bug, and goes on up. */
export async function refusedAs(verifier: VerifierInternals, error: unknown): Promise<CheckedToken> {
  if (error instanceof PctError) return checkToken(verifier, { error });
  throw error;
}

/** What `open` picks from the handler's input. No value is built from that unless a token in it is signed and in force. */
export async function readEnveloped<Opened>(
  request: GuardRequest | ParsingRequest,
  limits: BodyLimits,
  verification: Verification,
  open: (json: Uint8Array) => Work<Opened>,
): Promise<Opened | Pick<Attached, 'refused'>> {
  const peeked = 'peekTokens' in request ? await request.peekTokens(limits) : undefined;
  const refused = peeked && (await refusalOfAll(verification, peeked));
  if (refused) return { refused };
  const bytes = await request.input(limits);
  if (bytes.length === 0) return {};
  await inSlices(mediaTypeCheck(bytes, request.contentType(), PLAIN_JSON));
  return pickFromUnsigned(request, bytes, open, verification.verifier.maxJsonDepth);
}
