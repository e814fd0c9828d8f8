import { platform } from '#platform';
import type { Awaitable } from '../platform/contract.ts';
import { inSlices, type Pace, SLICE, type Work } from './slices.ts';

/** Workers drop a cancelled request without running its `finally`. After so many turns with no step, it is passed. */
const PATIENCE = 1000;

interface Line {
  /** The first is under way. */
  waiting: Set<unknown>;
  steps: number;
}

/** One for each power of two. */
const lines: Line[] = [];

function* counted<T>(line: Line, work: Work<T>): Work<T> {
  // Whatever made the input has used this turn already.
  yield SLICE;
  for (; ; line.steps++) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value;
  }
}

async function inLine<T>(line: Line, work: Work<T>): Promise<T> {
  const { waiting } = line;
  waiting.add(work);
  try {
    // On Workers a request must not be woken by another, so each looks for itself.
    for (let idle = 0; waiting.has(work); ) {
      const [first] = waiting;
      if (first === work) break;
      const { steps } = line;
      await (platform.endOfTurn() ?? platform.nextTurn());
      idle = line.steps === steps ? idle + 1 : 0;
      if (idle < PATIENCE) continue;
      waiting.delete(first);
      line.steps++;
    }
    return await inSlices(counted(line, work));
  } finally {
    waiting.delete(work);
  }
}

/**
 * `inSlices` for work that needs several times the `size` of its input in memory. Inputs of about one size go one
 * after another, so many at once need no more than a few do, and none waits for a much larger one.
 */
export function inSlicesBySize<T>(size: number, work: Work<T>, pace?: Pace): Awaitable<T> {
  if (size < SLICE) return inSlices(work, pace);
  const power = Math.clz32(size);
  lines[power] ??= { waiting: new Set(), steps: 0 };
  return inLine(lines[power], work);
}
