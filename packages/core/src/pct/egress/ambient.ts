import type { Around } from '../../guard/contract.ts';
import type { HoldInRequest } from '../route/holding.ts';
import type { Clearance } from '../verifier/clearance.ts';
import type { Caller } from '../verifier/verification.ts';
import { distinct } from './held.ts';
import { readWithin } from './late-body.ts';

/** What the running code holds, and for which request, if it serves one. */
export interface Scope {
  held: readonly Clearance[];
  caller?: Caller | undefined;
  /** The origin for which an egress is calling the global `fetch`. */
  sendingTo?: string;
}

interface Storage {
  getStore(): Scope | undefined;
  run<T>(scope: Scope, work: () => T): T;
}

// One for the process, under a registered symbol: what code holds does not depend on which egress, or which copy of
// this package, it sends through. Before Node 24, each further storage would also slow every promise for good.
const STORAGE = Symbol.for('pctkit.held');

interface Runtime {
  [STORAGE]?: Storage;
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage?: new () => Storage } | undefined };
}

const runtime = globalThis as Runtime;

/** Asked for and not imported, so that `fetchFor` loads on a runtime without it. */
function storage(): Storage {
  if (runtime[STORAGE]) return runtime[STORAGE];
  const AsyncLocalStorage = runtime.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
  if (!AsyncLocalStorage) {
    throw new TypeError(
      'egress: this runtime has no AsyncLocalStorage. On Workers, set the flag nodejs_compat. Or use egress.fetchFor(), which needs none.',
    );
  }
  runtime[STORAGE] = new AsyncLocalStorage();
  return runtime[STORAGE];
}

const NOTHING: Scope = { held: [] };

export const currentScope = (): Scope => runtime[STORAGE]?.getStore() ?? NOTHING;

const within =
  (scope: Scope): Around =>
  (work) =>
    storage().run(scope, work);

/** It starts no storage, since `fetchFor` promises to need none. */
export const whileSending = <T>(sendingTo: string, send: () => T): T =>
  runtime[STORAGE] ? within({ ...currentScope(), sendingTo })(send) : send();

export async function holdAlso<T>(more: Scope, work: () => T): Promise<Awaited<T>> {
  const { held, caller = more.caller } = currentScope();
  const around = within({ held: distinct([...held, ...more.held]), caller });
  // Awaited within the scope, since some clients send nothing until then.
  return readWithin(around, await around(async (): Promise<Awaited<T>> => await work()));
}

/** @throws TypeError, on a runtime with no `AsyncLocalStorage` */
export function requestHolder(): HoldInRequest {
  storage();
  return (caller, clearances) => {
    const outer = currentScope();
    // A pool or a queue may resume one request from within another, whose tokens must not come along.
    const isAnothers = outer.caller !== undefined && outer.caller.requestId !== caller.requestId;
    const around = within({
      held: distinct(isAnothers ? clearances : [...outer.held, ...clearances]),
      caller,
    });
    return { around, aroundBody: (body) => readWithin(around, body, { keepsLength: true }) };
  };
}
