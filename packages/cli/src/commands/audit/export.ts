import { Option } from '@commander-js/extra-typings';
import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { endTime, someId, someText, startTime } from '../../command/values.ts';
import { configOption, issuerOption, jwksOption, type TrustOptions } from '../../config/load.ts';
import { conditionsOf } from '../../export/select.ts';
import { storeOption, withStore } from '../../store/open.ts';
import { archiveOption, deletedBeforeOption, openArchive } from './archive-option.ts';
import { checkpointOption, readCheckpoint } from './checkpoint.ts';
import { lastHash, lastIndex } from './export-sealed.ts';
import { logKeyOption } from './log-files.ts';
import { type ExportOptions, WRITERS } from './writers.ts';

/** An option that would be ignored is refused, so that nobody believes it was applied. */
function checkCombination(options: ExportOptions): void {
  const { format, key, issuer, jwks, config, checkpoint } = options;
  const refuse = (isWrong: unknown, message: string): void => {
    if (isWrong) throw new UsageError(message);
  };
  const signs = format === 'checkpoint';
  refuse(signs && !(key && issuer), 'A checkpoint is signed. Give --issuer and --key.');
  refuse(
    signs && conditionsOf(options).length > 0,
    'A checkpoint covers the whole log. Leave out the filters.',
  );
  refuse(!signs && key, '--key signs a checkpoint. Add --format checkpoint.');
  refuse(checkpoint && !signs && format !== 'html', '--checkpoint goes with --format html or checkpoint.');
  refuse(
    !checkpoint && (jwks || config || (issuer && !signs)),
    '--issuer, --jwks and --config go with --checkpoint.',
  );
  refuse(
    options.json && (format === 'csv' || format === 'html'),
    `--json cannot go with --format ${format}.`,
  );
  const { after, follow, logKey, archive, deletedBefore } = options;
  const isFeed = after !== undefined;
  refuse(follow && !isFeed, '--follow needs --after, with the last index that you have or -1.');
  refuse(options.afterHash && (after ?? -1) < 0, "--after-hash needs --after, with that record's index.");
  refuse(isFeed && format !== 'jsonl', '--after goes with --format jsonl.');
  refuse(
    isFeed && conditionsOf(options).length > 0,
    '--after gives every sealed record. Leave out the filters.',
  );
  refuse(logKey && format !== 'html', '--log-key goes with --format html.');
  refuse(logKey && checkpoint, 'Give --log-key or --checkpoint, not both.');
  const verifies = signs || format === 'html';
  refuse(
    archive && !isFeed && !verifies,
    '--archive goes with --after, or with --format html or checkpoint.',
  );
  refuse(deletedBefore !== undefined && !verifies, '--deleted-before goes with --format html or checkpoint.');
  refuse((options.from ?? 0) > (options.to ?? Number.POSITIVE_INFINITY), '--from is later than --to.');
}

/** Who may have signed `--checkpoint`. Unless others are named, it is the signer of the new one. */
function trustOf({ issuer, jwks, config, key }: ExportOptions): TrustOptions {
  if (key === undefined || jwks !== undefined) return { issuer, jwks, config };
  return config === undefined ? { issuer, jwks: key } : { config };
}

export const exportLog: MakeCommand = (cli) =>
  command('export', 'Write records, a report or a signed checkpoint to standard output', [
    'pctkit audit export --store audit.db --format html > report.html',
    'pctkit audit export --store audit.db --format csv --decision BLOCK --from 2026-03-01 --to 2026-03-31',
    'pctkit audit export --store audit.db --format jsonl --after 41999 --follow',
    'pctkit audit export --store audit.db --format checkpoint --issuer https://clinic.example --key keys.json',
  ])
    .addOption(storeOption())
    .addOption(
      new Option('--format <format>', 'what to write')
        .choices(['jsonl', 'csv', 'html', 'checkpoint'] as const)
        .default('jsonl' as const),
    )
    .option('--from <time>', 'only from this UTC date, or this time, on', startTime)
    .option('--to <time>', 'only up to and including this UTC date, or this time', endTime)
    .addOption(
      new Option('--decision <decision>', 'only this decision').choices([
        'ALLOW',
        'BLOCK',
        'TRANSFORM',
      ] as const),
    )
    .option('--pct-id <id>', 'only this token', someId)
    .option('--request-id <id>', 'only this request', someText)
    .addOption(
      new Option('--lineage <pct-id>', 'only this token, its ancestors and its descendants')
        .argParser(someId)
        .conflicts('pctId'),
    )
    .option('--after <index>', 'every sealed record after this index, with its own; -1 for all', lastIndex)
    .option(
      '--after-hash <hash>',
      'with --after: the record_hash that you have there, to notice a restore',
      lastHash,
    )
    .option('--follow', 'with --after: go on as more records are sealed')
    .addOption(archiveOption())
    .addOption(deletedBeforeOption())
    .addOption(logKeyOption())
    .option('--key <file>', 'the key registry or private key that signs the checkpoint')
    .addOption(checkpointOption())
    .addOption(issuerOption())
    .addOption(jwksOption())
    .addOption(configOption())
    .action(async (options) => {
      checkCombination(options);
      const earlier = await readCheckpoint(cli, { checkpoint: options.checkpoint, ...trustOf(options) });
      const files = await openArchive(options);
      await withStore(cli, options.store, 'read', (store) =>
        WRITERS[options.format]({ cli, store, options, earlier, files }),
      );
    });
