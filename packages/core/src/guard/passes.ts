import type { PctError } from '../base/refusal/error.ts';
import type { Guard, GuardRequest, Pass } from './contract.ts';

type AnyGuard = Pick<Guard, 'name' | 'refusals'>;

/** The way of one call through its guards: which have passed it, and what has stopped it since. */
export interface Passage {
  passes: { guard: AnyGuard; pass: Pass<unknown> }[];
  /** The guard that is deciding now. */
  current?: AnyGuard;
  /** What the last guard refused with or threw. A later pass clears it. */
  stop?: { error: unknown; withdrawal?: Promise<string[]> } | undefined;
}

// A registered symbol, since an app can hold both the ES module and the CommonJS copy of this package.
const PASSAGE = Symbol.for('pctkit.passage');

/** Kept for each handler, not each HTTP request: the calls of a tRPC batch run or are refused one by one. */
export function passageOf(request: GuardRequest): Passage {
  const states = request.states as { [PASSAGE]?: Passage };
  states[PASSAGE] ??= { passes: [] };
  return states[PASSAGE];
}

/** The name of an earlier guard whose state shows the handler the input as it came. */
export function inputKeeper(request: GuardRequest): string | undefined {
  const { passes, current } = passageOf(request);
  // A guard's state takes the place of an earlier one of the same name.
  return passes.find(({ guard, pass }) => pass.keepsInput && guard.name !== current?.name)?.guard.name;
}

/** The first earlier pass that no longer holds. */
export async function lapsedPass({
  passes,
}: Passage): Promise<{ guard: AnyGuard; error: PctError } | undefined> {
  for (const { guard, pass } of passes.slice(0, -1)) {
    const error = await pass.recheck?.();
    if (error) return { guard, error };
  }
  return undefined;
}

/** Whether `error` is what the last guard to run refused the call with, or threw. */
export const isStoppedBy = (request: GuardRequest, error: unknown): boolean =>
  error !== undefined && passageOf(request).stop?.error === error;

/** For an adapter that sees that a handler has run, or may have: what has been spent so far stays spent. */
export function keepPasses(request: GuardRequest): void {
  passageOf(request).passes = [];
}

/** After a guard has thrown: code that goes on to read an earlier guard's state from `holder` may be a handler. */
export function keepPassesIfRead(request: GuardRequest, holder: object): void {
  for (const { guard } of passageOf(request).passes) {
    let state: unknown = Object.getOwnPropertyDescriptor(holder, guard.name)?.value;
    if (state === undefined) continue;
    Object.defineProperty(holder, guard.name, {
      get() {
        keepPasses(request);
        return state;
      },
      set(given: unknown) {
        state = given;
      },
    });
  }
}

/**
 * Has the guards that passed a call give back what they spent. An adapter calls it once it is sure that
 * `error`, from `runGuard`, has ended the call. It does nothing for any other error, or if a guard has passed
 * the call since, and it never rejects.
 *
 * @returns the names of the guards that took their pass back
 */
export async function withdrawPasses(request: GuardRequest, error: unknown): Promise<string[]> {
  const passage = passageOf(request);
  const { stop } = passage;
  if (!stop || stop.error !== error) return [];
  if (!stop.withdrawal) {
    const passes = passage.passes.splice(0).filter(({ pass }) => pass.withdraw);
    // What cannot be given back stays spent, which errs towards blocking.
    stop.withdrawal = Promise.allSettled(passes.map(async ({ pass }) => pass.withdraw?.(error))).then(() =>
      passes.map(({ guard }) => guard.name),
    );
  }
  return stop.withdrawal;
}

/** Whether `status` looks like an error handler's answer to `error`, and not like a handler's success or failure. */
export const isAnswerTo = (error: unknown, status: number): boolean =>
  status >= 400 && status === (Object(error).status ?? 500);
