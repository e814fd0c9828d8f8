import type { GuardRequest } from './contract.ts';

// A registered symbol, since an app can hold both the ES module and the CommonJS copy of this package.
const HELD = Symbol.for('pctkit.held');

type Holder<T> = { [HELD]?: Map<object, Map<string, T>> };

/**
 * What a call's guards have spent in `store`, so that a guard that meets the call again does not take it for a
 * replay. Kept for each handler, not each HTTP request: a caller chooses how many calls a tRPC batch has.
 */
export function heldBy<T>({ states = {} }: GuardRequest, store: object): Map<string, T> {
  const holder = states as Holder<T>;
  holder[HELD] ??= new Map();
  const held = holder[HELD].get(store) ?? new Map<string, T>();
  holder[HELD].set(store, held);
  return held;
}

export function copyHeld(from: GuardRequest, to: GuardRequest): void {
  const stores = [...((from.states as Holder<unknown>)[HELD] ?? [])];
  (to.states as Holder<unknown>)[HELD] = new Map(stores.map(([store, held]) => [store, new Map(held)]));
}
