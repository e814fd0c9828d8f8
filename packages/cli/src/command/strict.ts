import type { CommandUnknownOpts, Option } from '@commander-js/extra-typings';

const UNSET = 'Is a shell variable unset?';

/** Each names one whole thing that is never merged, so a script may give a default and then replace it. */
const REPLACEABLE: Record<string, readonly string[]> = {
  'pctkit issue': ['key', 'issuer'],
  'pctkit verify': ['issuer', 'jwks'],
  'audit verify': ['issuer', 'jwks'],
  'audit export': ['store', 'key', 'issuer'],
  'pcap grant': ['action', 'resource'],
};

function faultOf(
  command: CommandUnknownOpts,
  option: Option,
  value: string,
  earlier?: string,
): string | false {
  if (value.trim() === '') return `must not be empty. ${UNSET}`;
  const [flag] = value.split('=', 1);
  if (command.options.some(({ long }) => long === flag)) return `has no value before ${flag}. ${UNSET}`;
  const collects = Array.isArray(command.getOptionValue(option.attributeName()));
  const replaceable = REPLACEABLE[`${command.parent?.name()} ${command.name()}`];
  if (collects || replaceable?.includes(option.name())) return false;
  return (earlier ?? value) !== value && 'takes one value, and was given two. Leave one out.';
}

/** Refuses what Commander would take in silence: an empty value, a flag in a value's place, and a dropped value. */
export function refuseLostValues(command: CommandUnknownOpts): void {
  for (const option of command.options.filter(({ required }) => required)) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      const fault = faultOf(command, option, value, earlier);
      if (fault) command.error(`${option.long} ${fault}`);
      earlier = value;
    });
  }
  if (command.commands.length > 0) return;
  command.hook('preAction', () => {
    const empty = command.registeredArguments.find((_, at) => command.args[at]?.trim() === '');
    if (empty) command.error(`The argument <${empty.name()}> must not be empty. ${UNSET}`);
  });
}
