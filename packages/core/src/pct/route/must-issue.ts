import type { GuardRequest } from '../../guard/contract.ts';
import { notBound } from '../../guard/response/faults.ts';
import { routeStateOf } from './state.ts';

/** Errors and redirects are not the route's data. Servers drop the body of a HEAD or a 204, but not of a 205. */
const carriesData = (method: string, status: number): boolean =>
  method !== 'HEAD' && status >= 200 && status < 300 && status !== 204;

/** The option `mustIssue`. */
export function withholdUnissued(request: GuardRequest, header: string): void {
  if (!request.vetResponse) throw new TypeError('pctkit: this adapter has no "mustIssue".');
  const route = routeStateOf(request);
  request.vetResponse({
    header,
    faultOf(status) {
      if (!carriesData(request.method, status)) return undefined;
      if (!route.hasIssued) return notBound('Call issue(), derive() or seal() before answering.');
      // A 206 takes no token, so a caller could otherwise get the data without one by asking for a range.
      return status === 206 ? notBound('Ignore Range, and send the whole.') : undefined;
    },
  });
}
