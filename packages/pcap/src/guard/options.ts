import type { AuditOptions, PerRequest, RequestOptions } from '@pctkit/core/guard';
import { aFunction, aText, auditOptionsShape, ifNamed, requestOptionsShape } from '@pctkit/core/internal';
import type { DidOptions, Identity } from '@pctkit/did';
import { aCidr, aDid, anIdentity, didOptionsShape } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import type { Policy } from '../bind/policy.ts';
import { aRecord } from '../claims/fields.ts';
import {
  type RegistryOptions,
  registryShape,
  textOrFunction,
  type Verb,
  verbsSchema,
} from '../registry/registry.ts';
import { type RefreshOptions, refreshSchema } from '../sigchain/refresh.ts';

export interface PcapGuardOptions<Native = unknown> extends AuditOptions, RegistryOptions, RequestOptions {
  /** Presentations must name its DID, and it signs the receipts. */
  enforcer: Identity;
  /** Who may grant at the root. A function gets the normalised resource of the request. */
  owners:
    | readonly string[]
    | ((resource: string, request: Native) => readonly string[] | Promise<readonly string[]>);
  verbs: Readonly<Record<string, Verb>>;
  /** What the route does. */
  action: PerRequest<string, Native>;
  /** What it does that to. Put each part that the caller chose through `encodeURIComponent`. */
  resource: PerRequest<string, Native>;
  /** What the enforcer itself knows, for `bind.context`. */
  context?: PerRequest<Readonly<Record<string, unknown>>, Native>;
  /** Where the enforcer runs, for `bind.geofence`. */
  region?: string;
  /** CIDR ranges whose `X-Forwarded-For` is believed, for `bind.net`. None by default. */
  trustedProxies?: readonly string[];
  /** The header in which the platform names the peer, such as `CF-Connecting-IP`. Set it only if no caller can get round that platform. */
  peerHeader?: string;
  /** The origin that clients call, for DPoP's `htu`. By default the request's own, whose host the caller chose. */
  origin?: string;
  /** The bundles that `bind.policyRef` may name. */
  policies?: readonly Policy<Native>[];
  /** Fetches sigchains, and denies on an old copy. Without it the guard goes by what was imported. */
  refresh?: RefreshOptions;
  dids?: DidOptions;
  /** Seconds by which a presentation's or proof's `iat` may be ahead. 5 by default. */
  clockTolerance?: number;
  /** Set `false` for a handler that answers while the body is still coming. A revocation then stops no upload. */
  waitForBody?: boolean;
}

const isOrigin = (value: unknown): boolean =>
  typeof value === 'string' && /^https?:\/\/[^/?#@]+\/?$/.test(value) && URL.canParse(value);

const aBundle = z.custom(
  (value) => typeof value === 'string' || ArrayBuffer.isView(value),
  'must be text or bytes',
);

export const optionsSchema = z.strictObject({
  ...auditOptionsShape,
  ...registryShape,
  ...didOptionsShape,
  enforcer: anIdentity,
  owners: z.union(
    [z.array(aDid).check(z.minLength(1)), aFunction],
    'must be a list of DIDs, or a function that gives one',
  ),
  verbs: verbsSchema,
  action: textOrFunction,
  resource: textOrFunction,
  context: z.optional(z.union([aRecord, aFunction], 'must be an object, or a function that gives one')),
  region: z.optional(aText),
  trustedProxies: z.optional(z.array(aCidr)),
  peerHeader: ifNamed(z.string().check(z.regex(/^[\w-]+$/, 'must be an HTTP header name'))),
  origin: ifNamed(z.custom(isOrigin, 'must be an origin, such as https://api.example')),
  policies: z.optional(z.array(z.object({ bundle: aBundle, evaluate: aFunction }))),
  refresh: ifNamed(refreshSchema),
  clockTolerance: z.optional(z.number().check(z.minimum(0))),
  waitForBody: z.optional(z.boolean()),
  ...requestOptionsShape,
});
