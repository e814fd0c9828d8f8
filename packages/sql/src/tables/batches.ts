/** Half of what D1 takes in one value. */
const LARGEST_BATCH = 1_000_000;

/** As many as a group of requests brings. One look at them all is cheaper than one at each. */
export const FEW = 256;

const encoder = new TextEncoder();

/** Splits a list, in order, into parts whose JSON fits in one parameter. An empty list has no parts. */
export function inBatches<Item>(items: readonly Item[]): Item[][] {
  const surelyFits = items.length <= FEW && JSON.stringify(items).length * 3 <= LARGEST_BATCH;
  if (surelyFits) return items.length > 0 ? [[...items]] : [];
  const batches: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const size = encoder.encode(JSON.stringify(item)).length + 1;
    if (size > room) {
      batches.push([]);
      room = LARGEST_BATCH;
    }
    batches.at(-1)?.push(item);
    room -= size;
  }
  return batches;
}
