/** In 1973. A date written as 20270301, a year and a length of time all fall below it. */
const EARLIEST = 1e8;
/** In the year 5000. A time in milliseconds lies above it. */
const LATEST = 95_617_584_000;

/** What to write in place of a number that was not meant as seconds since 1970. A clock set that early excuses it. */
export function timeFault(name: string, time: number | null | undefined, now: number): string | undefined {
  if (typeof time !== 'number') return undefined;
  if (time > LATEST) return `"${name}" must be in seconds since 1970, not milliseconds.`;
  return time < EARLIEST && now >= EARLIEST
    ? `"${name}" must be in seconds since 1970, not a date or a length of time. Write Date.parse('2027-03-01') / 1000, for example.`
    : undefined;
}

/** The same for a start, where 0 stands for "always". */
export const startFault: typeof timeFault = (name, time, now) =>
  time === 0 ? undefined : timeFault(name, time, now);
