import * as z from 'zod/mini';
import type { Auditor } from '../../audit/auditor/auditor.ts';
import { clipped } from '../checks/check.ts';
import { unseenToken } from '../lineage/facts.ts';
import { wholeFacts } from './reach.ts';
import { subjectSearch } from './subject-search.ts';
import { openTarget, type Target, targetShape } from './target.ts';

const erasureSchema = z.strictObject(targetShape);

const NEEDS_SECRET =
  'recordErasure: this log keeps subjects under a secret that was not given, so nothing was recorded. Pass it in "subjectIds", or call this with each "pctId".';
const NEEDS_TOKENS =
  'recordErasure: this log keeps no subjects, so the record would name nobody. Call this with each "pctId".';

/** The subject as a search will find it. */
async function recordedSubject(auditor: Auditor, subjectId: string, { subjectIds }: Target): Promise<string> {
  const { recorded, unsearchable } = await subjectSearch(auditor, subjectId, subjectIds);
  if (unsearchable === 'digest') throw new TypeError(NEEDS_SECRET);
  if (recorded === undefined) throw new TypeError(NEEDS_TOKENS);
  return recorded;
}

async function erased(
  auditor: Auditor,
  target: Target,
): Promise<{ pctId?: string; subject?: string | null }> {
  if (target.pctId === undefined)
    return { subject: await recordedSubject(auditor, target.subjectId, target) };
  const token = unseenToken(target.pctId, target.issuer);
  return (await auditor.ask((store) => wholeFacts(store, token))).facts;
}

/**
 * Records the app's word that it has deleted a subject's data, or one token's. It deletes and blocks nothing.
 *
 * @example
 * await recordErasure({ store, issuer: 'https://clinic.example', subjectId: 'patient:17' });
 */
export async function recordErasure(input: Target): Promise<{ auditId: string }> {
  const auditor = openTarget('recordErasure', erasureSchema, input);
  const { issuer, reason } = input;
  const { pctId, subject } = await erased(auditor, input);
  const details = { ...(subject && { subject_id: subject }), ...(reason && { reason: clipped(reason) }) };
  return {
    auditId: await auditor.record({ scheme: 'pct', record_type: 'erasure', pct_id: pctId, issuer, details }),
  };
}
