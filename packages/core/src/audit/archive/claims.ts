import { nameOf, staysInStore } from '../manifest/manifest.ts';
import type { AuditRecord } from '../record.ts';
import { type LogFault, logFault } from '../seal/fault.ts';
import type { Volume } from './catalog.ts';

/** What is no record is named where it is compared with its leaf. */
function fieldsOf(line = ''): Partial<AuditRecord> {
  try {
    return Object(JSON.parse(line.trim()));
  } catch {
    return {};
  }
}

/** Whoever passes over a file takes its record's word for its age, and for which of its records stay in the store. */
export function falseClaims(
  volume: Volume,
  lines: readonly (string | undefined)[],
  kept: ReadonlyMap<number, string>,
): LogFault[] {
  for (const [at, line] of lines.entries()) {
    const index = volume.first + at;
    const { decision_timestamp = volume.to, record_type } = fieldsOf(line);
    const untrue = (what: string): LogFault[] => [
      logFault(
        'inserted',
        `The record of archiving ${nameOf(volume)} is false: the record at index ${index} ${what}.`,
        index,
      ),
    ];
    if (decision_timestamp > volume.to) return untrue('is younger than it says');
    if (staysInStore(record_type) && !kept.has(index))
      return untrue(`is of the type ${record_type}, which never leaves the store`);
  }
  return [];
}
