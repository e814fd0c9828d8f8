import { ACTIONS, aText } from '@pctkit/core/internal';
import * as z from 'zod/mini';

const described = <T extends z.ZodMiniType>(schema: T, description: string): T =>
  schema.check(z.describe(description));

const country = z
  .string()
  .check(z.regex(/^[A-Za-z]{2}$/, 'must be an ISO 3166-1 alpha-2 country code, such as GB'));
const base64 = z.string().check(z.regex(/^[\w+/-]*={0,2}$/, 'must be base64, on one line'));
const seconds = z.int('must be a whole number of seconds since 1970');

/** Unknown fields are refused: a misspelt `destination` must not skip its check. */
export const requestSchema = z.strictObject({
  pct: described(z.string(), 'The token, in compact form.'),
  requested_action: z.enum(ACTIONS),
  requested_purpose: aText,
  processing_region: described(country, 'The country where the data will be processed.'),
  requestor_id: described(aText, 'Who asks. It is recorded as given.'),
  request_timestamp: described(seconds, 'Seconds since 1970. It is recorded, and never used as the time.'),
  request_id: described(aText, 'Ties the audit record to your request. It need not be a UUID.'),
  data: described(z.nullish(base64), "The data's bytes, in base64 or base64url."),
  data_json: described(z.optional(z.unknown()), 'The data as a JSON value, in place of data.'),
  data_format: described(
    z.nullish(aText),
    'The media type of data. It counts only if the token states none.',
  ),
  destination: described(z.nullish(country), 'The country that the data will be sent to.'),
  model_id: described(z.nullish(aText), 'The AI model that will be called.'),
});

const pointers = z.array(z.string());

export const responseSchema = z.object({
  decision: z.enum(['ALLOW', 'BLOCK', 'TRANSFORM']),
  decision_reasons: z.array(z.string()),
  code: described(z.optional(z.string()), "For BLOCK: the first failure's code."),
  checks: z.array(z.object({ check_name: z.string(), result: z.enum(['pass', 'fail']), reason: z.string() })),
  obligations: described(
    z.record(z.string(), z.unknown()),
    'What the caller still owes, such as retention_deadline.',
  ),
  transform_instructions: described(
    z.optional(z.object({ redact: pointers, pseudonymise: pointers })),
    'For TRANSFORM: the JSON Pointers that were changed.',
  ),
  transformed_data: described(
    z.optional(z.string()),
    'For TRANSFORM: the only data to use, as base64 of JSON.',
  ),
  transformed_pct: described(z.optional(z.string()), 'For TRANSFORM: the token for transformed_data.'),
  audit_record_id: z.string(),
  response_timestamp: described(seconds, 'Seconds since 1970.'),
});

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  code: z.string(),
  decision: z.literal('BLOCK'),
  decision_reasons: z.array(z.string()),
  audit_record_id: z.nullable(z.string()),
});

export const healthSchema = z.object({ status: z.literal('ok') });

export type VerifyRequest = z.infer<typeof requestSchema>;
export type VerifyResponse = z.infer<typeof responseSchema>;
