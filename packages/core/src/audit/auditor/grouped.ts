import { DEFAULT_TIMEOUT_MS } from '../../base/time/deadline.ts';
import { groupsOf } from '../../base/time/in-turns.ts';
import { unlessStalled } from '../../base/time/stall.ts';
import type { AuditEntry, AuditRecord } from '../record.ts';
import type { Quota, Store } from '../store/contract.ts';
import { type AuditOptions, type Auditor, createAuditor } from './auditor.ts';

/** Each may take a lock, and PostgreSQL has room for about this many for each connection. */
const QUOTAS_IN_CALL = 64;

/** Calls that are made together become one call of `work`, which gives a result for each, in order. */
function gathered<Item, Result>(
  work: (items: Item[]) => Promise<(Result | Promise<Result>)[]>,
): (item: Item) => Promise<Result> {
  let open: { items: Item[]; results: ReturnType<typeof work> } | undefined;
  return (item) => {
    if (!open) {
      const items: Item[] = [];
      const results = Promise.resolve().then(() => {
        open = undefined;
        return work(items);
      });
      open = { items, results };
    }
    const at = open.items.push(item) - 1;
    return open.results.then((results) => results[at] as Result);
  };
}

type Spending = { quotas: readonly Quota[]; now: number };
type UsedUp = string | undefined;

/** A store spends all or nothing, so a call that is refused is split until each spending has its own answer. */
function spendTogether(spend: Store['spend'], spendings: Spending[]): Promise<UsedUp>[] {
  const quotas = spendings.flatMap((spending) => spending.quotas);
  const now = Math.min(...spendings.map((spending) => spending.now));
  if (spendings.length === 1) return [spend(quotas, now)];
  const inHalves = (): Promise<UsedUp>[] =>
    groupsOf(spendings, Math.ceil(spendings.length / 2)).flatMap((half) => spendTogether(spend, half));
  if (new Set(quotas.map(({ key }) => key)).size < quotas.length) return inHalves();
  const answers = spend(quotas, now).then((usedUp) => (usedUp === undefined ? [] : inHalves()));
  return spendings.map(async (_, at) => (await answers)[at]);
}

function groupedStore(store: Store, timeoutMs: number): Store {
  const watched = <Args extends unknown[], T>(call: (...args: Args) => Promise<T>) =>
    unlessStalled(call, timeoutMs, 1);
  const { appendMany } = store;
  const flagged = watched((keys: string[]) => store.flagged(keys));
  const spend = watched<Parameters<Store['spend']>, UsedUp>((quotas, now) => store.spend(quotas, now));
  const spendOne = gathered<Spending, UsedUp>(async (all) =>
    groupsOf(all, QUOTAS_IN_CALL).flatMap((group) => spendTogether(spend, group)),
  );
  const refund = watched((keys: string[]) => store.refund(keys));

  const grouped: Partial<Store> = {
    append: appendMany
      ? gathered<AuditEntry, AuditRecord>(watched((entries) => appendMany.call(store, entries)))
      : watched((entry) => store.append(entry)),
    flagged: gathered(async (asked: (readonly string[])[]) => {
      const found = new Set(await flagged([...new Set(asked.flat())]));
      return asked.map((keys) => keys.filter((key) => found.has(key)));
    }),
    spend: (quotas, now) => spendOne({ quotas, now }),
    refund: gathered<readonly string[], void>(async (all) =>
      groupsOf(all, QUOTAS_IN_CALL).flatMap((group) => Array(group.length).fill(refund(group.flat()))),
    ),
  };
  // A store may be an instance of a class, whose methods a spread would lose.
  return new Proxy(grouped as Store, {
    get: (own, name) => Reflect.get(own, name) ?? Reflect.get(store, name)?.bind(store),
  });
}

/** An auditor for one list. What is asked of it together reaches the store as one call. */
export const groupedAuditor = (options: AuditOptions): Auditor =>
  createAuditor({ ...options, store: groupedStore(options.store, options.timeoutMs ?? DEFAULT_TIMEOUT_MS) });
