import { InvalidArgumentError } from '@commander-js/extra-typings';
import { isTrustworthyUrl } from '@pctkit/core/internal';
import { type BundleResult, type StatusListSource, verifyBundle } from '@pctkit/drs';
import { command, type MakeCommand } from '../../command/define.ts';
import { UsageError } from '../../command/failure.ts';
import { repeated, someDid, startTime } from '../../command/values.ts';
import { readArguments } from '../../files/document.ts';
import { checkFitsInMemory } from '../../files/memory.ts';
import { readBytes } from '../../files/read.ts';
import { storeName, storeOption, withStore } from '../../store/open.ts';
import { checkLines } from '../../terminal/layout.ts';
import { readEvidence, receiptsIn } from './files.ts';

function listArgument(text: string, earlier: [string, string][] | undefined): [string, string][] {
  const [, issuer, place] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!issuer || !place || (place.includes('://') && !isTrustworthyUrl(place))) {
    throw new InvalidArgumentError(
      'Write DID=PLACE, where PLACE is an https URL, a file, or the word store.',
    );
  }
  if (earlier?.some(([other, its]) => other === issuer && its !== place))
    throw new InvalidArgumentError('An issuer has one status list, and this is its second.');
  return [...(earlier ?? []), [someDid(issuer), place]];
}

async function sourceOf(place: string, format: 'w3c' | 'bytes'): Promise<StatusListSource> {
  if (place === 'store') return 'store';
  if (place.includes('://')) return { url: place, format };
  const document = await readBytes(place);
  if (format === 'w3c') checkFitsInMemory(new TextDecoder().decode(document), place, 'settings');
  return { document, format };
}

function describe(result: BundleResult, log: string): string[] {
  return [
    result.decision === 'ALLOW'
      ? `ALLOW: ${result.root} allowed this call by ${result.agent}`
      : `BLOCK (${result.code}, block ${result.block})`,
    '',
    ...checkLines(result.checks),
    '',
    'Replay and max_calls were not checked, and nothing was spent.',
    result.auditId ? `Recorded in ${log} as ${result.auditId}.` : 'Not recorded.',
  ];
}

export const verify: MakeCommand = (cli) =>
  command('verify', 'Check a bundle as evidence, which spends nothing, and record the decision', [
    'pctkit drs verify bundle.txt --root did:key:z6Mk... --tool-server did:web:tools.example --at invocation',
  ])
    .argument('<bundle>', 'a bundle as JSON, or the value of its header')
    .requiredOption('--root <did>', 'a trusted root; may be repeated', (text, earlier?: string[]) =>
      repeated(someDid(text), earlier),
    )
    .requiredOption('--tool-server <did>', 'the server that the call must be for')
    .option(
      '--at <time>',
      'the time to judge by, or "invocation" for when it was signed (default: now)',
      (text) => (text === 'invocation' ? ('invocation' as const) : startTime(text)),
    )
    .option('--args <file>', 'the arguments that it must be for')
    .option('--command <path>', 'the cmd that it must have')
    .option('--sub-commands', 'let a cmd narrow the one before it by whole segments')
    .option(
      '--status-list <did=place>',
      "an issuer's list: a URL, a file or store; may be repeated",
      listArgument,
    )
    .option('--plain-lists', 'the status lists are plain bytes, not W3C credentials')
    .option('--strict', "refuse the reference implementation's departures from the field table")
    .addOption(storeOption())
    .action(async (file, options) => {
      const bundle = await readEvidence(file);
      if (receiptsIn(bundle))
        throw new UsageError(`${file} is a chain. Make a bundle with "pctkit drs invoke".`);
      const statusLists: Record<string, StatusListSource> = {};
      for (const [issuer, place] of options.statusList ?? []) {
        statusLists[issuer] = await sourceOf(place, options.plainLists ? 'bytes' : 'w3c');
      }
      const args = options.args === undefined ? undefined : await readArguments(options.args);
      const { root: roots = [], toolServer, at, command: cmd, subCommands, strict } = options;
      const asked = {
        roots,
        toolServer,
        at,
        command: cmd,
        subCommands,
        strict,
        args,
        statusLists,
        clock: cli.host.clock,
      };
      // The reader has capped the file, which a server may have admitted under a larger limit than the default.
      const maxBundleSize = Number.MAX_SAFE_INTEGER;
      const result = await withStore(cli, options.store, 'write', (store) =>
        verifyBundle(bundle, { ...asked, maxBundleSize, store }),
      );
      const lines = describe(result, storeName(cli, options.store));
      await cli.report({ json: result, lines, refused: result.decision !== 'ALLOW' });
    });
