import { Option } from '@commander-js/extra-typings';
import { type RevokeOptions, revoke } from '@pctkit/drs';
import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { someDid, someId, wholeNumber } from '../../command/values.ts';
import { storeName, storeOption, withStore } from '../../store/open.ts';
import { counted } from '../../terminal/layout.ts';
import { readDecoded } from './files.ts';

type Target = Pick<RevokeOptions, 'issuer' | 'jti' | 'statusIndex'>;

async function targetOf(
  file: string | undefined,
  options: Partial<Target> & { hop?: number },
): Promise<Target> {
  const { issuer, jti, statusIndex, hop } = options;
  const isNamed = jti !== undefined || statusIndex !== undefined;
  if (file === undefined && issuer !== undefined && isNamed) return { issuer, jti, statusIndex };
  if (file === undefined || issuer !== undefined || isNamed) {
    throw new UsageError('Name either a chain, or an --issuer with a --jti or a --status-index.');
  }
  const { receipts } = await readDecoded(file);
  const claims = receipts[(hop ?? receipts.length) - 1]?.claims;
  if (!claims)
    throw new UsageError(`${file} has ${counted(receipts.length, 'receipt')}. Give a lower --hop.`);
  return { issuer: claims.iss, jti: claims.jti, statusIndex: claims.drs_status_list_index };
}

export const revokeCommand: MakeCommand = (cli) =>
  command('revoke', "Revoke a receipt for good, in the tool server's store", [
    'pctkit drs revoke chain.json --hop 1 --store audit.db',
    'pctkit drs revoke --issuer did:key:z6Mk... --jti dr:0b1c... --store audit.db',
  ])
    .argument('[file]', 'a chain or bundle that you trust, which holds the receipt')
    .addOption(
      new Option('--hop <number>', 'which receipt of it, from 1 (default: the last)')
        .argParser(wholeNumber(1))
        .conflicts('issuer'),
    )
    .option('--issuer <did>', "the receipt's issuer", someDid)
    .option('--jti <id>', "the receipt's id", someId)
    .option('--status-index <number>', "its place in the issuer's status list", wholeNumber(0))
    .addOption(storeOption())
    .action(async (file, options) => {
      const target = await targetOf(file, options);
      const { auditId } = await withStore(cli, options.store, 'change', (store) =>
        revoke({ ...target, store, clock: cli.host.clock }),
      );
      const log = storeName(cli, options.store);
      const lines = [
        `Revoked ${target.jti ?? `index ${target.statusIndex}`} of ${target.issuer}, and every chain through it.`,
        `Recorded in ${log} as ${auditId}.`,
      ];
      await cli.report({ json: { ...target, auditId }, lines });
    });
