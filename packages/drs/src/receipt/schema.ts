import { isObject } from '@pctkit/core/internal';
import { aDid } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { type Policy, policyShape } from '../policy/schema.ts';

export const VERSION = '4.0';

const matching = (pattern: RegExp, expected: string): z.ZodMiniString<string> =>
  z.string().check(z.regex(pattern, `must be ${expected}`));

const UUID_V4 = String.raw`[\da-fA-F]{8}-[\da-fA-F]{4}-4[\da-fA-F]{3}-[89abAB][\da-fA-F]{3}-[\da-fA-F]{12}`;
const aHash = matching(/^sha256:[\da-fA-F]{64}$/, 'sha256: and 64 hex digits');
export const aTime = z.int().check(z.minimum(0));
export const anIndex = z.int().check(z.minimum(0));
/** These go into audit records, so they are bounded and printable. */
export const aLabel = matching(/^\P{Cc}{1,256}$/u, 'text of 1 to 256 printable characters');
export const aReceiptId = matching(/^dr:[!-~]{1,200}$/, 'dr: and an id');
export const aToolServer = matching(/^[a-z][a-z\d+.-]*:[!-~]{1,1024}$/i, 'a DID or a URI');
export const aRootType = z.enum(['human', 'organisation', 'automated-system']);

export const consentShape = {
  method: z.enum(['explicit-ui-click', 'explicit-ui-checkbox', 'api-delegation', 'operator-policy']),
  timestamp: z.iso.datetime({ offset: true, local: true, error: 'must be an ISO 8601 time' }),
  session_id: aLabel,
  policy_hash: aHash,
  locale: matching(/^[a-z]{2,8}(?:-[a-z\d]{1,8}){0,8}$/i, 'a language tag, such as en-GB'),
};

export const regulatoryShape = {
  frameworks: z.optional(z.array(aLabel).check(z.maxLength(32))),
  risk_level: z.optional(z.enum(['unacceptable', 'high', 'limited', 'minimal'])),
  retention_days: z.optional(z.int().check(z.minimum(0))),
};

const common = { iss: aDid, sub: aDid, drs_v: z.literal(VERSION), cmd: aLabel, iat: aTime };

export const receiptSchema = z.object({
  ...common,
  aud: aDid,
  drs_type: z.literal('delegation-receipt'),
  // An unknown field is kept, for block D to refuse.
  policy: z.looseObject(policyShape),
  nbf: aTime,
  exp: z.nullable(aTime),
  jti: aReceiptId,
  prev_dr_hash: z.optional(z.nullable(aHash)),
  drs_consent: z.optional(z.object(consentShape)),
  drs_root_type: z.optional(aRootType),
  drs_regulatory: z.optional(z.object(regulatoryShape)),
  drs_status_list_index: z.optional(anIndex),
});

export const anObject = z.custom<Readonly<Record<string, unknown>>>(isObject, 'must be an object');

export const invocationSchema = z.object({
  ...common,
  drs_type: z.literal('invocation-receipt'),
  args: anObject,
  dr_chain: z.array(aHash),
  tool_server: aToolServer,
  jti: matching(/^inv:[!-~]{1,200}$/, 'inv: and an id'),
});

/** The four places in which the field table asks more than the reference implementation's own receipts give. */
export const tableForms = {
  receipt: z.object({
    jti: matching(new RegExp(`^dr:${UUID_V4}$`), 'dr: and a version 4 UUID'),
    prev_dr_hash: z.nullable(aHash),
    drs_consent: z.optional(z.object({ session_id: matching(/^sess:./, 'sess: and an id') })),
  }),
  invocation: z.object({
    jti: matching(new RegExp(`^inv:${UUID_V4}$`), 'inv: and a version 4 UUID'),
    tool_server: aDid,
  }),
};

export type ReceiptClaims = Readonly<Omit<z.infer<typeof receiptSchema>, 'policy'> & { policy: Policy }>;
export type InvocationClaims = Readonly<z.infer<typeof invocationSchema>>;
export type RootType = z.infer<typeof aRootType>;
export type Consent = NonNullable<ReceiptClaims['drs_consent']>;
export type Regulatory = NonNullable<ReceiptClaims['drs_regulatory']>;
