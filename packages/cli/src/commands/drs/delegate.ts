import { Option } from '@commander-js/extra-typings';
import { delegate, describePolicy } from '@pctkit/drs';
import { command, type MakeCommand } from '../../command/define.ts';
import { blaming, UsageError } from '../../command/failure.ts';
import { duration, endTime, someDid, startTime, wholeNumber } from '../../command/values.ts';
import { readDocument, readOptionalDocument } from '../../files/document.ts';
import { identityOption, readIdentity } from '../../files/identity.ts';
import { chainFile, notSigned, readChain } from './files.ts';

const METHODS = ['explicit-ui-click', 'explicit-ui-checkbox', 'api-delegation', 'operator-policy'] as const;
const ROOT_TYPES = ['human', 'organisation', 'automated-system'] as const;

export const delegateCommand: MakeCommand = (cli) =>
  command('delegate', 'Sign a delegation, and print the chain that ends in it', [
    'pctkit drs delegate --identity alice.json --to did:key:z6Mk... --policy policy.json \\',
    '  --ttl 1h --consent api-delegation > chain.json',
    'pctkit drs delegate --identity agent.json --to did:key:z6Mk... --policy less.json --parent chain.json',
  ])
    .addOption(identityOption('issuer'))
    .requiredOption('--to <did>', 'who receives the delegation', someDid)
    .requiredOption('--policy <file>', 'the limits, as JSON or YAML')
    .option('--parent <file>', 'the chain that was delegated to --identity (default: this is a root)')
    .addOption(
      new Option('--ttl <duration>', 'how long it lasts, such as 12h')
        .argParser(duration)
        .conflicts('expires'),
    )
    .option('--expires <time>', 'when it ends (default: with its parent)', endTime)
    .addOption(new Option('--standing', 'give it no end of its own').conflicts(['ttl', 'expires']))
    .option('--not-before <time>', 'when it starts (default: now)', startTime)
    .addOption(
      new Option('--consent <method>', "how the person agreed to the policy's text").choices(METHODS),
    )
    .option('--session <id>', "the consent's session, as sess:ID (default: a new one)")
    .addOption(new Option('--root-type <type>', 'who a root is (default: human)').choices(ROOT_TYPES))
    .option('--subject <did>', 'whom a root acts for (default: --identity)', someDid)
    .option('--command <path>', "its cmd (default: its parent's, or /mcp/tools/call)")
    .option('--sub-commands', 'let a cmd narrow the one before it by whole segments')
    .option('--regulatory <file>', 'the drs_regulatory, as JSON or YAML')
    .option('--status-index <number>', "its place in the issuer's status list", wholeNumber(0))
    .action(async (options) => {
      const {
        parent,
        ttl,
        expires,
        standing,
        consent: method,
        rootType = parent ? undefined : 'human',
      } = options;
      if (!parent && !ttl && !standing && expires === undefined) {
        throw new UsageError('Say when a root ends: --ttl 1h, --expires 2027-03-31 or --standing.');
      }
      if (rootType === 'human' && !method) {
        throw new UsageError('A human root needs --consent. For another kind, give --root-type.');
      }
      const policy = await readDocument(options.policy);
      const { text, policy_hash, locale } = await blaming(options.policy, () => describePolicy(policy));
      const session_id = options.session ?? `sess:${crypto.randomUUID()}`;
      const chain = await delegate({
        issuer: await readIdentity(options.identity),
        audience: options.to,
        policy,
        parent: parent === undefined ? undefined : await readChain(parent),
        ttl,
        expiresAt: standing ? null : expires,
        notBefore: options.notBefore,
        rootType,
        consent: method && { method, session_id, policy_hash, locale },
        subject: options.subject,
        command: options.command,
        subCommands: options.subCommands,
        regulatory: await readOptionalDocument(options.regulatory),
        statusIndex: options.statusIndex,
        clock: cli.host.clock,
      }).catch(notSigned);

      for (const line of text.split('\n')) cli.note(line);
      const json = chainFile(chain);
      await cli.report({ json, lines: JSON.stringify(json, null, 2).split('\n') });
    });
