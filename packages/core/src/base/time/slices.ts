import { platform } from '#platform';
import type { Awaitable } from '../platform/contract.ts';

/**
 * Work that can pause. It yields what each step has cost, in units of one byte of JSON scanned. Work is counted and
 * not timed, since the clock of a Worker stands still while it computes.
 */
export type Work<T> = Generator<number, T, void>;

/** About the most that one step may cost. */
export const STEP = 16 * 1024;
/** What may be done before the event loop goes to others: about a millisecond. */
export const SLICE = 8 * STEP;

/** Counts one task's work. */
export class Pace {
  #spent = 0;

  /** Gives a turn to await, once a slice's worth has been done. */
  after(cost: number): Promise<void> | undefined {
    this.#spent += cost;
    if (this.#spent < SLICE) return undefined;
    this.#spent = 0;
    return platform.nextTurn();
  }
}

export function atOnce<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Work of less than a slice is done on return, with no promise. */
export function inSlices<T>(work: Work<T>, pace: Pace = new Pace()): Awaitable<T> {
  const slice = (): IteratorResult<Promise<void>, T> => {
    for (;;) {
      const step = work.next();
      if (step.done) return step;
      const turn = pace.after(step.value);
      if (turn) return { value: turn };
    }
  };
  const first = slice();
  if (first.done) return first.value;
  return (async () => {
    let last: IteratorResult<Promise<void>, T> = first;
    for (; !last.done; last = slice()) await last.value;
    return last.value;
  })();
}

/** Goes on at once from a result that needed no wait. */
export const andThen = <T, Next>(
  result: Awaitable<T>,
  next: (value: T) => Awaitable<Next>,
): Awaitable<Next> =>
  (result as Partial<Promise<T>> | undefined)?.then ? (result as Promise<T>).then(next) : next(result as T);

/** Visits the range from `from` up to `to` in parts of at most `step`, each unit of which has this `cost`. */
export function* inSteps(
  from: number,
  to: number,
  step: number,
  cost: number,
  visit: (from: number, to: number) => void,
): Work<void> {
  for (let start = from; start < to; start += step) {
    const end = Math.min(start + step, to);
    visit(start, end);
    yield (end - start) * cost;
  }
}
