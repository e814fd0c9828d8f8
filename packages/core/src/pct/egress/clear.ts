import { PctError } from '../../base/refusal/error.ts';
import { decodeContent } from '../../guard/body/decode.ts';
import { formatToSign } from '../binding/stated-format.ts';
import { fail, findingOf } from '../checks/check.ts';
import type { Claims } from '../claims/types.ts';
import type { Issued, Issuer } from '../issuer/issuer.ts';
import { recordingIn } from '../issuer/recording.ts';
import {
  type Call,
  decideEach,
  isBlocked,
  type Pending,
  recordEach,
  recordRefusal,
  stoppedBy,
} from './decisions.ts';
import {
  type Ask,
  asking,
  type Destination,
  destinationOf,
  originOf,
  readsBody,
  type Sending,
  sendingTo,
} from './destinations.ts';
import { contentOf, copyOf, type Outgoing, withWholeBody } from './outgoing.ts';

/** What `createEgress` makes of its options, beside the verifier. */
export interface Exit {
  destinations: ReadonlyMap<string, Destination>;
  issuer: Issuer | undefined;
  header: string;
  maxBodySize: number;
  transport: (url: string, init: RequestInit) => Promise<Response>;
}

/** A request, and what its destination makes of it. */
interface Addressed {
  outgoing: Outgoing;
  destination: Destination;
  sending: Sending;
  ask: Ask;
}

/** A request that may leave, and the token that it is to carry. */
export interface Cleared {
  outgoing: Outgoing;
  token: string | undefined;
}

async function address(exit: Exit, call: Call, given: Outgoing): Promise<Addressed> {
  const destination = destinationOf(exit.destinations, given.url);
  if (call.held.length === 0) {
    throw new PctError(
      'nothing_held',
      'No token is held for this call. Give the route the "egress" option, or use egress.holding() or egress.fetchFor().',
    );
  }
  const outgoing =
    given.madeFrom || readsBody(destination) ? await withWholeBody(given, exit.maxBodySize) : given;
  const ask = asking(() => copyOf(outgoing), call.verifier.policy.timeoutMs);
  return { outgoing, destination, ask, sending: await sendingTo(destination, ask) };
}

/** Records a refusal that no token's decision has, and throws it with the id of its record. */
export async function refuse(call: Call, error: unknown, details: Record<string, unknown>): Promise<never> {
  if (!(error instanceof PctError)) throw error;
  const auditId = await recordRefusal(call, error, details);
  throw new PctError(error.code, error.message, { auditId });
}

async function deriveToken(
  issuer: Issuer,
  { verifier, caller }: Call,
  { outgoing, destination, ask }: Addressed,
  pending: readonly Pending[],
): Promise<Issued> {
  // A token that is held for two purposes is one parent.
  const parents = new Map(
    pending.map(({ decision }) => [decision.authentication?.token, decision.claims as Claims]),
  );
  const claims = await ask('claims', destination.claims);
  const { bytes, type } = await contentOf(outgoing);
  const data = await decodeContent(bytes, outgoing.headers.get('content-encoding'), Number.MAX_SAFE_INTEGER);
  return recordingIn(verifier.log, issuer).derive([...parents.values()], {
    data,
    format: formatToSign(data, type, claims?.data_format),
    transformation: destination.transformation as string,
    claims,
    requestId: caller.requestId,
  });
}

const NOT_SIGNED = fail('keys_unavailable', 'The outgoing body could not be signed. Try again later.');

/**
 * The way out of one request: destination, decisions, token, records. Only what this resolves to may be sent.
 *
 * @throws PctError, the recorded refusal
 */
export async function clear(exit: Exit, call: Call, given: Outgoing): Promise<Cleared> {
  const details = { destination_origin: originOf(given.url) };
  const addressed = await address(exit, call, given).catch((error) => refuse(call, error, details));
  const { outgoing, destination, sending } = addressed;

  let pending = await decideEach(call, sending);
  let issued: Issued | undefined;
  outgoing.init.signal?.throwIfAborted();
  if (destination.transformation && !pending.some(isBlocked)) {
    try {
      issued = await deriveToken(exit.issuer as Issuer, call, addressed, pending);
    } catch (error) {
      pending = stoppedBy(error instanceof PctError ? findingOf(error) : NOT_SIGNED, pending);
    }
  }
  await recordEach(pending, issued ? { ...details, derived_pct_id: issued.claims.pct_id } : details);
  return { outgoing, token: issued?.token };
}
