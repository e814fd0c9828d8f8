import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Archived, archiveLog } from '@pctkit/core/audit';
import { archiveFolder } from '@pctkit/sql';
import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { someText, startTime } from '../../command/values.ts';
import { atPath } from '../../files/read.ts';
import { storeOption, withStore } from '../../store/open.ts';
import { counted, utcTime } from '../../terminal/layout.ts';
import { withRecordsBar } from '../../terminal/progress.ts';
import { readKeyFile, unlessRefused } from './log-files.ts';

async function checkFolder(path: string): Promise<void> {
  if (/^\w\w+:\/\//.test(path))
    throw new UsageError('--to takes a folder. Copy the files elsewhere from there.');
  const found = await stat(path).catch(() => undefined);
  if (!found) await atPath(dirname(path), () => stat(dirname(path)));
  else if (!found.isDirectory()) throw new UsageError(`${path} is a file. Give --to a folder.`);
}

function linesOf({ archived, files, outside, stoppedAt }: Archived, folder: string): string[] {
  return [
    archived > 0
      ? `Archived ${counted(archived, 'record')} to ${counted(files.length, 'file')} in ${folder}.`
      : 'Nothing was archived.',
    stoppedAt
      ? `The next sealed record, at index ${stoppedAt.index}, is of ${utcTime(stoppedAt.decision_timestamp)}.`
      : 'No other sealed record is left to archive. Records are archived only once they are sealed.',
    `The archives now hold ${counted(outside, 'record')} in all.`,
  ];
}

export const archive: MakeCommand = (cli) =>
  command('archive', 'Move old sealed records out of the store, into gzipped JSONL files', [
    'pctkit audit archive --store audit.db --before 2026-01-01 --to archive',
  ])
    .addOption(storeOption())
    .requiredOption(
      '--before <time>',
      'archive the records from before this UTC date, or this time',
      startTime,
    )
    .requiredOption('--to <folder>', 'where the files go', someText)
    .option('--key <file>', "sign the records of archiving with the log's secret key", someText)
    .action(async ({ store: location, before, to, key }) => {
      const signer = key === undefined ? {} : { key: await readKeyFile(key) };
      await checkFolder(to);
      const work = () =>
        withStore(cli, location, 'change', (store) =>
          withRecordsBar(cli.host.stderr, (onProgress) =>
            archiveLog(store, {
              before,
              to: archiveFolder(to),
              ...signer,
              clock: cli.host.clock,
              onProgress,
            }),
          ),
        );
      const advice = {
        log_damaged: 'Archiving has stopped there, since it would hide that. Verify the log.',
      };
      const result = await unlessRefused(cli, work, { advice, sources: { log_key_invalid: key } });
      if (result) await cli.report({ json: result, lines: linesOf(result, to) });
    });
