import { type ArchiveOptions, type Gap, type LogReport, verifyLog } from '@pctkit/core/audit';
import type { Cli } from '../../command/cli.ts';
import type { Verdict } from '../../export/verdict.ts';
import { withStore } from '../../store/open.ts';
import { counted, figure, utcTime } from '../../terminal/layout.ts';
import { withRecordsBar } from '../../terminal/progress.ts';
import { readLogFile, readLogKey, unlessRefused } from './log-files.ts';

const WITHOUT_SINCE =
  'No kept checkpoint was compared (--since), so this cannot show whether the log was restored from a backup, ' +
  'or rewritten by someone who has its key.';

/** Gives nothing if the kept checkpoint was refused, which has then been said. */
export async function verifySealed(
  cli: Cli,
  location: string,
  givenKey: string,
  sincePath: string | undefined,
  files: ArchiveOptions & { signedArchives?: boolean },
): Promise<LogReport | undefined> {
  const logKey = await readLogKey(givenKey);
  const kept = sincePath === undefined ? {} : { since: await readLogFile(sincePath) };
  const work = () =>
    withStore(cli, location, 'read', (store) =>
      withRecordsBar(cli.host.stderr, (onProgress) =>
        verifyLog(store, { logKey, ...kept, ...files, onProgress }),
      ),
    );
  const ofKept = { checkpoint_invalid: sincePath, key_unknown: sincePath, signature_invalid: sincePath };
  return unlessRefused(cli, work, { sources: { log_key_invalid: '--log-key', ...ofKept } });
}

export const gapLine = ({ acknowledged_at, size, reason }: Gap): string =>
  `A gap was acknowledged on ${utcTime(acknowledged_at)}, after ${counted(size, 'sealed record')}: ${reason}`;

function headlineOf({ ok, size, archived, unsealed, gaps }: LogReport): string {
  if (!ok) return 'The log does not verify.';
  const parts = [
    counted(size, 'sealed record'),
    archived > 0 && `${figure(archived)} of them in archives that were not read`,
    unsealed > 0 && `${figure(unsealed)} not sealed yet`,
    gaps.length > 0 && counted(gaps.length, 'acknowledged gap'),
  ];
  return `The log verifies: ${parts.filter(Boolean).join(', ')}.`;
}

const unsignedNote = ({ archived, unsignedArchives }: LogReport): string =>
  archived > 0 && unsignedArchives > 0
    ? ` The log key did not sign the archiving of ${counted(unsignedArchives, 'file')}, so only --archive can tell that from a deletion.`
    : '';

export function sealedVerdict(report: LogReport, hasSince: boolean): Verdict {
  const comparison = report.ok ? 'It extends the kept checkpoint.' : 'A kept checkpoint was given.';
  return {
    holds: report.ok,
    headline: headlineOf(report),
    faults: report.faults.map(({ message }) => message),
    scope: (hasSince ? comparison : WITHOUT_SINCE) + unsignedNote(report),
  };
}
