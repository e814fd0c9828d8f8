import { withMethods } from '../../base/options/check.ts';

/** The `issuer` option of a route, a client or a call to `verify`. */
export const anIssuer = withMethods('an issuer, from createIssuer()', 'issue', 'derive');
