import { Cli } from '../../packages/cli/src/command/cli.ts';
import { createProgram } from '../../packages/cli/src/program.ts';

function* valueFacts(path, { argChoices = [], defaultValue, variadic }) {
  for (const choice of argChoices) yield `${path} takes ${choice}`;
  if (variadic) yield `${path} takes several`;
  if (typeof defaultValue === 'string' || typeof defaultValue === 'number')
    yield `${path} is ${defaultValue} by default`;
}

function* factsOf(command, path) {
  yield `${path} is an object`;
  for (const [at, argument] of command.registeredArguments.entries()) {
    yield `${path}(${at}) is an argument`;
    if (argument.required) yield `${path}(${at}) is required`;
    yield* valueFacts(`${path}(${at})`, argument);
  }
  for (const option of command.options) {
    const flag = `${path}.${option.long}`;
    yield `${flag} is ${option.required || option.optional ? 'a setting' : 'a switch'}`;
    if (option.short) yield `${flag} is ${option.short}`;
    if (option.envVar) yield `${flag} is $${option.envVar}`;
    if (option.mandatory) yield `${flag} is required`;
    yield* valueFacts(flag, option);
  }
  for (const child of command.commands) yield* factsOf(child, `${path} ${child.name()}`);
}

/** What a script can lean on in the command line, one fact a line, in the form of the types' facts. */
export function commandSurface() {
  const { stdin, stdout, stderr } = process;
  const cli = new Cli({ stdin, stdout, stderr, env: {}, clock: Date.now, signals: process }, false);
  return [...factsOf(createProgram(cli), 'pctkit')].sort();
}
