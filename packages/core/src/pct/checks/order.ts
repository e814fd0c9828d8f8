import { aiContextCheck } from './ai-context.ts';
import { categoryCheck } from './category.ts';
import type { Check, Finding } from './check.ts';
import { consentCheck } from './consent.ts';
import { extensionCheck } from './extension.ts';
import { jurisdictionCheck, transferCheck } from './places.ts';
import { purposeCheck } from './purpose.ts';
import { retentionCheck } from './retention.ts';

/** By `check_name`, in the order in which the checks ran. */
export type Findings = Map<string, Finding>;

/** These come first. A failure in one ends the evaluation, since nothing in the token can then be relied on. */
export const SIGNATURE = 'signature_verification';
export const EXPIRY = 'expiry_check';
export const BINDING = 'data_binding_check';

export const CATEGORY = 'data_category_check';

/** These all run, and every failure is recorded. */
export const CLAIM_CHECKS: readonly (readonly [name: string, check: Check])[] = [
  ['purpose_check', purposeCheck],
  ['jurisdiction_check', jurisdictionCheck],
  ['consent_check', consentCheck],
  [CATEGORY, categoryCheck],
  ['transfer_restriction_check', transferCheck],
  ['retention_check', retentionCheck],
  ['ai_context_check', aiContextCheck],
  ['extension_check', extensionCheck],
];
