import { proveRecord } from '@pctkit/core/audit';
import { command, type MakeCommand } from '../../command/define.ts';
import { someId } from '../../command/values.ts';
import { storeOption, withStore } from '../../store/open.ts';
import { withRecordsBar } from '../../terminal/progress.ts';
import { archiveOption, openArchive, withArchiveHint } from './archive-option.ts';
import { unlessRefused } from './log-files.ts';

export const prove: MakeCommand = (cli) =>
  command('prove', 'Print a proof that one record is in the sealed log', [
    'pctkit audit prove 7d4c0e0a-5b0e-4f6a-9c55-0c6f0f6f2b11 --store audit.db > one.tlog-proof',
  ])
    .argument('<audit-id>', "the record's audit_id, which its response carried as PCT-Audit-Id", someId)
    .addOption(storeOption())
    .addOption(archiveOption())
    .action(async (auditId, options) => {
      const { archive } = await openArchive(options);
      const proof = await unlessRefused(cli, () =>
        withStore(cli, options.store, 'read', (store) =>
          withRecordsBar(cli.host.stderr, (onProgress) =>
            proveRecord(store, auditId, { archive, onProgress }),
          ),
        ).catch(withArchiveHint),
      );
      if (proof) await (cli.wantsJson ? cli.report({ json: { proof }, lines: [] }) : cli.write(proof));
    });
