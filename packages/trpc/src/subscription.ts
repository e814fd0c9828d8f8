import type { StreamWitness } from '@pctkit/core/guard';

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
