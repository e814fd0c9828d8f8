import type { AuditRecord } from '@pctkit/core';
import { canonicalJson, checkOptions, describeFaults } from '@pctkit/core/internal';
import { aDid, didOptionsShape } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { type AccessPayload, type ClaimPayload, receiptSchema } from '../claims/payload.ts';
import type { Claim } from '../claims/read.ts';
import { windowOf } from '../grants/attenuation.ts';
import { refusal } from '../refusal/codes.ts';
import { blame } from '../sigchain/batch.ts';
import { type SigchainOptions, verifySigchain } from '../sigchain/verify.ts';

export interface VerifyReceiptsOptions extends SigchainOptions {
  /** The DID whose chain this must be. */
  enforcer: string;
  /** The issuers' sigchains. Each receipt must then have the subject, `bind` and window of a grant in one of them. */
  grants?: readonly unknown[];
  /** The audit log. Each receipt must then have its ALLOW record, and each such record its receipt. */
  records?: AsyncIterable<AuditRecord> | Iterable<AuditRecord>;
}

export interface Receipt extends Claim<AccessPayload> {
  /** No handler ran: the store failed after the receipt was written, or a later guard stopped the request. */
  withdrawn: boolean;
}

const optionsSchema = z.strictObject({
  ...didOptionsShape,
  enforcer: aDid,
  grants: z.optional(z.array(z.unknown())),
  records: z.optional(
    z.custom(
      (value) => Symbol.asyncIterator in Object(value) || Symbol.iterator in Object(value),
      'must be audit records, such as store.records()',
    ),
  ),
});

/** A sigchain takes a receipt of any form, but only a whole one is evidence. */
function checkWhole(claim: Claim, index: number): void {
  if (claim.payload.typ !== 'ClaimAccess') return;
  const [fault] = describeFaults(receiptSchema, claim.payload, 'it');
  if (fault) throw blame(refusal('receipt_invalid', `The receipt is malformed: ${fault}`), index, claim);
}

function grantFault(receipt: AccessPayload, grant: ClaimPayload | undefined): string | undefined {
  if (grant?.typ !== 'ClaimGrant') return "Its grant is in none of the sigchains. Add its issuer's.";
  if (grant.sub !== receipt.sub) return 'Its grant is to someone else.';
  if (canonicalJson(grant.bind ?? {}) !== canonicalJson(receipt.bind_snapshot))
    return 'Its "bind_snapshot" is not its grant\'s bind.';
  const { start, end } = windowOf(grant);
  return start <= receipt.iat && receipt.iat < end ? undefined : "Its time is outside its grant's window.";
}

const agrees = ({ ref, payload }: Receipt, record: AuditRecord): boolean =>
  record.decision === 'ALLOW' &&
  record.requestor_id === payload.sub &&
  record.requested_action === payload.action &&
  record.details?.receipt_ref === ref &&
  record.details.resource === payload.resource &&
  record.details.grant_ref === payload.grant_ref &&
  record.details.presentation_jti === payload.presentation_jti;

/** Withdraws the receipts whose records say 503 or are overturned, and gives those that no record bears out. */
async function compareRecords(
  receipts: readonly Receipt[],
  { records = [], enforcer }: VerifyReceiptsOptions,
): Promise<Set<Receipt>> {
  const byAuditId = new Map(receipts.map((receipt) => [receipt.payload.audit_id, receipt]));
  const unproven = new Set(receipts);
  for await (const record of records) {
    if (record.scheme !== 'pcap' || record.details?.enforcer !== enforcer) continue;
    const receipt = byAuditId.get(record.audit_id);
    if (!receipt && record.decision === 'ALLOW') {
      const fix = 'The sigchain is cut short, or was exported before the log was';
      throw refusal('receipt_invalid', `The ALLOW record ${record.audit_id} has no receipt. ${fix}.`);
    }
    if (receipt && record.code === 'store_unavailable') receipt.withdrawn = true;
    const overturned = byAuditId.get(String(record.details.overturns));
    if (overturned) overturned.withdrawn = true;
    if (receipt && agrees(receipt, record)) unproven.delete(receipt);
  }
  return unproven;
}

/**
 * Verifies an enforcer's exported sigchain offline, and gives its access receipts.
 *
 * @example
 * const receipts = await verifyReceipts(sigchain, { enforcer: gateway.did, grants: [aliceChain, leadChain] });
 *
 * @throws PctError `receipt_invalid`, or what `verifySigchain` throws
 */
export async function verifyReceipts(sigchain: unknown, options: VerifyReceiptsOptions): Promise<Receipt[]> {
  checkOptions('verifyReceipts', optionsSchema, options);
  const { enforcer, dids } = options;
  const claims = await verifySigchain(sigchain, { dids });
  if (claims[0] && claims[0].payload.iss !== enforcer)
    throw refusal('receipt_invalid', `The sigchain is another issuer's. Export that of ${enforcer}.`);
  claims.forEach(checkWhole);
  const issued = await Promise.all((options.grants ?? []).map((chain) => verifySigchain(chain, { dids })));
  const grants = new Map([claims, ...issued].flat().map(({ ref, payload }) => [ref, payload]));

  const withdrawn = new Set(
    claims.flatMap(({ payload }) => (payload.typ === 'ClaimRevocation' ? [payload.grant_ref] : [])),
  );
  const receipts = claims
    .filter((claim): claim is Claim<AccessPayload> => claim.payload.typ === 'ClaimAccess')
    .map((claim) => ({ ...claim, withdrawn: withdrawn.has(claim.ref) }));
  const unproven = options.records && (await compareRecords(receipts, options));

  for (const receipt of receipts) {
    const fault =
      (options.grants && grantFault(receipt.payload, grants.get(receipt.payload.grant_ref))) ??
      (unproven?.has(receipt) && !receipt.withdrawn && 'No ALLOW record in the audit log agrees with it.');
    if (fault)
      throw blame(
        refusal('receipt_invalid', fault),
        claims.findIndex(({ ref }) => ref === receipt.ref),
        receipt,
      );
  }
  return receipts;
}
