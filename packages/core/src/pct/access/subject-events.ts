import type { AuditRecord } from '../../audit/record.ts';
import type { Store } from '../../audit/store/contract.ts';
import type { CutOff } from '../withdrawal/cut-off.ts';
import { subjectKey } from '../withdrawal/keys.ts';
import { textIn } from './uses.ts';

/** A withdrawal or an erasure of all of a subject's data. */
export interface SubjectEvent {
  issuer: string;
  /** Seconds since the Unix epoch. */
  at: number;
  reason: string | null;
}

export type SubjectWithdrawal = SubjectEvent & { isFinished: boolean };

const isOfWholeSubject = ({ scheme, pct_id, record_type }: AuditRecord): boolean =>
  scheme === 'pct' && pct_id === null && (record_type === 'withdrawal' || record_type === 'erasure');

/** Under any issuer. `names` is from `subjectSearch`. */
export async function subjectRecords(store: Store, names: readonly string[]): Promise<AuditRecord[]> {
  const records: AuditRecord[] = [];
  for (const subjectId of names)
    for await (const record of store.records({ subjectId }))
      if (isOfWholeSubject(record) && record.details?.subject_id === subjectId) records.push(record);
  return records;
}

export const erasuresIn = (records: readonly AuditRecord[], issuer: string): SubjectEvent[] =>
  records
    .filter((record) => record.record_type === 'erasure' && record.issuer === issuer)
    .map(({ decision_timestamp: at, details }) => ({ issuer, at, reason: textIn(details?.reason) }));

async function reasonFor(store: Store, { id }: CutOff): Promise<string | null> {
  for await (const record of store.records({ requestId: id }))
    if (record.request_id === id && isOfWholeSubject(record)) return textIn(record.details?.reason);
  return null;
}

/** From the store's state, which has them even where the records keep no subjects, or are archived. */
export async function withdrawalsOf(
  store: Store,
  issuer: string,
  subjectId: string,
): Promise<SubjectWithdrawal[]> {
  const cutOffs = new Map<string, CutOff>();
  for await (const { value } of store.readLog(subjectKey(issuer, subjectId))) {
    const cutOff: CutOff = JSON.parse(value);
    cutOffs.set(cutOff.id, cutOff);
  }
  const all = [...cutOffs.values()];
  // Each covers all that those before it did.
  const lastFinished = all.findLastIndex(({ isFinished }) => isFinished);
  const withdrawals: SubjectWithdrawal[] = [];
  for (const [place, cutOff] of all.entries())
    withdrawals.push({
      issuer,
      at: cutOff.at,
      reason: await reasonFor(store, cutOff),
      isFinished: place <= lastFinished,
    });
  return withdrawals;
}
