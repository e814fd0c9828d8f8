import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { unwrapped } from '../../terminal/typography.ts';
import { changeRegistry } from './change.ts';

export const revoke: MakeCommand = (cli) =>
  command('revoke', 'Refuse, for good, everything that a key has signed', [
    'pctkit keys revoke keys.json NzbLsXh8uDCcd-6MNwXF4W_7noWXFZAfHkxZsRGC9Xs',
  ])
    .argument('<file>', 'the key registry')
    .argument('<kid>', "the key's id, as pctkit keys list shows it")
    // One thumbprint in 64 starts with a hyphen.
    .allowUnknownOption()
    .action(async (file, given) => {
      const { canSign, entry } = await changeRegistry(cli, file, (registry) => {
        const kid = [given, unwrapped(given)].find((id) => registry.list().some((key) => key.kid === id));
        if (kid === undefined) {
          throw new UsageError(`${file} has no key ${given}. See: pctkit keys list ${file}`);
        }
        return {
          entry: registry.revoke(kid),
          canSign: registry.list().some((key) => key.status === 'active'),
        };
      });
      await cli.report({
        json: { file, ...entry },
        lines: [
          `Revoked ${entry.kid}. Its tokens and checkpoints no longer verify.`,
          ...(canSign ? [] : [`No key is active. Before issuing again: pctkit keys rotate ${file}`]),
          `Publish the new key set: pctkit keys jwks ${file}`,
        ],
      });
    });
