import type { AuditEntry, AuditRecord } from '../record.ts';
import type { Store } from '../store/contract.ts';

/** Makes one call of those that come together. Each is given the whole answer, and its own place in the group. */
function gathering<Item, Answer>(
  ask: (items: Item[]) => Promise<Answer>,
): (item: Item) => Promise<[answer: Answer, at: number]> {
  let open: { items: Item[]; answer: Promise<Answer> } | undefined;
  return async (item) => {
    if (!open) {
      const items: Item[] = [];
      const answer = Promise.resolve().then(() => {
        open = undefined;
        return ask(items);
      });
      open = { items, answer };
    }
    const at = open.items.push(item) - 1;
    return [await open.answer, at];
  };
}

/** The store, for decisions that are made side by side: their look-ups become one call, and so do their records. */
export function groupedStore(store: Store): Store {
  const flagged = gathering(
    async (lists: (readonly string[])[]) => new Set(await store.flagged([...new Set(lists.flat())])),
  );
  const grouped: Partial<Store> = {
    async flagged(keys) {
      const [found] = await flagged(keys);
      return keys.filter((key) => found.has(key));
    },
  };
  if (store.appendMany) {
    const append = gathering<AuditEntry, AuditRecord[]>(store.appendMany.bind(store));
    grouped.append = async (entry) => {
      const [records, at] = await append(entry);
      return records[at] as AuditRecord;
    };
  }
  return new Proxy(grouped as Store, {
    get(own, name) {
      const member: unknown = Reflect.get(store, name);
      if (typeof member !== 'function') return member;
      return Object.hasOwn(own, name) ? Reflect.get(own, name) : member.bind(store);
    },
  });
}
