import type { AuditRecord } from '@pctkit/core/audit';

/**
 * What schema 2 indexes in place of an id, at a ninth of a UUID's size: the 32-bit FNV-1a of its UTF-16 code
 * units, with a sign. Ids may share a key, so whoever searches by one compares the id too.
 */
export function searchKey(id: unknown): number | null {
  if (typeof id !== 'string') return null;
  let key = 0x811c9dc5 | 0;
  for (let at = 0; at < id.length; at++) key = Math.imul(key ^ id.charCodeAt(at), 0x01000193);
  return key;
}

export const subjectOf = (record: AuditRecord): unknown => record.details?.subject_id;
