import { encodeBundle, invoke } from '@pctkit/drs';
import { command, type MakeCommand } from '../../command/define.ts';
import { someDid } from '../../command/values.ts';
import { readArguments } from '../../files/document.ts';
import { identityOption, readIdentity } from '../../files/identity.ts';
import { notSigned, readChain } from './files.ts';

export const invokeCommand: MakeCommand = (cli) =>
  command('invoke', 'Sign one call, and print the value of its X-DRS-Bundle header', [
    'pctkit drs invoke chain.json --identity agent.json --tool-server did:web:tools.example --args call.json',
  ])
    .argument('<chain>', 'the chain that was delegated to --identity')
    .addOption(identityOption('caller'))
    .requiredOption('--tool-server <did>', 'who is called', someDid)
    .requiredOption('--args <file>', "the arguments, which are also the request's body")
    .option('--command <path>', "a cmd below the chain's (default: the chain's)")
    .action(async (chain, options) => {
      const bundle = await invoke({
        issuer: await readIdentity(options.identity),
        chain: await readChain(chain),
        toolServer: options.toolServer,
        args: await readArguments(options.args),
        command: options.command,
        clock: cli.host.clock,
      }).catch(notSigned);
      await cli.report({ json: bundle, lines: [encodeBundle(bundle)] });
    });
