import type { ChainReport, Checkpoint } from '@pctkit/core/audit';
import { counted, figure, utcTime } from '../terminal/layout.ts';

/** A checkpoint whose signature was checked. It is empty if none was given. */
export interface CheckedCheckpoint {
  checkpoint?: Checkpoint | undefined;
  /** Why it cannot be relied on. */
  refusal?: { code: string; message: string } | undefined;
}

/** What was found of a log. */
export interface Findings extends CheckedCheckpoint {
  chains: ChainReport;
}

/** The findings in words, the same on a terminal and in the report. */
export interface Verdict {
  holds: boolean;
  headline: string;
  faults: string[];
  /** What the check does and does not prove. */
  scope: string;
}

const WITHOUT_CHECKPOINT =
  'No signed checkpoint was compared, so this cannot show whether records were cut from the end of a chain, ' +
  'a whole chain was dropped, or the log was rewritten from some record on.';

function scopeOf({ chains, checkpoint }: Findings): string {
  if (!checkpoint) return WITHOUT_CHECKPOINT;
  const name = `the checkpoint that ${checkpoint.issuer} signed on ${utcTime(checkpoint.issued_at)}`;
  if (!chains.ok) return `It was compared with ${name}.`;
  const covered = checkpoint.heads.reduce((sum, head) => sum + head.sequence, 0);
  const { archived = 0 } = chains;
  const later = chains.records + archived - covered;
  const limit =
    archived > 0
      ? ' Only --archive can show that the archived records exist, and are those that it covers.'
      : '';
  if (later === 0) return `It matches ${name}, which covers every record.${limit}`;
  return `It matches ${name}. That covers ${counted(covered, 'record')}, and not the ${figure(later)} added since.${limit}`;
}

function headlineOf({ chains, refusal }: Findings): string {
  if (!chains.ok) return 'The log does not verify.';
  if (refusal) return 'The checkpoint does not verify.';
  if (chains.records === 0) return 'The log is empty.';
  const outside = chains.archived
    ? `, and ${figure(chains.archived)} more in archives that were not read`
    : '';
  return `The log verifies: ${counted(chains.records, 'record')} in ${counted(chains.heads.length, 'chain')}${outside}.`;
}

const gapsNote = ({ gaps }: ChainReport): string =>
  gaps ? ` The log has ${counted(gaps, 'acknowledged gap')}, which --log-key checks and shows.` : '';

/** `unit` is what a fault's position counts, if that helps to find it. */
export function verdictOf(findings: Findings, unit?: 'Line'): Verdict {
  const { chains, refusal } = findings;
  const faults = chains.faults.map(({ position, message }) =>
    unit && position !== null ? `${unit} ${position}: ${message}` : message,
  );
  if (refusal) faults.push(`The checkpoint was refused (${refusal.code}). ${refusal.message}`);
  return {
    holds: chains.ok && !refusal,
    headline: headlineOf(findings),
    faults,
    scope: scopeOf(findings) + gapsNote(chains),
  };
}
