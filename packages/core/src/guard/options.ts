import * as z from 'zod/mini';
import { aCount, aTimeout, checkOptions } from '../base/options/check.ts';
import type { Awaitable } from '../base/platform/contract.ts';
import type { BodyLimits, PerRequest, RefusalHandling } from './contract.ts';

export const DEFAULT_BODY_SIZE = 10 * 1024 * 1024;
const DEFAULT_BODY_TIMEOUT_MS = 30_000;

export interface RequestOptions extends BodyLimits {
  refusals?: RefusalHandling;
}

export const bodyLimitsShape = { maxBodySize: z.optional(aCount), bodyTimeoutMs: z.optional(aTimeout) };

export const checkBodyLimits = (where: string, limits: BodyLimits): void =>
  checkOptions(where, z.strictObject(bodyLimitsShape), limits);

/** `RequestOptions`, to spread into the zod schema of a guard's options. */
export const requestOptionsShape = {
  ...bodyLimitsShape,
  refusals: z.optional(z.enum(['respond', 'throw'])),
};

export const withDefaultLimits = (limits: BodyLimits = {}): Required<BodyLimits> => ({
  maxBodySize: limits.maxBodySize ?? DEFAULT_BODY_SIZE,
  bodyTimeoutMs: limits.bodyTimeoutMs ?? DEFAULT_BODY_TIMEOUT_MS,
});

export const resolveOption = <T, Native>(option: PerRequest<T, Native>, native: Native): Awaitable<T> =>
  typeof option === 'function' ? (option as (request: Native) => Awaitable<T>)(native) : option;
