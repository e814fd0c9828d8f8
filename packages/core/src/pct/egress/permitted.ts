import { PctError } from '../../base/refusal/error.ts';
import { type Call, decideEach, isBlocked } from './decisions.ts';
import { asking, type Destination, destinationOf, parseUrl, sendingTo } from './destinations.ts';

/** Whether every held token would pass for an origin now. Nothing is sent on this answer, so it is not recorded. */
export async function isPermitted(
  destinations: ReadonlyMap<string, Destination>,
  call: Call,
  origin: string,
): Promise<boolean> {
  const url = parseUrl(origin);
  if (!url || call.held.length === 0) return false;
  try {
    const { model, ...destination } = destinationOf(destinations, url);
    // A model that each request names is not chosen yet. The call itself is held to it.
    const known = typeof model === 'function' ? destination : { ...destination, model };
    const ask = asking(() => new Request(url), call.verifier.policy.timeoutMs);
    return !(await decideEach(call, await sendingTo(known, ask))).some(isBlocked);
  } catch (error) {
    if (error instanceof PctError) return false;
    throw error;
  }
}
