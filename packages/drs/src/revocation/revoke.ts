import type { Clock, Store } from '@pctkit/core';
import { createAuditor } from '@pctkit/core/guard';
import { appendToLog, auditOptionsShape, checkOptions, OptionError } from '@pctkit/core/internal';
import { aDid } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { anIndex, aReceiptId } from '../receipt/schema.ts';
import { revokedIdKey, revokedIndexKey, statusLogName } from './keys.ts';
import { MAX_STATUS_INDEX } from './status-list.ts';

export interface RevokeOptions {
  store: Store;
  /** The receipt's `iss`. Another issuer's receipt with the same id or index is left alone. */
  issuer: string;
  jti?: string;
  /** Sets this bit in the list that `publishStatusList` gives. */
  statusIndex?: number;
  clock?: Clock;
  timeoutMs?: number;
}

export const aStatusIndex = anIndex.check(z.maximum(MAX_STATUS_INDEX));

const { store, clock, timeoutMs } = auditOptionsShape;
const optionsSchema = z.strictObject({
  store,
  issuer: aDid.check(z.refine((did) => !did.endsWith('.'), 'ends with a full stop. Copy the DID alone')),
  jti: z.optional(aReceiptId),
  statusIndex: z.optional(aStatusIndex),
  clock,
  timeoutMs,
});

const UUID_ID = /dr:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;

/** An id may hold any punctuation, so one that was pasted with some is revoked both as given and as meant. */
function readingsOf(jti: string): Set<string> {
  const uuids = jti.match(UUID_ID) ?? [];
  return new Set([jti, jti.replace(/["'`.,;)\]>]+$/, ''), ...uuids, ...uuids.map((id) => id.toLowerCase())]);
}

/** An attempt fails only when another revocation got there first. */
/**
 * Revokes a receipt for good, and with it every chain that passes through it. It asks for no signature,
 * so check first that whoever wants this speaks for `issuer`. Repeating it is harmless.
 *
 * @example
 * await revoke({ store, issuer: alice.did, jti });
 *
 * @throws PctError `store_unavailable`
 */
export async function revoke(options: RevokeOptions): Promise<{ auditId: string }> {
  checkOptions('revoke', optionsSchema, options);
  const { issuer, jti, statusIndex } = options;
  if (jti === undefined && statusIndex === undefined) {
    throw new OptionError('revoke', 'pass the "jti" of a receipt, its "statusIndex", or both.');
  }
  const auditor = createAuditor(options);
  for (const id of jti === undefined ? [] : readingsOf(jti))
    await auditor.ask((store) => store.flag(revokedIdKey(issuer, id)));
  if (statusIndex !== undefined) {
    await auditor.ask((store) => store.flag(revokedIndexKey(issuer, statusIndex)));
    await auditor.ask((store) =>
      appendToLog(store, statusLogName(issuer), [{ value: String(statusIndex), tags: [] }]),
    );
  }
  const details = statusIndex === undefined ? null : { drs_status_list_index: statusIndex };
  return {
    auditId: await auditor.record({ scheme: 'drs', record_type: 'revocation', issuer, pct_id: jti, details }),
  };
}
