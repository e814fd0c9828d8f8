import * as z from 'zod/mini';
import { aFunction, anything, aText } from '../../base/options/check.ts';
import type { Awaitable } from '../../base/platform/contract.ts';
import type { Data } from '../binding/data.ts';
import { type ConsentFunction, UNSET } from '../checks/check.ts';
import { countryInAnyCase } from '../claims/regions.ts';
import type { Claims } from '../claims/types.ts';
import {
  ACTIONS,
  type Action,
  DATA_CATEGORIES,
  type DataCategory,
  type Purpose,
} from '../claims/vocabulary.ts';
import type { Issuer } from '../issuer/issuer.ts';
import { anIssuer } from '../issuer/option.ts';
import { type Transform, transformSchema } from '../transform/transform.ts';

export interface UseInput {
  action: Action;
  purpose: Purpose;
  /** The country that the data is going to. Named and undefined, it blocks a `transfer`, `disclose` or `ai_call`. */
  destination?: string | undefined;
  /** The AI model that will be called. It must be the token's `model_id`, so named and undefined, it blocks an `ai_call`. */
  model?: string | undefined;
}

/** What a route or a call to `verify` asks beyond the token's own claims. */
export interface DecisionOptions {
  /** Categories that are never taken here. */
  refuseCategories?: readonly DataCategory[];
  /** Cures a refused category by changing the data. It needs `issuer`. */
  transform?: Transform;
  /** Signs derived tokens. */
  issuer?: Issuer;
  /** A token passes once, across every verifier that shares the store. */
  singleUse?: boolean;
  /** Asked as well as the verifier's own. */
  consent?: ConsentFunction;
}

export interface DecisionInput extends UseInput, DecisionOptions {
  token: string | null | undefined;
  /** In place of the verifier's own, for a service that decides on behalf of others. */
  region?: string | undefined;
  /** Who asks, for the audit record. */
  requestor?: string | undefined;
  requestId?: string | undefined;
  traceId?: string | undefined;
  /** The caller's own time, in seconds. It is recorded, and never used. */
  requestTimestamp?: number | undefined;
}

export interface VerifyInput extends DecisionInput {
  /** The data, or a look-up that is called once the signature has verified. With no data the decision is BLOCK. */
  data?: Data | ((claims: Claims) => Awaitable<Data | null | undefined>) | undefined;
  /** A value, in place of `data`. */
  json?: unknown;
  /** The data's media type. It counts only where the token has no `data_format`. */
  format?: string | undefined;
}

export interface VerifyManyInput extends Omit<DecisionInput, 'token'> {
  /** Says that each string in `data` is text of this media type, and never a JSON value itself. */
  format?: string | undefined;
}

const SENDING: readonly Action[] = ['transfer', 'disclose', 'ai_call'];

/** A function may pass on a caller's list or object. As text it matches nothing, so it blocks and is recorded. */
export const asText = (value: unknown): string | undefined =>
  value === undefined || typeof value === 'string' ? value : '(not text)';

/** The use to judge. A destination or model that came out undefined must not pass as one that was left out. */
export function statedUse(
  given: Partial<Record<keyof UseInput, unknown>> & Pick<UseInput, 'action'>,
): UseInput {
  const { action } = given;
  const stated = (name: 'destination' | 'model', isNeeded: boolean): string | undefined =>
    asText(given[name]) ?? (isNeeded && name in given ? UNSET : undefined);
  return {
    action,
    purpose: asText(given.purpose) ?? '',
    destination: stated('destination', SENDING.includes(action)),
    model: stated('model', action === 'ai_call'),
  };
}

export const useShape = {
  action: z.enum(ACTIONS),
  purpose: aText,
  destination: z.optional(countryInAnyCase),
  model: z.optional(aText),
};

export const decisionOptionsShape = {
  refuseCategories: z.optional(z.array(z.enum(DATA_CATEGORIES))),
  transform: z.optional(transformSchema),
  issuer: z.optional(anIssuer),
  singleUse: z.optional(z.boolean()),
  consent: z.optional(aFunction),
};

const decisionShape = {
  ...useShape,
  ...decisionOptionsShape,
  region: z.optional(countryInAnyCase),
  requestor: z.optional(aText),
  requestId: z.optional(aText),
  traceId: z.optional(aText),
  requestTimestamp: z.optional(z.number()),
};

export const verifySchema = z.strictObject({
  ...decisionShape,
  token: anything,
  data: anything,
  json: anything,
  format: z.optional(z.string()),
});
export const verifyChunkSchema = z.strictObject({
  ...decisionShape,
  token: anything,
  chunk: anything,
  proof: anything,
});
export const verifyManySchema = z.strictObject({ ...decisionShape, format: z.optional(z.string()) });
