import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';

/** How much is asked of the store at once, so that each question can be answered within the time limit. */
export const BATCH_SIZE = 500;

export function* inBatches<Item>(items: Iterable<Item>): Iterable<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

export interface OfOneList<Item> {
  issuer: string;
  uri: string;
  items: Item[];
}

export function byList<Item extends { issuer: string; uri: string }>(
  items: Iterable<Item>,
): OfOneList<Item>[] {
  const lists = new Map<string, OfOneList<Item>>();
  for (const item of items) {
    const { issuer, uri } = item;
    const name = JSON.stringify([issuer, uri]);
    const list = lists.get(name) ?? { issuer, uri, items: [] };
    list.items.push(item);
    lists.set(name, list);
  }
  return [...lists.values()];
}

/** Reads any number of items from the store, with the time limit on each batch and not on the whole. */
export async function* readInTime<Item>(
  auditor: Auditor,
  read: (store: Store) => AsyncIterable<Item>,
): AsyncIterable<Item> {
  const items = await auditor.ask(async (store) => read(store)[Symbol.asyncIterator]());
  for (let isDone = false; !isDone; ) {
    yield* await auditor.ask(async () => {
      const batch: Item[] = [];
      while (!isDone && batch.length < BATCH_SIZE) {
        const next = await items.next();
        if (next.done) isDone = true;
        else batch.push(next.value);
      }
      return batch;
    });
  }
}
