/** Does many callers' work at once. An Error among the results fails that caller alone. */
export type GroupWork<Item, Result> = (items: Item[], waitMs: number) => Promise<(Result | Error)[]>;

interface Limits<Item> {
  timeoutMs: number;
  mostCalls: number;
  /** How many records, keys or locks a group may have. A call that has more by itself goes alone. */
  mostParts: number;
  partsOf(item: Item): number;
}

/** Turns work on a group into a function for one caller. */
export type Lane = <Item, Result>(
  work: GroupWork<Item, Result>,
  limits: Limits<Item>,
) => (item: Item) => Promise<Result>;

interface Waiter<Item, Result> {
  item: Item;
  giveUpAt: number;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** Under overload a group's oldest caller has almost no time left, and the rest should not fail for that. */
const SHORTEST_WAIT_MS = 250;

/** Taken now, so that a test suite's fake timers cannot stop the store. */
const afterThisTurn = globalThis.setImmediate;

/** Every caller does its own I/O, as Workers require. */
export const soloLane: Lane =
  (work, { timeoutMs }) =>
  async (item) => {
    const [result] = await work([item], timeoutMs);
    if (result instanceof Error) throw result;
    return result as Exclude<typeof result, undefined>;
  };

/** One group is at the database at a time. Whoever comes meanwhile joins the next, so groups grow with the load. */
export const groupLane: Lane = <Item, Result>(
  work: GroupWork<Item, Result>,
  { timeoutMs, mostCalls, mostParts, partsOf }: Limits<Item>,
) => {
  const queue: Waiter<Item, Result>[] = [];
  let isRunning = false;

  function takeGroup(): Waiter<Item, Result>[] {
    let parts = 0;
    const overflow = queue.findIndex(({ item }, at) => {
      parts += partsOf(item);
      return at === mostCalls || parts > mostParts;
    });
    return queue.splice(0, overflow < 0 ? queue.length : Math.max(1, overflow));
  }

  async function runGroup(group: Waiter<Item, Result>[], waitMs: number): Promise<void> {
    try {
      const results = await work(
        group.map(({ item }) => item),
        waitMs,
      );
      for (const [index, { resolve, reject }] of group.entries()) {
        const result = results[index];
        if (result instanceof Error) reject(result);
        else resolve(result as Result);
      }
    } catch (error) {
      for (const { reject } of group) reject(error);
    }
  }

  async function drain(): Promise<void> {
    for (let oldest = queue[0]; oldest; oldest = queue[0]) {
      const timeLeft = oldest.giveUpAt - performance.now();
      // Its request has been refused by now, or soon will be. A late write would only spend a token for nothing.
      if (timeLeft < 0) queue.shift()?.reject(new Error(`The store's queue took more than ${timeoutMs} ms.`));
      else await runGroup(takeGroup(), Math.max(timeLeft, Math.min(timeoutMs, SHORTEST_WAIT_MS)));
    }
    isRunning = false;
  }

  return (item: Item) =>
    new Promise<Result>((resolve, reject) => {
      queue.push({ item, giveUpAt: performance.now() + timeoutMs, resolve, reject });
      if (isRunning) return;
      isRunning = true;
      // The requests that arrived with this one are read in the same turn of the event loop.
      afterThisTurn(drain);
    });
};
