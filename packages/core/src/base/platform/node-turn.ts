import { setImmediate } from 'node:timers';

// Held from the start, so that an app's fake timers cannot stall a request.
const schedule = setImmediate;
let waiting: (() => void)[] = [];

/** Whoever waits again belongs to the next turn, and not to a release that is left over from this one. */
function releaseAll(group: (() => void)[]): void {
  if (group !== waiting) return;
  waiting = [];
  for (const release of group) release();
}

/** Each caller schedules a release of its own, so that none depends on another's to come. */
export const endOfTurn = (): Promise<void> =>
  new Promise((resolve) => {
    waiting.push(resolve);
    schedule(releaseAll, waiting);
  });

const sliced: (() => void)[] = [];

function releaseNext(): void {
  sliced.shift()?.();
  if (sliced.length > 0) schedule(releaseNext);
}

/** One slice runs in each turn, so that a turn is no longer with many large bodies than with one. */
export const nextTurn = (): Promise<void> =>
  new Promise((resolve) => {
    if (sliced.push(resolve) === 1) schedule(releaseNext);
  });
