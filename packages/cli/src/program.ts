import { Command, CommanderError, type CommandUnknownOpts } from '@commander-js/extra-typings';
import manifest from '../package.json' with { type: 'json' };
import { Cli, ClosedPipe, type Host } from './command/cli.ts';
import { EXIT, messageOf } from './command/failure.ts';
import { refuseLostValues } from './command/strict.ts';
import { COMMANDS } from './commands/list.ts';
import { withoutPasswords } from './store/password.ts';
import { safeLine } from './terminal/safe.ts';

const FOOTER = `
Exit status:
  0  success, or ALLOW
  1  BLOCK, or a log that does not verify
  2  wrong usage, or the work could not be done

Example:
  pctkit keys new keys.json
  pctkit verify --help`;

/** Commander passes no settings down to commands that were made apart from their parent. */
function configure(command: CommandUnknownOpts, cli: Cli, clean: (text: string) => string): void {
  command.exitOverride().configureOutput({
    writeOut: (text) => void cli.host.stdout.write(text),
    writeErr: (text) => void cli.host.stderr.write(text),
    outputError(text) {
      const message = clean(
        text
          .replace(/^error: /, '')
          .replace('\n(Did', ' (Did')
          .trim(),
      );
      cli.fail(`${message.charAt(0).toUpperCase()}${message.slice(1)}`, `See ${pathOf(command)} --help`);
    },
  });
  refuseLostValues(command);
  for (const child of command.commands) configure(child, cli, clean);
}

const pathOf = (command: CommandUnknownOpts): string =>
  command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();

export function createProgram(cli: Cli): CommandUnknownOpts {
  const program = new Command('pctkit')
    .description('Issue and verify Proof Claims Tokens, and prove what was done with the data.')
    .version(manifest.version)
    .enablePositionalOptions()
    .addHelpText('after', FOOTER);
  for (const make of COMMANDS) program.addCommand(make(cli));
  return program;
}

/** Runs one command line, and resolves to its exit status. */
export async function run(argv: readonly string[], host: Host): Promise<number> {
  const cli = new Cli(host, argv.includes('--json'));
  const clean = (text: string): string => withoutPasswords(text, [...argv, host.env.PCTKIT_STORE ?? '']);
  const program = createProgram(cli);
  configure(program, cli, clean);
  try {
    await program.parseAsync(argv, { from: 'user' });
  } catch (error) {
    if (error instanceof ClosedPipe) return cli.exitCode;
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    cli.fail(clean(messageOf(error)));
    if (host.env.PCTKIT_DEBUG && error instanceof Error) {
      for (const line of clean(error.stack ?? '').split('\n')) host.stderr.write(`${safeLine(line)}\n`);
    }
    return EXIT.usage;
  }
  return cli.exitCode;
}
