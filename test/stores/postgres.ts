import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './free-port.ts';

const NOBODY = 65534;

// Debian and Ubuntu keep the server's programs off PATH.
const programs = [
  ...(process.env.PATH ?? '').split(delimiter),
  ...globSync('/usr/lib/postgresql/*/bin').sort().reverse(),
].find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));

export const skipsPostgres = !programs && !process.env.PCTKIT_REQUIRE_POSTGRES;

/**
 * A throwaway server on loopback, from the installed PostgreSQL. It refuses to run as root, so root runs it as
 * nobody. `stop('crash')` skips the shutdown checkpoint, so the next `start()` recovers from the write-ahead log.
 */
export async function startPostgres() {
  if (!programs) throw new Error('No PostgreSQL server is installed. Install it, with initdb on PATH.');
  const folder = mkdtempSync(join(tmpdir(), 'pctkit-postgres-'));
  const isRoot = process.getuid?.() === 0;
  const asOwner = { cwd: folder, env: { LC_ALL: 'C' }, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  if (isRoot) chownSync(folder, NOBODY, NOBODY);
  const data = join(folder, 'data');
  const initFlags = ['-D', data, '--auth=trust', '--username=postgres', '--encoding=UTF8', '--no-sync'];
  await promisify(execFile)(join(programs, 'initdb'), initFlags, asOwner);

  let port = await freePort();
  let server = null;
  const killOnExit = () => server?.kill('SIGQUIT');
  process.once('exit', killOnExit);

  function start() {
    const flags = ['-D', data, '-h', '127.0.0.1', '-p', String(port), '-k', ''];
    const child = spawn(join(programs, 'postgres'), flags, {
      ...asOwner,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    server = child;
    let log = '';
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('exit', () => {
        server = null;
        reject(new Error(`PostgreSQL ended:\n${log}`));
      });
      child.stderr.on('data', (chunk) => {
        log = (log + chunk).slice(-4000);
        if (log.includes('ready to accept connections')) resolve();
      });
    });
  }

  async function stop(how = 'fast') {
    if (!server) return;
    server.kill(how === 'crash' ? 'SIGQUIT' : 'SIGINT');
    await once(server, 'exit');
  }

  // Another process may have taken the port since it was found free.
  await start().catch(async () => {
    port = await freePort();
    await start();
  });

  const urlOf = (name) => `postgres://postgres@127.0.0.1:${port}/${name}`;
  let databases = 0;
  return {
    url: urlOf('postgres'),
    start,
    stop,
    /** Resolves to the URL of a new, empty database. */
    async createDatabase(settings = '') {
      const name = `test_${++databases}`;
      const client = new pg.Client(urlOf('postgres'));
      await client.connect();
      await client.query(`CREATE DATABASE ${name} ${settings}`).finally(() => client.end());
      return urlOf(name);
    },
    async remove() {
      await stop('crash');
      process.off('exit', killOnExit);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
