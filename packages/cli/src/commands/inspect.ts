import { existsSync } from 'node:fs';
import { decodeUnverified } from '@pctkit/core';
import { flawOf } from '@pctkit/core/internal';
import type { Cli } from '../command/cli.ts';
import { command, type MakeCommand } from '../command/define.ts';
import { UsageError } from '../command/failure.ts';
import { STANDARD_INPUT } from '../files/data.ts';
import { collect, readText, textIn } from '../files/read.ts';
import { columns } from '../terminal/layout.ts';
import { describeClaims, describeSignature } from '../token/describe.ts';

const WARNING = 'NOT VERIFIED: this is only what the token says, and anyone could have written it.';

async function findToken(cli: Cli, source: string): Promise<{ name: string; text: string }> {
  if (source === STANDARD_INPUT) {
    const name = 'The input';
    return { name, text: textIn(await collect(cli.host.stdin, name), name) };
  }
  if (source.startsWith('eyJ') && !existsSync(source)) return { name: 'The argument', text: source };
  const name = existsSync(`${source}.pct`) ? `${source}.pct` : source;
  return { name, text: await readText(name) };
}

function decode({ name, text }: { name: string; text: string }): ReturnType<typeof decodeUnverified> {
  try {
    return decodeUnverified(text);
  } catch (error) {
    const fault = flawOf(error)?.fault;
    if (!fault) throw error;
    throw new UsageError(`${name} is not a token: it ${fault}. Name a .pct file, or a file that has one.`);
  }
}

export const inspect: MakeCommand = (cli) =>
  command('inspect', 'Say in plain words what a token claims, without verifying it', [
    'pctkit inspect visit.json.pct',
  ])
    .argument(
      '<token>',
      'a token file, a file with FILE.pct beside it, the token itself, or - for standard input',
    )
    .action(async (source) => {
      const { header, payload } = decode(await findToken(cli, source));
      const rows = [
        ...describeClaims(payload, cli.host.clock() / 1000),
        ['Signature', describeSignature(header)],
      ];
      await cli.report({
        json: { verified: false, header, payload },
        lines: [WARNING, '', ...columns(rows), '', 'To check its signature and its data, use pctkit verify.'],
      });
    });
