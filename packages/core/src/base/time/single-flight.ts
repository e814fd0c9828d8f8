const POLL_MS = 5;
const GRACE_MS = 250;

/**
 * Lets many requests wait for one piece of I/O. They watch it on timers of their own, and never await its
 * promise: Workers cancel a request's I/O with the request, and whoever awaited it would hang.
 */
export class SingleFlight {
  #flight: { giveUpAt: number; hasLanded: boolean } | undefined;

  get isBusy(): boolean {
    return this.#flight !== undefined && performance.now() < this.#flight.giveUpAt;
  }

  /** Runs `work`, which must end within `timeoutMs`, or waits for the run under way. `work` stores its own result. */
  async run(timeoutMs: number, work: () => Promise<void>): Promise<'ran' | 'joined'> {
    while (this.#flight && this.isBusy) {
      const joined = this.#flight;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (joined.hasLanded) return 'joined';
    }

    const flight = { giveUpAt: performance.now() + timeoutMs + GRACE_MS, hasLanded: false };
    this.#flight = flight;
    try {
      await work();
      return 'ran';
    } finally {
      flight.hasLanded = true;
      if (this.#flight === flight) this.#flight = undefined;
    }
  }
}
