import { PctError } from '@pctkit/core';
import type { Identity } from '@pctkit/did';
import type { AccessPayload, ClaimPayload, RevocationPayload } from '../claims/payload.ts';
import type { Claim } from '../claims/read.ts';
import { appendClaim, type Content } from '../sigchain/append.ts';
import type { Permitted } from './decide.ts';
import { type Enforcer, enforcerFailed } from './enforcer.ts';

/** The enforcer's key may be in an HSM, which can fail or hang like any service. */
function appendOwn<Payload extends ClaimPayload, Native>(
  { identity, logs, consult, timeoutMs }: Enforcer<Native>,
  content: Content<Payload>,
): Promise<Claim<Payload>> {
  const { did, kid, publicKey } = identity;
  const sign: Identity['sign'] = (data) => consult('enforcer', () => identity.sign(data));
  return appendClaim(logs, { did, kid, publicKey, sign }, content, timeoutMs);
}

export function writeReceipt<Native>(
  enforcer: Enforcer<Native>,
  { route, presentation, leaf, now }: Permitted,
  auditId: string,
): Promise<Claim<AccessPayload>> {
  const content = {
    typ: 'ClaimAccess',
    sub: presentation.iss,
    iat: now,
    grant_ref: leaf.ref,
    presentation_jti: presentation.jti,
    audit_id: auditId,
    ...route,
    bind_snapshot: leaf.payload.bind ?? {},
  } as const;
  return appendOwn<AccessPayload, Native>(enforcer, content).catch((error: unknown) => {
    throw error instanceof PctError && error.status === 503 ? error : enforcerFailed('enforcer', error);
  });
}

/**
 * Says on the chain that a receipt's request was refused after all: its record could not be stored, or a later
 * guard stopped it. If this fails, the audit log is left to say so, or `verifyReceipts` to report a missing record.
 */
export async function withdrawReceipt<Native>(
  enforcer: Enforcer<Native>,
  { ref, payload: { sub, iat } }: Claim<AccessPayload>,
): Promise<void> {
  const content = { typ: 'ClaimRevocation', sub, iat, grant_ref: ref } as const;
  await appendOwn<RevocationPayload, Native>(enforcer, content).catch(() => {});
}
