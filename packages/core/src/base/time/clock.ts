/** Milliseconds since the Unix epoch, as `Date.now` gives them. */
export type Clock = () => number;

/** Looks `Date.now` up on each call, so that fake timers work. */
export const systemClock: Clock = () => Date.now();

/** Whole seconds. Every comparison with NaN is false, so a broken clock must not reach one. */
export function secondsNow(clock: Clock = systemClock): number {
  const milliseconds = clock();
  if (!Number.isFinite(milliseconds)) {
    throw new TypeError('"clock" must return milliseconds since 1970 as a number, as Date.now does.');
  }
  return Math.floor(milliseconds / 1000);
}

export function describeTime(seconds: number): string {
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? `${seconds} s after 1970` : date.toISOString().replace('.000', '');
}
