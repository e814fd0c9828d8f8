import { aText } from '@pctkit/core/internal';
import { aDid } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import type { Bind } from './bind.ts';
import { aDigest, anId, aRecord, aTime } from './fields.ts';

interface Envelope {
  jti: string;
  iss: string;
  sub?: string;
  iat: number;
  nbf?: number;
  exp?: number;
  prevClaimId: string | null;
  prevDigest: string | null;
}

export interface GrantPayload extends Envelope {
  typ: 'ClaimGrant';
  sub: string;
  exp: number;
  action: string;
  resource: string;
  bind?: Bind;
  /** The digest of the grant that this one attenuates. */
  parent_ref?: string | null;
}

export interface RevocationPayload extends Envelope {
  typ: 'ClaimRevocation';
  grant_ref: string;
}

/** As much of a receipt as a sigchain requires. */
export interface BareAccessPayload extends Envelope {
  typ: 'ClaimAccess';
  grant_ref: string;
}

/** An access receipt, the Access PoAR. `iss` is the enforcer and `sub` the holder. */
export interface AccessPayload extends BareAccessPayload {
  sub: string;
  presentation_jti: string;
  audit_id: string;
  action: string;
  resource: string;
  bind_snapshot: Bind;
}

export type ClaimPayload = GrantPayload | RevocationPayload | AccessPayload | BareAccessPayload;

const envelope = {
  jti: anId,
  iss: aDid,
  sub: z.optional(aDid),
  iat: aTime,
  nbf: z.optional(aTime),
  exp: z.optional(aTime),
  prevClaimId: z.nullable(anId),
  prevDigest: z.nullable(aDigest),
};

const use = { sub: aDid, action: aText, resource: aText };

export const receiptSchema = z.object({
  ...use,
  presentation_jti: anId,
  audit_id: anId,
  bind_snapshot: aRecord,
});

// A refused claim cuts off the revocations that follow it. So `bind` is judged on use, and only a grant, whose
// unknown field might be a limit, is strict.
export const payloadSchema = z.discriminatedUnion(
  'typ',
  [
    z.strictObject({
      typ: z.literal('ClaimGrant'),
      ...envelope,
      ...use,
      exp: aTime,
      bind: z.optional(aRecord),
      parent_ref: z.nullish(aDigest),
    }),
    z.object({ typ: z.literal('ClaimRevocation'), ...envelope, grant_ref: aDigest }),
    z.object({ typ: z.literal('ClaimAccess'), ...envelope, grant_ref: aDigest }),
  ],
  'must be ClaimGrant, ClaimRevocation or ClaimAccess',
);
