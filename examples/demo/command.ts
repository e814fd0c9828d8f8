import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import cli from '@pctkit/cli/package.json' with { type: 'json' };

const BIN = fileURLToPath(new URL(cli.bin.pctkit, import.meta.resolve('@pctkit/cli/package.json')));

/** Runs the `pctkit` command, and gives what it printed. */
export function pctkit(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`pctkit ${args[0]} ${args[1]} exited with ${status}. ${stdout}${stderr}`);
  return stdout;
}
