import { PctError } from '../../base/refusal/error.ts';
import { type Cleared, clear, type Exit, refuse } from './clear.ts';
import type { Call } from './decisions.ts';
import { originOf } from './destinations.ts';
import { argumentsOf, discardBody, type Outgoing } from './outgoing.ts';
import { isRedirect, redirected } from './redirect.ts';
import { refusalResponse } from './refusal.ts';

/** Settles as `work` does, unless the caller gives up first. */
function unlessAborted<T>(signal: AbortSignal | null | undefined, work: () => Promise<T>): Promise<T> {
  if (!signal) return work();
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const giveUp = (): void => reject(signal.reason);
    signal.addEventListener('abort', giveUp);
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', giveUp));
  });
}

/** The token goes on a copy, since it is for this one destination and a redirect may follow. */
function withToken({ outgoing, token }: Cleared, header: string): Outgoing {
  if (token === undefined) return outgoing;
  const headers = new Headers(outgoing.headers);
  headers.set(header, token);
  return { ...outgoing, headers };
}

/** A redirect that is not followed has no destination to record: the one that answered was sent the data. */
async function nextHop(call: Call, from: Outgoing, response: Response, followed: number): Promise<Outgoing> {
  try {
    return redirected(from, response, followed);
  } catch (error) {
    return refuse(call, error, { redirected_by: originOf(from.url) });
  }
}

function unsent(outgoing: Outgoing, error: unknown): Response {
  discardBody(outgoing);
  if (error instanceof PctError) return refusalResponse(error, outgoing.headers.get('user-agent'));
  throw error;
}

/** Sends a request and follows its redirects, each only once it is cleared. A refusal resolves as a response. */
export async function send(exit: Exit, call: Call, given: Outgoing, followed = 0): Promise<Response> {
  const { transport, header } = exit;
  const { signal, redirect = 'follow' } = given.init;
  let cleared: Cleared;
  try {
    cleared = await unlessAborted(signal, () => clear(exit, call, given));
  } catch (error) {
    return unsent(given, error);
  }
  const response = await transport(...argumentsOf(withToken(cleared, header)));
  if (redirect === 'manual' || !isRedirect(response))
    return followed > 0 ? Object.defineProperty(response, 'redirected', { value: true }) : response;

  response.body?.cancel().catch(() => {});
  if (redirect === 'error')
    throw new TypeError('egress: the call was redirected, and its "redirect" is "error".');
  return nextHop(call, cleared.outgoing, response, followed).then(
    (next) => send(exit, call, next, followed + 1),
    (error: unknown) => unsent(given, error),
  );
}
