import type { AuditRecord, Store } from '@pctkit/core';
import { isOfSignedToken } from '@pctkit/core/internal';
import { textOf } from './fields.ts';

/** Why the log does not show that a deprecation took effect. */
export interface Doubt {
  label: string;
  reason: string;
}

/** Only a token's own issuer can deprecate it. This asks the whole log, since a filter may hide who that is. */
export async function doubtAbout(
  record: AuditRecord,
  log: Pick<Store, 'records'>,
): Promise<Doubt | undefined> {
  if (record.record_type !== 'deprecation') return undefined;
  const id = textOf(record.pct_id);
  let owner: unknown;
  for await (const other of log.records({ pctId: id })) {
    if (!isOfSignedToken(other)) continue;
    if (other.issuer === record.issuer) return undefined;
    owner ??= other.issuer;
  }
  for await (const { details } of log.records({ derivedFrom: id })) {
    if (details?.parent_issuer === record.issuer) return undefined;
    owner ??= details?.parent_issuer;
  }
  const asker = textOf(record.issuer);
  return owner
    ? { label: 'No effect', reason: `${asker} cannot deprecate a token of ${textOf(owner)}.` }
    : {
        label: 'Deprecation',
        reason: `It counts only if ${asker} issued the token, which the log does not show.`,
      };
}

export type Doubts = ReadonlyMap<AuditRecord, Doubt | undefined>;
