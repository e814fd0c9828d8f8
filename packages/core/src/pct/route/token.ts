import type { GuardRequest } from '../../guard/contract.ts';
import type { Authentication } from '../token/authenticate.ts';
import { type CheckedToken, checkToken } from '../verifier/check-token.ts';
import { lookUp, type VerifierInternals } from '../verifier/internals.ts';
import type { Verification } from '../verifier/verification.ts';
import { type Attached, openEnvelope, readEnveloped, refusedAs } from './envelope.ts';
import { DEFAULT_HEADER, type RequirePctOptions } from './options.ts';

/** What a request's decisions on one token under one verifier share, so that a batch is verified and hashed once. */
export interface SharedWork {
  token: unknown;
  authentication: Promise<Authentication>;
  binding?: { body: Uint8Array; outcome: Promise<void> };
}

/** A request's token, after the first two checks. */
export interface RequestToken extends CheckedToken {
  text: string;
  /** The data beside it, if it came in an envelope. */
  enveloped?: Uint8Array | undefined;
  /** Absent if the request was refused before a token was found. */
  work?: SharedWork;
}

/** No more than a socket buffers anyway. */
const SMALL_BODY = 64 * 1024;

/** Whether a large body may be still to come, once the token is found. */
const mayAwaitLargeBody = (request: GuardRequest, options: RequirePctOptions<never>): boolean =>
  options.token !== 'envelope' &&
  (request.header('transfer-encoding') !== undefined ||
    Number(request.header('content-length')) > SMALL_BODY);

async function findToken<Native>(
  verification: Verification,
  request: GuardRequest,
  native: Native,
  options: RequirePctOptions<Native>,
): Promise<Attached> {
  const { verifier } = verification;
  const { token: place, header = DEFAULT_HEADER } = options;
  try {
    if (place === 'envelope') return await readEnveloped(request, options, verification, openEnvelope);
    if (typeof place === 'function') return { token: await lookUp(verifier, 'token', () => place(native)) };
    return { token: request.header(header.toLowerCase()) };
  } catch (error) {
    return { refused: await refusedAs(verifier, error) };
  }
}

function sharedWork(verifier: VerifierInternals, request: GuardRequest, token: unknown): SharedWork {
  const earlier = request.shared.get(verifier) as SharedWork | undefined;
  if (earlier && earlier.token === token) return earlier;
  const work = { token, authentication: verifier.authenticate(token) };
  request.shared.set(verifier, work);
  return work;
}

/** Finds the token where the route says that it is, and checks its signature and its time. */
export async function readToken<Native>(
  verification: Verification,
  request: GuardRequest,
  native: Native,
  options: RequirePctOptions<Native>,
): Promise<RequestToken> {
  const { verifier, use } = verification;
  const { token, data, refused } = await findToken(verification, request, native, options);
  if (refused) return { ...refused, text: '' };
  const work = sharedWork(verifier, request, token);
  const text = typeof token === 'string' ? token.trim() : '';
  const askStoreFor = mayAwaitLargeBody(request, options) ? use.action : undefined;
  const checked = await checkToken(verifier, await work.authentication, { askStoreFor });
  return { text, enveloped: data, work, ...checked };
}
