import { checkProof } from '@pctkit/core/audit';
import { command, type MakeCommand } from '../../command/define.ts';
import { figure } from '../../terminal/layout.ts';
import { safeJson } from '../../terminal/safe.ts';
import { logKeyOption, readLogFile, readLogKey, unlessRefused } from './log-files.ts';

export const check: MakeCommand = (cli) =>
  command('check', 'Check a proof offline, and print its record', [
    'pctkit audit check one.tlog-proof --log-key log.vkey',
  ])
    .argument('<proof>', 'a file from "audit prove"')
    .addOption(logKeyOption().makeOptionMandatory())
    .option('--store <location>', 'not used: no store is opened')
    .action(async (path, options) => {
      const logKey = await readLogKey(options.logKey);
      const proof = await readLogFile(path);
      const proven = await unlessRefused(cli, () => checkProof(proof, { logKey }), {
        sources: { log_key_invalid: '--log-key', proof_malformed: path, checkpoint_invalid: path },
      });
      if (!proven) return;
      if (cli.wantsJson) return cli.report({ json: { ok: true, ...proven }, lines: [] });
      const { record, index, origin, size } = proven;
      cli.note(
        `The proof holds: this record is at index ${index} of ${origin}, whose size was ${figure(size)}.`,
      );
      await cli.write(`${safeJson(record, 2)}\n`);
    });
