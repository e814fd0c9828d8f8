import type { Awaitable } from '../../base/platform/contract.ts';
import type { PctCode } from '../../base/refusal/codes.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { Obligations } from '../claims/obligations.ts';
import type { Claims } from '../claims/types.ts';
import type { Use } from '../claims/use.ts';
import type { DataCategory } from '../claims/vocabulary.ts';
import type { Extension } from '../extensions/define.ts';

/** Stands for a destination or model that was named and had no value. It matches nothing. */
export const UNSET = '';

/** Asks your system of record whether consent still stands. Anything but `true` blocks. */
export type ConsentFunction = (question: Use & { claims: Claims; signal: AbortSignal }) => Awaitable<boolean>;

/** Returns why the data's categories may not be processed on its lawful basis, or nothing if they may. */
export type CategoryRule = (question: Use & { claims: Claims }) => string | undefined;

export interface Policy {
  consent: readonly ConsentFunction[];
  categoryRule: CategoryRule;
  refuseCategories: readonly DataCategory[];
  extensions: ReadonlyMap<string, Extension>;
  unknownExtensions: 'block' | 'flag';
  trustedResearchEnvironment: boolean;
  timeoutMs: number;
}

export interface Finding {
  /** Absent on a pass. */
  code?: PctCode;
  reason: string;
  obligations?: Obligations;
  /** Extension claims that passed with no evaluator. */
  unreviewed?: string[];
}

/** A check finds nothing where it does not apply. */
export type Check = (input: {
  claims: Claims;
  use: Use;
  policy: Policy;
  now: number;
}) => Awaitable<Finding | undefined>;

export const pass = (reason: string): Finding => ({ reason });
export const fail = (code: PctCode, reason: string): Finding => ({ code, reason });

/** A refusal is a finding. Anything else is a bug, and goes on up. */
export function findingOf(error: unknown): Finding {
  if (error instanceof PctError) return fail(error.code as PctCode, error.message);
  throw error;
}

const LONGEST_TEXT = 256;

/** Bounds text that may have come from a caller, before it enters a reason or a record. */
export const clipped = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
