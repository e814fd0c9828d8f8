import * as z from 'zod/mini';
import { aCount, aHeaderName, aText, checkOptions, ifNamed } from '../../base/options/check.ts';
import type { Awaitable } from '../../base/platform/contract.ts';
import type { PerRequest } from '../../guard/contract.ts';
import { type RequestOptions, requestOptionsShape } from '../../guard/options.ts';
import type { Action, Purpose } from '../claims/vocabulary.ts';
import type { Issuer } from '../issuer/issuer.ts';
import { anIssuer } from '../issuer/option.ts';
import { checkTransform } from '../transform/transform.ts';
import { type DecisionOptions, decisionOptionsShape, useShape } from '../verifier/input.ts';
import { aVerifier } from '../verifier/internals.ts';
import type { Verifier } from '../verifier/verifier.ts';
import { anEgress, type RouteEgress } from './holding.ts';

export const DEFAULT_HEADER = 'PCT-Token';

export interface ResponseOptions {
  /** The token's header, on requests and responses. `PCT-Token` by default. */
  header?: string;
  /** The most that is held while a response waits for its token. 10 MiB by default. */
  maxResponseSize?: number;
  /** Withholds a successful response unless the handler has called `issue`, `derive` or `seal`. */
  mustIssue?: boolean;
}

export interface IssuePctOptions extends ResponseOptions {
  issuer: Issuer;
}

/** `Native` is the framework's own request, which the options that are functions receive. */
export interface RequirePctOptions<Native = unknown>
  extends DecisionOptions,
    RequestOptions,
    ResponseOptions {
  verifier: Verifier;
  action: PerRequest<Action, Native>;
  purpose: PerRequest<Purpose, Native>;
  /** The country that the handler sends the data to. */
  destination?: PerRequest<string | undefined, Native>;
  /** The AI model that the handler calls. It must be the token's `model_id`. */
  model?: PerRequest<string | undefined, Native>;
  /** Who is calling, for the audit record. */
  requestor?: PerRequest<string | undefined, Native>;
  /** Where the token is: in the header, which is the default; in a body `{ data, pct }`; or found by a function. */
  token?: 'header' | 'envelope' | ((request: Native) => Awaitable<string | null | undefined>);
  /** `report` records the decision, and runs the handler whatever it is. */
  mode?: 'enforce' | 'report';
  /** Runs the handler when there is no token. A bad token is still refused. */
  optional?: boolean;
  /** From `createEgress`. The handler then holds the verified token, for `egress.fetch`. */
  egress?: RouteEgress;
}

/** Options under which the handler runs only with verified claims. */
export type StrictPctOptions<Native> = RequirePctOptions<Native> & { mode?: 'enforce'; optional?: false };

/** A route whose body is a JSON list of envelopes. Its handler runs only if all pass. */
export interface ListPctOptions<Native = unknown>
  extends Omit<StrictPctOptions<Native>, 'token' | 'transform'> {
  token: 'envelopes';
}

export type AnyPctOptions<Native> = RequirePctOptions<Native> | ListPctOptions<Native>;

const responseShape = {
  header: z.optional(aHeaderName),
  maxResponseSize: z.optional(aCount),
  mustIssue: z.optional(z.boolean()),
};

export const issuePctSchema = z.strictObject({ issuer: anIssuer, ...responseShape });

const requirePctSchema = z.strictObject({
  verifier: aVerifier,
  ...useShape,
  requestor: z.optional(aText),
  token: z.optional(
    z.enum(['header', 'envelope', 'envelopes'], 'must be header, envelope, envelopes or a function'),
  ),
  mode: z.optional(z.enum(['enforce', 'report'])),
  optional: z.optional(z.boolean()),
  egress: z.optional(anEgress),
  ...decisionOptionsShape,
  consent: ifNamed(decisionOptionsShape.consent),
  ...requestOptionsShape,
  ...responseShape,
});

/** What is checked in place of each option that is a function, whose value is not known yet. */
const STAND_INS = {
  action: 'process',
  purpose: 'any',
  destination: 'GB',
  model: 'any',
  requestor: 'any',
  token: 'header',
};

/** Each would let a handler run on a list of which only a part had passed as it came. */
function checkListOptions({ transform, optional, mode }: Omit<RequirePctOptions<never>, 'token'>): void {
  const name = transform ? 'transform' : optional ? 'optional' : mode === 'report' && 'mode';
  if (!name) return;
  throw new TypeError(
    `requirePct: "${name}" cannot go with token: 'envelopes', where all must pass. To judge each item apart, call verifier.verifyMany in the handler.`,
  );
}

export function checkRequirePctOptions(options: AnyPctOptions<never>): void {
  const standIns = Object.entries(STAND_INS).filter(([name]) => typeof Object(options)[name] === 'function');
  checkOptions('requirePct', requirePctSchema, { ...options, ...Object.fromEntries(standIns) });
  if (options.token === 'envelopes') checkListOptions(options);
  checkTransform('requirePct', options);
}
