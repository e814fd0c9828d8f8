import type { Migration, SqlStore } from '@pctkit/sql';
import type { Cli } from '../../command/cli.ts';
import { command, type MakeCommand } from '../../command/define.ts';
import { blaming } from '../../command/failure.ts';
import { isFileLocation, storeLocation, storeName, storeOption, withStore } from '../../store/open.ts';
import { counted } from '../../terminal/layout.ts';
import { withRecordsBar } from '../../terminal/progress.ts';

const migrateWithProgress = (cli: Cli, store: SqlStore): Promise<Migration> =>
  withRecordsBar(cli.host.stderr, (show) =>
    store.migrate({ onProgress: ({ moved, total }) => show({ done: moved, total }) }),
  );

function linesOf({ from, moved, kept, damaged }: Migration, isFile: boolean): string[] {
  const lines = [
    `The store ${from === 1 ? 'now has' : 'already had'} schema 2. ${counted(moved, 'record')} made compact.`,
  ];
  if (kept > 0)
    lines.push(`${counted(kept, 'record')} left whole, for want of a compact form. That is no fault.`);
  if (damaged > 0) lines.push(`${counted(damaged, 'damaged row')} left as found. Run pctkit audit verify.`);
  if (moved > 0) {
    lines.push(
      isFile
        ? 'New records will fill the freed space. To shrink the file, stop the servers and run VACUUM.'
        : 'To free the old space, run VACUUM FULL pctkit_records_v1 at a quiet time: writes wait for it.',
    );
  }
  if (from === 1) lines.push('Older servers can go on writing. Run this again once the last is upgraded.');
  return lines;
}

export const migrate: MakeCommand = (cli) =>
  command('migrate', 'Bring a store to the newest schema, while servers go on writing', [
    'pctkit store migrate --store audit.db',
    'pctkit store migrate --store postgres://owner@db.example/audit',
  ])
    .addOption(storeOption())
    .action(async (options) => {
      const migration = await withStore(cli, options.store, 'change', (store) =>
        blaming(storeName(cli, options.store), () => migrateWithProgress(cli, store)),
      );
      await cli.report({
        json: migration,
        lines: linesOf(migration, isFileLocation(storeLocation(cli, options.store))),
        refused: migration.damaged > 0,
      });
    });
