import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { VerifierOptions } from '@pctkit/core';
import type { SqliteStoreOptions } from '@pctkit/sql';
import { skipsPostgres, startPostgres } from '../stores/postgres.ts';
import { sendAll } from './http-client.ts';
import type { Build } from './release.ts';

export const CONNECTIONS = 64;

/** With neither a path nor a URL, the store is in memory. */
export interface Place extends Pick<SqliteStoreOptions, 'driver'> {
  path?: string;
  url?: string;
}

export interface Setting extends Place, Pick<VerifierOptions, 'issuers'> {
  build: Build;
  /** Where the handler sends each body on to, through egress. */
  sendsTo?: string;
}

export interface Question {
  /** How many records the log must hold by now. */
  audited?: number;
  collects?: boolean;
}

/** CPU times are in microseconds: `cpu` of the whole process, and `loop` of its main thread. */
export type Usage = Record<'cpu' | 'loop' | 'heapUsed' | 'rss', number>;

export interface Server {
  ask(question?: Question): Promise<Usage>;
  send(requests: Buffer[], options?: { connections?: number; check?(response: string): void }): Promise<void>;
}

export interface Rig {
  folder: string;
  /** Each makes an empty database. */
  places: Record<string, () => Promise<Place>>;
  serve(setting: Setting): Promise<Server>;
}

const expectAllowed = (response: string): void => assert(response.startsWith('HTTP/1.1 200'), response);

async function serverIn(child: ChildProcess): Promise<Server> {
  child.on('exit', (code) => assert(child.killed, `a server ended with ${code}`));
  const [port] = await once(child, 'message');
  return {
    async ask(question = {}) {
      child.send(question);
      return (await once(child, 'message'))[0];
    },
    async send(requests, { connections = CONNECTIONS, check = expectAllowed } = {}) {
      const queue = requests.values();
      let answered = 0;
      function count(response: string): void {
        check(response);
        answered++;
      }
      await Promise.all(Array.from({ length: connections }, () => sendAll(port, queue, count)));
      assert.equal(answered, requests.length, 'every request was answered');
    },
  };
}

/** Gives `work` throwaway databases and servers, and removes them afterwards. */
export async function withRig(work: (rig: Rig) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'pctkit-bench-'));
  const postgres = skipsPostgres ? undefined : await startPostgres();
  if (!postgres) console.log('\nPostgreSQL is not installed, so it is left out.');
  const children: ChildProcess[] = [];
  const newFile = (): string => join(folder, crypto.randomUUID());
  try {
    await work({
      folder,
      places: {
        'SQLite, node:sqlite': async () => ({ path: newFile(), driver: 'node:sqlite' }),
        'SQLite, libsql': async () => ({ path: newFile(), driver: 'libsql' }),
        ...(postgres && { PostgreSQL: async () => ({ url: await postgres.createDatabase() }) }),
      },
      serve(setting) {
        const child = fork(new URL('stores-server.ts', import.meta.url), [JSON.stringify(setting)], {
          execArgv: [...process.execArgv, '--expose-gc'],
          env: { ...process.env, NODE_ENV: 'production' },
        });
        children.push(child);
        return serverIn(child);
      },
    });
  } finally {
    for (const child of children) child.kill('SIGKILL');
    await postgres?.remove();
    rmSync(folder, { recursive: true, force: true });
  }
}
