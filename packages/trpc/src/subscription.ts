import type { StreamWitness, Surroundings } from '@pctkit/core/internal';
import { isObservable, observable } from '@trpc/server/observable';

const RETURN_EVENT = 'event: return\n';

/** tRPC ends a subscription's stream in the usual way after an error or a time limit, but only a whole one with `return`. */
export function subscriptionWitness(): StreamWitness {
  let hasReturned = false;
  return {
    see(chunk) {
      hasReturned ||= String.fromCharCode(...chunk.subarray(0, RETURN_EVENT.length)) === RETURN_EVENT;
    },
    isWhole: () => hasReturned,
  };
}

/** An observable runs its code when tRPC subscribes. It may serve many requests, so it is wrapped and not changed. */
export function answerWithin({ around, aroundBody }: Surroundings, type: string, answer: unknown): unknown {
  if (around && type === 'subscription' && isObservable(answer))
    return observable((observer) => around(() => answer.subscribe(observer)));
  return aroundBody?.(answer);
}
