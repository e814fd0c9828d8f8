import { platform } from '#platform';
import type { Awaitable } from '../platform/contract.ts';
import { inSlices, type Pace, SLICE, STEP, type Work } from './slices.ts';

/** Workers drop a cancelled request without running its `finally`. After so many turns with no step, it is passed. */
const PATIENCE = 1000;

interface Line {
  /** The first is under way. */
  waiting: Set<unknown>;
  steps: number;
}

/** One for each power of two, and from `STRANGERS` on a second. */
const lines: Line[] = [];
const STRANGERS = 32;

function* counted<T>(line: Line, work: Work<T>): Work<T> {
  // Whatever made the input has used this turn already.
  yield SLICE;
  for (; ; line.steps++) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value;
  }
}

async function inLine<T>(index: number, start: (line: Line) => Awaitable<T>): Promise<T> {
  lines[index] ??= { waiting: new Set(), steps: 0 };
  const line = lines[index];
  const { waiting } = line;
  // Not the work itself, or a dropped request's body would stay in memory.
  const place = {};
  try {
    // On Workers a request must not be woken by another, so each looks for itself.
    for (let idle = 0; ; ) {
      const [first] = waiting.add(place);
      if (first === place) return await start(line);
      const { steps } = line;
      await (platform.endOfTurn() ?? platform.nextTurn());
      idle = line.steps === steps ? idle + 1 : 0;
      if (idle < PATIENCE) continue;
      // Any number may have been dropped. The others join again when they next look.
      waiting.clear();
      line.steps++;
    }
  } finally {
    waiting.delete(place);
    line.steps++;
  }
}

/**
 * `inSlices` for work that needs several times the `size` of its input in memory. Inputs of about one size go one
 * after another, so many at once need no more than a few do, and none waits for a much larger one.
 */
export function inSlicesBySize<T>(size: number, work: Work<T>, pace?: Pace): Awaitable<T> {
  if (size < SLICE) return inSlices(work, pace);
  return inLine(Math.clz32(size), (line) => inSlices(counted(line, work)));
}

/** Starts work on one stranger's input of each size at a time, so that a crowd takes no more turns than a few do. */
export const amongStrangers = <T>(size: number, start: () => Awaitable<T>): Awaitable<T> =>
  size < STEP ? start() : inLine(STRANGERS + Math.clz32(size), start);
