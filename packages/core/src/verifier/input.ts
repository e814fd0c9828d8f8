import * as z from 'zod/mini';
import type { Data } from '../binding/data.ts';
import { countryInAnyCase } from '../claims/regions.ts';
import type { Claims } from '../claims/types.ts';
import { ACTIONS, type Action, DATA_CATEGORIES, type Purpose } from '../claims/vocabulary.ts';
import { aFunction, anIssuer, anything, aText } from '../options/check.ts';
import type { Awaitable } from '../platform/contract.ts';
import { transformSchema } from '../transform/transform.ts';
import type { Demands } from './evidence.ts';

export interface UseInput {
  action: Action;
  purpose: Purpose;
  /** The country that the data is going to. */
  destination?: string | undefined;
  /** The AI model that will be called. It must be the token's `model_id`. */
  model?: string | undefined;
}

export interface DecisionInput extends UseInput, Demands {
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

export const useShape = {
  action: z.enum(ACTIONS),
  purpose: aText,
  destination: z.optional(countryInAnyCase),
  model: z.optional(aText),
};

export const demandsShape = {
  refuseCategories: z.optional(z.array(z.enum(DATA_CATEGORIES))),
  transform: z.optional(transformSchema),
  issuer: z.optional(anIssuer),
  singleUse: z.optional(z.boolean()),
  consent: z.optional(aFunction),
};

const decisionShape = {
  ...useShape,
  ...demandsShape,
  token: anything,
  region: z.optional(countryInAnyCase),
  requestor: z.optional(aText),
  requestId: z.optional(aText),
  traceId: z.optional(aText),
  requestTimestamp: z.optional(z.number()),
};

export const verifySchema = z.strictObject({
  ...decisionShape,
  data: anything,
  json: anything,
  format: z.optional(z.string()),
});
export const verifyChunkSchema = z.strictObject({ ...decisionShape, chunk: anything, proof: anything });
