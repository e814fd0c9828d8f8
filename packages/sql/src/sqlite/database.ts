import type { Worker } from 'node:worker_threads';
import { surveySqlite } from '../schema/set-up.ts';
import type { Database } from '../tables/database.ts';
import { sqliteDialect } from '../tables/dialect.ts';
import type { Row, Statement } from '../tables/statement.ts';
import { builtIn } from './built-in.ts';
import { THREAD_PROGRAM, type ThreadData, type ThreadReply, type ThreadRequest } from './thread-program.ts';

const LONGEST_PAUSE_MS = 10;

/** Both drivers block while they wait for the disk or a lock, so the connection lives in a thread. */
export function sqliteDatabase(workerData: ThreadData): Database {
  const { Worker } = builtIn('node:worker_threads');
  const { setTimeout: pause } = builtIn('node:timers/promises');
  const waiting = new Map<number, (reply: ThreadReply) => void>();
  let thread: Worker | undefined;
  let closed: Promise<void> | undefined;
  let lastId = 0;

  function start(): Worker {
    const resourceLimits = { maxYoungGenerationSizeMb: 4 };
    const started = new Worker(THREAD_PROGRAM, { eval: true, execArgv: [], workerData, resourceLimits });
    let message = 'its thread ended';
    started.on('message', (reply: ThreadReply) => {
      waiting.get(reply.id)?.(reply);
      waiting.delete(reply.id);
      if (waiting.size === 0) started.unref();
    });
    started.on('error', (error: Error) => {
      message = error.message;
    });
    started.on('exit', () => {
      thread = undefined;
      for (const [id, answer] of waiting) answer({ id, failure: { message, isBusy: false } });
      waiting.clear();
    });
    return started;
  }

  const ask = (request: Omit<ThreadRequest, 'id'>): Promise<ThreadReply> =>
    new Promise((resolve) => {
      thread ??= start();
      thread.postMessage({ ...request, id: ++lastId });
      thread.ref();
      waiting.set(lastId, resolve);
    });

  /** The wait for a lock is made of short tries, so that reads get through between them. */
  async function run(statements: Statement[], isWrite: boolean, waitMs: number): Promise<Row[][]> {
    let giveUpAt: number | undefined;
    for (;;) {
      const { results, failure } = await ask({ statements, isWrite });
      if (results) return results;
      giveUpAt ??= performance.now() + waitMs;
      if (!failure?.isBusy || performance.now() > giveUpAt) {
        throw new Error(`SQLite store ${workerData.path}: ${failure?.message}.`);
      }
      await pause(Math.random() * LONGEST_PAUSE_MS);
    }
  }

  async function stop(): Promise<void> {
    if (thread) await ask({});
    await thread?.terminate();
  }

  return {
    dialect: sqliteDialect,
    survey: surveySqlite,
    read: async (statement, waitMs) => (await run([statement], false, waitMs)).flat(),
    write: ({ statements }, waitMs) => run(statements, true, waitMs),
    close() {
      closed ??= stop();
      return closed;
    },
  };
}
