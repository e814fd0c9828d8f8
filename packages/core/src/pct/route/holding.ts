import * as z from 'zod/mini';
import type { GuardRequest, Surroundings } from '../../guard/contract.ts';
import { type Clearance, clearancesOf } from '../verifier/clearance.ts';
import type { Caller } from '../verifier/verification.ts';
import { routeStateOf } from './state.ts';

/** What `createEgress` gives, as far as a route's options show it. */
export interface RouteEgress {
  holding(held: never, work: () => unknown): Promise<unknown>;
}

export type HoldInRequest = (caller: Caller, clearances: readonly Clearance[]) => Surroundings;

// A registered symbol, since an egress from the ES module may serve a route from the CommonJS copy, or the reverse.
export const HOLDER = Symbol.for('pctkit.holder');

export const anEgress = z.custom(
  (value) => HOLDER in Object(value),
  'must be an egress, from createEgress()',
);

/**
 * For a value that has passed `anEgress`.
 *
 * @throws TypeError, on a runtime with no `AsyncLocalStorage`
 */
export const holderOf = (egress: RouteEgress): HoldInRequest => Reflect.get(egress, HOLDER)();

/** Has the handler hold what this guard has verified, and what each earlier one with an `egress` has. */
export function holdingAround(
  hold: HoldInRequest,
  request: GuardRequest,
  caller: Caller,
  pct: object,
): Surroundings {
  const route = routeStateOf(request);
  const held = [...(route.held ?? []), ...(clearancesOf(pct) ?? [])];
  route.held = held;
  return hold(caller, held);
}
