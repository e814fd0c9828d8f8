// A server replays a stream to whoever names one of its events. So only the chain that was given an event may name it.
import { refusal } from '../refusal/codes.ts';
import { ANY_NUMBER, firstSet, markOf, type Scope, setMarks } from './marks.ts';

/** Nothing takes an event's marks back, and without them it cannot be resumed from. */
const KEPT_SECONDS = 24 * 60 * 60;

/** An id that two chains were given is neither's: it could lead each to the other's result. */
const disputeOf = (scope: Scope, eventId: string): string => markOf(scope, 'dispute', eventId);

export async function noteEvent(scope: Scope, eventId: string, chain: string): Promise<void> {
  const [own, any] = [markOf(scope, 'event', eventId, chain), markOf(scope, 'event', eventId)];
  if ((await setMarks(scope, [own, any], 1, KEPT_SECONDS)) === any) {
    await setMarks(scope, [disputeOf(scope, eventId)], ANY_NUMBER, KEPT_SECONDS);
  }
}

/** @throws PctError, unless the event was given to this chain alone */
export async function checkEvent(scope: Scope, eventId: string, chain: string): Promise<undefined> {
  const own = markOf(scope, 'event', eventId, chain);
  if ((await firstSet(scope, [disputeOf(scope, eventId), own])) === own) return;
  throw refusal(
    'stream_not_owned',
    'This chain is not known to have been given that event. Open a new stream, with no Last-Event-ID.',
  );
}
