import { aText } from '@pctkit/core/internal';
import * as z from 'zod/mini';

const texts = z.optional(z.array(aText));
/** The library checks these, so that they have one definition. */
const asInLibrary = z.optional(z.unknown());

const issuerSchema = z.strictObject({
  jwks: z.optional(aText),
  jwksUrl: z.optional(aText),
  key: z.optional(aText),
  kid: z.optional(aText),
  singleOrganisation: z.optional(z.boolean()),
  revokedKids: texts,
  statusUrl: asInLibrary,
  statusMaxAgeMs: asInLibrary,
});

/** The names are the library's, but a key or a secret is the path of a file, from the config's own folder. */
export const configSchema = z.strictObject({
  issuers: z.optional(z.record(z.string(), issuerSchema)),
  region: z.optional(aText),
  clockTolerance: asInLibrary,
  maxTokenSize: asInLibrary,
  merkleChunkSize: asInLibrary,
  timeoutMs: asInLibrary,
  trustedResearchEnvironment: asInLibrary,
  unknownExtensions: asInLibrary,
  subjectIds: z.optional(
    z.union(
      [z.enum(['clear', 'omit']), z.strictObject({ secret: aText })],
      'must be "clear", "omit" or { secret: FILE }',
    ),
  ),
  refuseCategories: texts,
  singleUse: z.optional(z.boolean()),
  transform: z.optional(
    z.strictObject({
      issuer: aText,
      key: aText,
      cures: z.array(aText),
      redact: texts,
      pseudonymise: texts,
      secret: z.optional(aText),
      statusUrl: z.optional(aText),
    }),
  ),
});

export type Config = z.infer<typeof configSchema>;
export type IssuerConfig = z.infer<typeof issuerSchema>;
