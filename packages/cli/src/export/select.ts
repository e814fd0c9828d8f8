import type { AuditRecord, RecordQuery } from '@pctkit/core';
import { traceLineage } from '@pctkit/core/audit';
import type { DamagedRow, SqlStore } from '@pctkit/sql';
import { utcTime } from '../terminal/layout.ts';

export interface Filter extends Pick<RecordQuery, 'from' | 'to' | 'decision' | 'pctId' | 'requestId'> {
  /** A token's id. It selects that token, its ancestors and its descendants. */
  lineage?: string;
}

/** Each condition in words. With none, the filter selects every record. */
export function conditionsOf({ from, to, decision, pctId, requestId, lineage }: Filter): string[] {
  return [
    from !== undefined && `from ${utcTime(from)}`,
    to !== undefined && `until ${utcTime(to)}`,
    decision !== undefined && `with the decision ${decision}`,
    pctId !== undefined && `of token ${pctId}`,
    requestId !== undefined && `of request ${requestId}`,
    lineage !== undefined && `in the lineage of token ${lineage}`,
  ].filter((condition) => condition !== false);
}

/** Oldest first; for a lineage, token by token with parents first. */
export async function* selectRecords(
  store: SqlStore,
  { from, to, decision, pctId, requestId, lineage }: Filter,
  onDamaged: (row: DamagedRow) => void,
): AsyncIterable<AuditRecord> {
  const query = { from, to, decision, pctId, requestId };
  if (lineage === undefined) return yield* store.records(query, { onDamaged });
  const tolerant = {
    records: (asked?: RecordQuery) => store.records(asked, { onDamaged }),
    archives: () => store.archives(),
  };
  for (const { pct_id } of await traceLineage(tolerant, lineage)) {
    yield* tolerant.records({ ...query, pctId: pct_id });
  }
}
