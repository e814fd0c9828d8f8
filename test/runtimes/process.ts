import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Where a runtime finds the tests' dependencies, and makes no call home. */
export const QUIETLY = {
  cwd: join(import.meta.dirname, '..'),
  env: { ...process.env, DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' },
};

export const binOf = (runtime: string) => join(QUIETLY.cwd, 'node_modules/.bin', runtime);

// Bun would otherwise obey core's own tsconfig.json, which an installed package does not have, and load its source.
export const BUN_FLAGS = [
  '--no-install',
  `--tsconfig-override=${join(QUIETLY.cwd, '../tsconfig.base.json')}`,
];

/**
 * A server in a process of its own. It prints its port, or several as JSON, and ends when its input does, so
 * that none outlives a run that was killed.
 */
export async function startServer(args: string[], command = process.execPath) {
  const child = spawn(command, args, QUIETLY);
  let log = '';
  child.stderr.on('data', (text) => {
    if (process.env.PCTKIT_HOST_LOG) process.stderr.write(text);
    log = (log + text).slice(-4000);
  });
  const exited = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const crash = () =>
    new Error(`The server "${args.find((arg) => arg.endsWith('.ts'))}" ended by itself:\n${log}`);
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(crash())),
  ]);
  return {
    port: JSON.parse(line),
    pid: child.pid,
    isRunning,
    /** Throws if the server had already ended. */
    async stop() {
      if (!isRunning()) throw crash();
      child.stdin.end();
      await exited;
    },
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
