import { platform } from '#platform';
import { type PctError, problemReply, type Reply } from '../base/refusal/error.ts';
import type { Around, Guard, GuardRequest, Pass, Surroundings } from './contract.ts';
import { lapsedPass, passageOf, withdrawPasses } from './passes.ts';

export type Outcome<State> =
  { reply: Reply; error?: PctError } | ({ reply?: undefined; state: State; around: Around } & Surroundings);

const directly: Around = (next) => next();

export const isPreflight = (request: GuardRequest): boolean =>
  request.method === 'OPTIONS' && request.header('access-control-request-method') !== undefined;

/** For an adapter to call once, when its middleware is made. */
export function checkGuard(guard: Guard<string, unknown, never>): void {
  if (typeof guard?.check !== 'function' || typeof guard.name !== 'string') {
    throw new TypeError('guard: pass a guard, such as drsGuard(options) or pcapGuard(options).');
  }
}

/** The key in `request.shared` under which stacked guards wait once. */
const TURN = 'pctkit.turn';

type Refusal = { error: PctError; reply?: Reply | undefined; guard: Pick<Guard, 'refusals'> };

/** The guard's own verdict, unless it passes the call and an earlier guard no longer does. */
async function judge<State, Native>(
  guard: Guard<string, State, Native>,
  request: GuardRequest,
  native: Native,
): Promise<Pass<State> | Refusal> {
  const passage = passageOf(request);
  passage.current = guard;
  passage.stop = undefined;
  try {
    const verdict = await guard.check(request, native);
    if (!verdict.allowed) {
      passage.stop = { error: verdict.error };
      return { error: verdict.error, reply: verdict.reply, guard };
    }
    passage.passes.push({ guard, pass: verdict });
    const lapsed = await lapsedPass(passage);
    passage.stop = lapsed && { error: lapsed.error };
    return lapsed ?? verdict;
  } catch (thrown) {
    // Express takes next(undefined) and next('route') for success, so only an Error may go up.
    const error =
      typeof thrown === 'object' && thrown !== null
        ? thrown
        : new Error('A guard failed.', { cause: thrown });
    passage.stop = { error };
    throw error;
  }
}

/**
 * The one flow of every adapter. It gives either a reply to send or the state to run the handler with, within `around`.
 *
 * A reply ends the call, so earlier guards give back what they spent. An app can catch an error and go on, so after
 * one they do that only when the adapter calls `withdrawPasses`. Set `mayGoOn` where that is true of a reply too.
 *
 * @throws PctError, if the guard hands its refusals to the framework
 */
export async function runGuard<State, Native>(
  guard: Guard<string, State, Native>,
  request: GuardRequest,
  native: Native,
  { mayGoOn = false }: { mayGoOn?: boolean } = {},
): Promise<Outcome<State>> {
  // A preflight cannot carry a token. It is answered here, since passing it on could run the handler.
  if (!guard.passive && isPreflight(request)) return { reply: { status: 204, headers: {}, body: null } };

  if (!request.shared.has(TURN)) request.shared.set(TURN, platform.endOfTurn());
  await request.shared.get(TURN);

  const verdict = await judge(guard, request, native);
  const { auditId } = 'allowed' in verdict ? verdict : verdict.error;
  if (auditId) request.setResponseHeader('PCT-Audit-Id', auditId);
  if ('allowed' in verdict) {
    request.states[guard.name] = verdict.state;
    return { state: verdict.state, around: verdict.around ?? directly, aroundBody: verdict.aroundBody };
  }
  const { error, reply } = verdict;
  if (verdict.guard.refusals === 'throw') throw error;
  if (!mayGoOn) await withdrawPasses(request, error);
  return { reply: reply ?? problemReply(error), error };
}
