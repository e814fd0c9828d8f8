import { PctError } from '../../base/refusal/error.ts';

const KIB = 1024;
const MIB = 1024 * KIB;

/** How full the budget may be for a body of each size to grow. The smaller it is, the more is kept for it. */
const SMALL = { largest: 64 * KIB, ceiling: 96 * MIB };
const MEDIUM = { largest: MIB, ceiling: 80 * MIB };
const LARGE = { largest: Number.POSITIVE_INFINITY, ceiling: 64 * MIB };
type Share = typeof SMALL;

/** What refused bodies may hold beside the shares, until their answers are out. */
const REFUSED_CEILING = 64 * MIB;

/** An upload has stalled if it takes longer than this over so many bytes. */
const STALL = { ms: 1000, bytes: 64 * KIB };
/** Workers drop a cancelled request without running its `finally`. */
const ABANDONED_MS = 60_000;
const EVICTION_POLL_MS = 250;
/** A rest shorter than this is carried forward, so that ordinary traffic never waits. */
const SHORTEST_REST_MS = 20;
/** Work that took longer was waiting for something, not computing. */
const LONGEST_REST_MS = 2000;

const shareFor = (size: number): Share =>
  size <= SMALL.largest ? SMALL : size <= MEDIUM.largest ? MEDIUM : LARGE;

export const serverBusy = (): PctError =>
  new PctError(
    'server_busy',
    'The server holds as many unverified bodies as it can. Try again shortly, or send less.',
  );

/** The memory and time that callers may take before a signature of theirs has verified. */
export class Budget {
  used = 0;
  /** Held by refused bodies, and not part of `used`. */
  refused = 0;
  /** Oldest first. */
  readonly holds = new Set<Hold>();
  /** When the bodies of each share, by its ceiling, may next be worked on. */
  readonly restsUntil = new Map<number, number>();
  /** Settles when the last work in line has ended. */
  line: Promise<void> = Promise.resolve();
  readonly now: () => number;

  constructor(now: () => number = () => performance.now()) {
    this.now = now;
  }

  largestSize(): number {
    let largest = 0;
    for (const { size } of this.holds) largest = Math.max(largest, size);
    return largest;
  }
}

/**
 * One request's part of a budget. On Workers a request must not be woken by another, so a hold learns of
 * others by its own timers.
 */
export class Hold {
  size = 0;
  readonly #budget: Budget;
  /** The caller's own word. It can only put the body in a share with less room. */
  readonly #declaredSize: number;
  #isReleased = false;
  #isUploading = false;
  #refusedSize = 0;
  #progress: { at: number; size: number };

  constructor(budget: Budget, declaredSize = 0) {
    this.#budget = budget;
    this.#declaredSize = declaredSize;
    this.#progress = { at: budget.now(), size: 0 };
  }

  /** Counts more bytes, and says whether there was room. If not, the request must be refused. */
  take(bytes: number): boolean {
    if (this.#isReleased) return false;
    const budget = this.#budget;
    budget.holds.add(this);
    budget.used += bytes;
    this.size += bytes;
    if (this.size - this.#progress.size >= STALL.bytes)
      this.#progress = { at: budget.now(), size: this.size };
    if (this.#makeRoom()) return true;
    this.#standAside(this.size - bytes);
    return false;
  }

  giveBack(bytes: number): void {
    if (this.#isReleased) return;
    this.#budget.used -= bytes;
    this.size -= bytes;
  }

  release(): void {
    this.giveBack(this.size);
    this.#isReleased = true;
    this.#budget.holds.delete(this);
    this.#budget.refused -= this.#refusedSize;
    this.#refusedSize = 0;
  }

  /** Until the returned function is called, another body may take this one's room. `onEvicted` then runs. */
  awaitUpload(onEvicted: () => void): () => void {
    this.#isUploading = true;
    const poll = setInterval(() => this.#isReleased && onEvicted(), EVICTION_POLL_MS);
    return () => {
      this.#isUploading = false;
      clearInterval(poll);
    };
  }

  /**
   * Runs work that blocks the event loop, such as a scan. The bodies of its share then rest for as long as
   * it took, which leaves the loop to everyone else.
   */
  async paced<T>(work: () => T | Promise<T>): Promise<T> {
    const { restsUntil, now } = this.#budget;
    const { ceiling } = shareFor(this.size);
    const restLeft = (): number => (restsUntil.get(ceiling) ?? 0) - now();
    while (restLeft() > SHORTEST_REST_MS) await new Promise((resolve) => setTimeout(resolve, restLeft()));
    const startedAt = now();
    const owed = Math.max(restLeft(), 0);
    try {
      const result = work();
      // Work that is already done must not wait a tick to be counted, or a second could slip in.
      return result instanceof Promise ? await result : result;
    } finally {
      restsUntil.set(ceiling, now() + owed + Math.min(now() - startedAt, LONGEST_REST_MS));
    }
  }

  /** Runs work of which the process can afford only one at a time. */
  inLine<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#budget.line.then(work);
    // The line must not keep the last result.
    const forget = (): void => {};
    this.#budget.line = turn.then(forget, forget);
    return turn;
  }

  /** A refusal waits for its record. If it kept its room meanwhile, every other upload would fail on its next chunk. */
  #standAside(held: number): void {
    if (this.#budget.refused + held > REFUSED_CEILING) return;
    this.release();
    this.#refusedSize = held;
    this.#budget.refused += held;
  }

  #makeRoom(): boolean {
    const size = Math.max(this.size, this.#declaredSize);
    const { ceiling } = shareFor(size);
    const budget = this.#budget;
    if (budget.used <= ceiling) return true;
    const now = budget.now();
    // The largest is not counted, so one body always gets through, however high its route's limit.
    let largest = budget.largestSize();
    for (const hold of budget.holds) {
      if (budget.used - largest <= ceiling) break;
      if (hold === this || !hold.yieldsTo(size, now)) continue;
      hold.release();
      largest = budget.largestSize();
    }
    return budget.used - largest <= ceiling;
  }

  /** Whether a body of that size may take this one's room. */
  yieldsTo(size: number, now: number): boolean {
    const idleMs = now - this.#progress.at;
    if (!this.#isUploading) return idleMs > ABANDONED_MS;
    return idleMs > STALL.ms || (size <= MEDIUM.largest && this.size > 2 * size);
  }
}

// A registered symbol, since an app can hold both the ES module and the CommonJS copy of this package.
const BUDGET = Symbol.for('pctkit.budget');

export function processBudget(): Budget {
  const slots = globalThis as { [BUDGET]?: Budget };
  slots[BUDGET] ??= new Budget();
  return slots[BUDGET];
}
