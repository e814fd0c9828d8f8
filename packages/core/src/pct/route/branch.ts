import type { GuardRequest } from '../../guard/contract.ts';
import { copyHeld } from '../../guard/held.ts';
import { passageOf } from '../../guard/passes.ts';
import { routeStateOf } from './state.ts';

/**
 * Goes on from `trunk` with what its guards have verified and spent. What later guards add stays in the branch, since
 * code between two guards may make many requests of one: none may pass on another's spending, or get its claims.
 */
export function branchOf(trunk: GuardRequest): GuardRequest {
  const branch = { ...trunk, states: Object.fromEntries(Object.entries(trunk.states)) };
  passageOf(branch).passes = [...passageOf(trunk).passes];
  copyHeld(trunk, branch);

  const route = routeStateOf(trunk);
  const marks = new Map([...route.marks].map(([key, made]) => [key, new Set(made)]));
  // There is still one response, which a guard on the trunk may withhold for want of a token.
  Object.defineProperty(Object.assign(routeStateOf(branch), route, { marks }), 'hasIssued', {
    get: () => route.hasIssued,
    set(hasIssued: boolean) {
      route.hasIssued = hasIssued;
    },
  });
  return branch;
}
