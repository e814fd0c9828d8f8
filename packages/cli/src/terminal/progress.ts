import { figure } from './layout.ts';
import type { Output } from './output.ts';

const REDRAW_MS = 100;
const WIDEST_BAR = 30;
const CLEAR_LINE = '\r\u001b[K';

export interface Progress {
  advance(amount: number): void;
  /** Wipes the bar, so that the result stands alone. */
  end(): void;
}

function inBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

function picture(
  done: number,
  total: number | undefined,
  width: number,
  size: (amount: number) => string,
): string {
  if (!total) return `${size(done)} read`;
  const share = Math.min(1, done / total);
  const figures = `${String(Math.floor(share * 100)).padStart(3)}%  ${size(done).padStart(8)} of ${size(total)}`;
  const cells = Math.min(WIDEST_BAR, width - figures.length - 3);
  if (cells < 5) return figures;
  return `[${'#'.repeat(Math.round(share * cells)).padEnd(cells, '-')}] ${figures}`;
}

/** A bar that shows only on a terminal, and only once the work has lasted long enough to need one. */
export function progressBar(
  output: Output,
  total: number | undefined,
  now: () => number = () => performance.now(),
  size: (amount: number) => string = inBytes,
): Progress {
  let done = 0;
  let drawnAt = now();
  let isShown = false;
  return {
    advance(amount) {
      done += amount;
      if (!output.isTTY || now() - drawnAt < REDRAW_MS) return;
      drawnAt = now();
      isShown = true;
      // A line that wrapped could not be wiped.
      const width = (output.columns || 80) - 1;
      output.write(`${CLEAR_LINE}${picture(done, total, width, size).slice(0, width)}`);
    },
    end() {
      if (isShown) output.write(CLEAR_LINE);
      isShown = false;
    },
  };
}

/** Runs a library call that counts records, with a bar for its `onProgress`. */
export async function withRecordsBar<T>(
  output: Output,
  work: (onProgress: (progress: { done: number; total: number }) => void) => Promise<T>,
): Promise<T> {
  let bar: Progress | undefined;
  let shown = 0;
  try {
    return await work(({ done, total }) => {
      bar ??= progressBar(output, total, undefined, figure);
      bar.advance(done - shown);
      shown = done;
    });
  } finally {
    bar?.end();
  }
}
