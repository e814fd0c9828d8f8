import { setImmediate } from 'node:timers';

// Held from the start, so that an app's fake timers cannot stall a request.
const schedule = setImmediate;
const waiting: (() => void)[] = [];

function releaseAll(): void {
  for (const release of waiting.splice(0)) release();
}

/** Each caller schedules a release of its own, so that none depends on another's to come. */
export const endOfTurn = (): Promise<void> =>
  new Promise((resolve) => {
    waiting.push(resolve);
    schedule(releaseAll);
  });
