import type { Clock } from '@pctkit/core';
import { aFunction, describeFaults, OptionError } from '@pctkit/core/internal';
import type { Identity } from '@pctkit/did';
import { anIdentity, signJws } from '@pctkit/did/internal';
import * as z from 'zod/mini';

export interface SigningOptions {
  issuer: Identity;
  /** A new one by default. */
  jti?: string;
  clock?: Clock;
  /**
   * Writes what the reference implementation does: a root with no `prev_dr_hash`. It also lets through a
   * `jti` with no UUID, a `session_id` with no `sess:` and a `toolServer` that is a URI.
   */
  referenceForm?: boolean;
}

export const signingShape = {
  issuer: anIdentity,
  jti: z.optional(z.string()),
  clock: z.optional(aFunction),
  referenceForm: z.optional(z.boolean()),
};

export const aChain = z.array(z.string(), 'must be a chain, as delegate gives one');

/** Signs claims, once they have the shape that a verifier will ask for. */
export function signClaims(
  where: string,
  claims: object,
  schemas: { accepted: z.ZodMiniType; table: z.ZodMiniType },
  { issuer, referenceForm }: SigningOptions,
): Promise<string> {
  const applied = referenceForm ? [schemas.accepted] : [schemas.table, schemas.accepted];
  const [fault] = applied.flatMap((schema) => describeFaults(schema, claims, 'the receipt'));
  if (fault) throw new OptionError(where, fault);
  return signJws(issuer, { typ: 'JWT' }, claims);
}
