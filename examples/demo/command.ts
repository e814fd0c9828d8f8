import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import cli from '@pctkit/cli/package.json' with { type: 'json' };

const BIN = fileURLToPath(new URL(cli.bin.pctkit, import.meta.resolve('@pctkit/cli/package.json')));

/**
 * Runs the `pctkit` command, and gives what it printed. It must not block: the demo's servers share this event
 * loop, and after a long pause they would close an idle connection just as the next request takes it.
 */
export const pctkit = (...args: string[]): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile(process.execPath, [BIN, ...args], (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const status = error.code ?? error.signal;
      reject(new Error(`pctkit ${args[0]} ${args[1]} exited with ${status}. ${stdout}${stderr}`));
    });
  });
