import * as z from 'zod/mini';
import { type Auditor, createAuditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { aFunction, aStore, aText, aTimeout, checkOptions } from '../../base/options/check.ts';
import type { Clock } from '../../base/time/clock.ts';
import { uri, uuid } from '../claims/schema.ts';
import { aSubjectIds, type SubjectIds } from './subjects.ts';

/** Whose data is meant: an issuer's subject, or one of its tokens. */
export type Target = ({ subjectId: string; pctId?: never } | { pctId: string; subjectId?: never }) & {
  store: Store;
  /** The `issuer` claim of the tokens, exactly. */
  issuer: string;
  /** For the record. */
  reason?: string | undefined;
  /** As the store's issuers and verifiers have it; or a list of all that they have had, today's first. */
  subjectIds?: SubjectIds | readonly SubjectIds[];
  clock?: Clock;
  /** How long each search of the log may take. 60,000 by default. */
  timeoutMs?: number;
};

/** A database of schema 1 has no index of subjects, and is read whole. */
export const SEARCH_TIMEOUT_MS = 60_000;

export const targetShape = {
  store: aStore,
  issuer: uri,
  subjectId: z.optional(aText),
  pctId: z.optional(uuid),
  reason: z.optional(aText),
  subjectIds: z.optional(
    z.custom(
      (value) => [value].flat().every((option) => z.safeParse(aSubjectIds, option).success),
      'must be "clear", "omit", { secret } with 32 bytes or more, or a list of those',
    ),
  ),
  clock: z.optional(aFunction),
  timeoutMs: z.optional(aTimeout),
};

/** Checks the arguments of `where`, and gives the way to their store. */
export function openTarget(where: string, schema: z.core.$ZodType, target: Target): Auditor {
  checkOptions(where, schema, target);
  const { store, clock, timeoutMs = SEARCH_TIMEOUT_MS, subjectId, pctId } = target;
  if (subjectId !== undefined && pctId !== undefined)
    throw new TypeError(`${where}: pass "subjectId" or "pctId", not both.`);
  if (subjectId === undefined && pctId === undefined)
    throw new TypeError(`${where}: pass "subjectId" or "pctId". Neither has a value.`);
  return createAuditor({ store, clock, timeoutMs });
}
