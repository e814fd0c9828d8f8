import type { GuardRequest } from '../../guard/contract.ts';
import type { Issuer } from '../issuer/issuer.ts';
import type { VerifierLog } from '../issuer/recording.ts';
import type { Clearance } from '../verifier/clearance.ts';
import type { RequestMarks } from '../verifier/single-use.ts';
import type { ResponseOptions } from './options.ts';

export type IssuingOptions = ResponseOptions & { issuer?: Issuer | undefined };

/** What the PCT guards before one handler leave for each other. */
export interface RouteState {
  marks: RequestMarks;
  /** What the guards with an `egress` have verified. */
  held?: readonly Clearance[];
  /** The options of the last guard that had an issuer. */
  issuing?: IssuingOptions;
  /** Set once the handler has asked for a token on its response, or has sealed a value. */
  hasIssued?: boolean;
  /** The last verifier's log, which records the tokens that the handler asks for. */
  log?: VerifierLog;
}

// A registered symbol, since one route can stack guards from the ES module and the CommonJS copy of this package.
const ROUTE_STATE = Symbol.for('pctkit.route');

/** Kept for each handler, not each HTTP request: a caller chooses how many calls a tRPC batch has. */
export function routeStateOf(request: GuardRequest): RouteState {
  const states = request.states as { [ROUTE_STATE]?: RouteState };
  states[ROUTE_STATE] ??= { marks: new Map() };
  return states[ROUTE_STATE];
}
