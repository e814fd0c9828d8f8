import { generateLogKey } from '@pctkit/core/audit';
import { command, type MakeCommand } from '../../command/define.ts';
import { blaming } from '../../command/failure.ts';
import { createPrivateFile } from '../../files/private.ts';

export const keygen: MakeCommand = (cli) =>
  command('keygen', 'Make the key that seals a log, and print its verifier key', [
    'pctkit audit keygen log.key --origin clinic.example/audit > log.vkey',
  ])
    .argument('<file>', 'where the secret key goes')
    .requiredOption('--origin <name>', "the log's name in every checkpoint, such as clinic.example/audit")
    .option('--store <location>', 'not used: no store is opened')
    .action(async (file, { origin }) => {
      const { signerKey, verifierKey } = await blaming('--origin', () => generateLogKey(origin));
      await createPrivateFile(file, `${signerKey}\n`);
      await cli.report({ json: { file, origin, verifier_key: verifierKey }, lines: [verifierKey] });
      if (cli.host.stderr.isTTY)
        cli.note(`Keep ${file} secret. Keep the line above too, and give it to auditors.`);
    });
