import { existsSync } from 'node:fs';
import { sealLog } from '@pctkit/core/audit';
import type { Cli } from '../../command/cli.ts';
import { command, type MakeCommand } from '../../command/define.ts';
import { messageOf, UsageError } from '../../command/failure.ts';
import { someText } from '../../command/values.ts';
import { replacePrivateFile } from '../../files/private.ts';
import { storeOption, withStore } from '../../store/open.ts';
import { counted, figure } from '../../terminal/layout.ts';
import { withRecordsBar } from '../../terminal/progress.ts';
import { readKeyFile, readLogFile, unlessRefused } from './log-files.ts';

const ACKNOWLEDGE = 'To go on, run this once with --acknowledge "REASON".';

/** A key that comes through a pipe has no folder to keep a file in. */
const besideKey = (key: string): string | undefined =>
  /^\/(?:dev|proc)\/(?!shm\/)/.test(key) ? undefined : `${key}.checkpoint`;

/** A key's folder may well be read-only, so only a place that the user chose must work. */
async function remember(
  cli: Cli,
  checkpoint: string,
  path: string | undefined,
  isChosen: boolean,
): Promise<void> {
  try {
    if (path === undefined) throw new Error('The key is not in a folder.');
    await replacePrivateFile(path, checkpoint);
  } catch (error) {
    const message = `The log is sealed, but a restore from backup could go unseen: its checkpoint was not kept${path ? ` in ${path}` : ''}. ${messageOf(error)} Name a file that can be written, with --last.`;
    if (isChosen) throw new UsageError(message);
    cli.note(message);
  }
}

export const seal: MakeCommand = (cli) =>
  command('seal', 'Add the new records to the signed tree, and print its checkpoint', [
    'pctkit audit seal --store audit.db --key log.key > checkpoint',
    'pctkit audit seal --store audit.db --key log.key --acknowledge "Restored the backup of 3 March"',
  ])
    .addOption(storeOption())
    .requiredOption('--key <file>', 'the secret key, from "audit keygen"', someText)
    .option(
      '--last <file>',
      'where the last checkpoint is kept, to notice a restore (default: KEY.checkpoint)',
      someText,
    )
    .option('--acknowledge <reason>', 'record for good that records were lost, and go on sealing', someText)
    .action(async (options) => {
      const { acknowledge } = options;
      const key = await readKeyFile(options.key);
      const last = options.last ?? besideKey(options.key);
      const since = last !== undefined && existsSync(last) ? await readLogFile(last) : undefined;
      const work = () =>
        withStore(cli, options.store, 'change', (store) =>
          withRecordsBar(cli.host.stderr, (onProgress) =>
            sealLog(store, { key, since, acknowledge, clock: cli.host.clock, onProgress }),
          ),
        );
      const kept = since && `The kept checkpoint is ${last}.`;
      const result = await unlessRefused(cli, work, {
        sources: { log_key_invalid: options.key, checkpoint_invalid: since && `${last}, or the store` },
        advice: {
          log_damaged: ACKNOWLEDGE,
          log_diverged: `${kept ?? ''} Each log needs a key of its own. ${ACKNOWLEDGE}`.trim(),
          key_unknown: kept,
          signature_invalid: kept,
        },
      });
      if (!result) return;
      const { checkpoint, size, sealed } = result;
      try {
        await (cli.wantsJson
          ? cli.report({ json: { checkpoint, size, sealed }, lines: [] })
          : cli.write(checkpoint));
      } finally {
        await remember(cli, checkpoint, last, options.last !== undefined);
      }
      if (cli.host.stderr.isTTY)
        cli.note(`Sealed ${counted(sealed, 'new record')}, of ${figure(size)} in all.`);
    });
