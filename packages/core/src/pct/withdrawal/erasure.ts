import * as z from 'zod/mini';
import type { Auditor } from '../../audit/auditor/auditor.ts';
import { clipped } from '../checks/check.ts';
import { unseenToken } from '../lineage/facts.ts';
import { wholeFacts } from './reach.ts';
import { subjectSearch } from './subject-search.ts';
import { openTarget, type Target, targetShape } from './target.ts';

export type ErasureInput = Target;

const erasureSchema = z.strictObject(targetShape);

async function erased(
  auditor: Auditor,
  target: Target,
): Promise<{ pctId?: string; subject?: string | null }> {
  if (target.pctId === undefined)
    return { subject: (await subjectSearch(auditor, target.subjectId, target.subjectIds)).recorded };
  const token = unseenToken(target.pctId, target.issuer);
  return (await auditor.ask((store) => wholeFacts(store, token))).facts;
}

/**
 * Records the app's word that it has deleted a subject's data, or one token's. It deletes and blocks nothing.
 *
 * @example
 * await recordErasure({ store, issuer: 'https://clinic.example', subjectId: 'patient:17' });
 */
export async function recordErasure(input: ErasureInput): Promise<{ auditId: string }> {
  const auditor = openTarget('recordErasure', erasureSchema, input);
  const { issuer, reason } = input;
  const { pctId, subject } = await erased(auditor, input);
  const details = { ...(subject && { subject_id: subject }), ...(reason && { reason: clipped(reason) }) };
  return {
    auditId: await auditor.record({ scheme: 'pct', record_type: 'erasure', pct_id: pctId, issuer, details }),
  };
}
