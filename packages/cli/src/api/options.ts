import type { Claims, Clock, Data, Store, Verifier, VerifyInput } from '@pctkit/core';
import { type BodyLimits, pctGuard } from '@pctkit/core/guard';
import { aFunction, checkOptions, OptionError } from '@pctkit/core/internal';
import * as z from 'zod/mini';

export interface EnforcementOptions
  extends BodyLimits,
    Pick<VerifyInput, 'refuseCategories' | 'transform' | 'issuer' | 'singleUse'> {
  verifier: Verifier;
  /** Callers send it as `Authorization: Bearer`. Without it, only programs on this machine are served. */
  bearerToken?: string | undefined;
  /** States that your app has authenticated the caller before this handler runs, so that any host is served. */
  callerIsAuthenticated?: true;
  /** Finds the data for a request that has none. It is called only once the token's signature has verified. */
  findData?:
    | ((subjectId: string, claims: Claims) => Data | null | undefined | Promise<Data | null | undefined>)
    | undefined;
  /** The verifier's store, for `/health` to try. */
  store?: Store;
  /** What comes before `/v1/verify`, where the framework leaves it in the URL. */
  basePath?: string;
  /** For `response_timestamp`. */
  clock?: Clock;
}

export const BEARER_TOKEN = /^[\x21-\x7e]{16,}$/;
export const BEARER_TOKEN_RULE = 'must be 16 or more ASCII characters, with no spaces';

const checkedBelow = z.optional(z.unknown());

const optionsSchema = z.strictObject({
  verifier: checkedBelow,
  refuseCategories: checkedBelow,
  transform: checkedBelow,
  issuer: checkedBelow,
  singleUse: checkedBelow,
  maxBodySize: checkedBelow,
  bodyTimeoutMs: checkedBelow,
  bearerToken: z.optional(z.string().check(z.regex(BEARER_TOKEN, BEARER_TOKEN_RULE))),
  callerIsAuthenticated: z.optional(z.literal(true)),
  findData: z.optional(aFunction),
  store: z.optional(z.custom((value) => typeof Object(value).flagged === 'function', 'must be a store')),
  basePath: z.optional(z.string().check(z.regex(/^(?:\/[^/?#]+)*$/, 'must be a path such as /pct'))),
  clock: z.optional(aFunction),
});

export function checkEnforcementOptions(options: EnforcementOptions): void {
  const where = 'enforcementHandler';
  checkOptions(where, optionsSchema, options);
  // A variable that is unset must not pass for a choice to have no token.
  if ('bearerToken' in options && options.bearerToken === undefined) {
    throw new OptionError(where, 'is undefined. Set it, or leave the option out.', { path: 'bearerToken' });
  }
  const { verifier, refuseCategories, transform, issuer, singleUse, maxBodySize, bodyTimeoutMs } = options;
  const shared = { verifier, refuseCategories, transform, issuer, singleUse, maxBodySize, bodyTimeoutMs };
  try {
    // These mean what they mean on a route, whose guard checks them when it is made.
    const given = Object.fromEntries(Object.entries(shared).filter(([, value]) => value !== undefined));
    pctGuard({ ...given, verifier, action: 'process', purpose: 'service_delivery' });
  } catch (error) {
    throw error instanceof OptionError ? new OptionError(where, error.fault) : error;
  }
}
