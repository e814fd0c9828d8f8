import type { Gap, LogReport } from '@pctkit/core/audit';
import type { SqlStore } from '@pctkit/sql';
import { textOf } from './fields.ts';

/** How much of the whole log is sealed and archived, and what is admitted to be lost. */
export interface Custody {
  sealed: number;
  unsealed: number;
  /** Whether the seal and the gaps were checked with the log's key. */
  isChecked: boolean;
  archived: number;
  files: number;
  /** The time of the newest archived record. */
  archivedUntil: number | undefined;
  gaps: Pick<Gap, 'acknowledged_at' | 'reason'>[];
}

/** Reads the whole log, for its records about itself. A damaged row is reported where it is verified. */
export async function custodyOf(store: SqlStore, checked: LogReport | undefined): Promise<Custody> {
  // A store that can have no archives has no tree either.
  const sealed = (await store.archives()) ? (await (await store.ledger()).state()).size : 0;
  const gaps: Custody['gaps'] = [];
  let [stored, archived, files] = [0, 0, 0];
  let archivedUntil: number | undefined;
  for await (const { record_type, decision_timestamp, details } of store.records(
    {},
    { onDamaged: () => {} },
  )) {
    stored++;
    if (record_type === 'gap')
      gaps.push({ acknowledged_at: decision_timestamp, reason: textOf(details?.reason) });
    const { count, kept, to } = details ?? {};
    if (record_type !== 'archive' || typeof count !== 'number' || !Array.isArray(kept)) continue;
    files++;
    archived += count - kept.length;
    archivedUntil = Math.max(archivedUntil ?? -Infinity, Number(to));
  }
  const archives = { archived, files, archivedUntil };
  if (!checked) return { ...archives, sealed, unsealed: stored + archived - sealed, isChecked: false, gaps };
  return {
    ...archives,
    sealed: checked.size,
    unsealed: checked.unsealed,
    isChecked: true,
    gaps: checked.gaps,
  };
}
