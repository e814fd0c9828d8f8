import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const ROOT = join(import.meta.dirname, '../..');

const PATH = [join(ROOT, 'test/hosts/node_modules/.bin'), process.env.PATH].join(delimiter);

/** Starts a server, with none of this process's variables. `stop` ends it and whatever it has started. */
export function start(command: string, args: string[], { cwd, env = {} }) {
  const child = spawn(command, args, { cwd, env: { PATH, ...env }, detached: true });
  const closed = once(child, 'close');
  let output = '';
  const listeners = new Set<() => void>();
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      for (const listener of listeners) listener();
    });
  }
  return {
    /** The first group of the first match in what it prints. */
    printed: (pattern: RegExp) =>
      new Promise<string>((resolve, reject) => {
        function look() {
          const match = pattern.exec(stripVTControlCharacters(output));
          if (match) resolve(match[1]);
        }
        listeners.add(look);
        look();
        closed.then(() => reject(new Error(`${command} ended before it printed ${pattern}:\n${output}`)));
      }),
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
      await closed;
    },
  };
}
