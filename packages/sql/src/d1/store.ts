import { checkOptions } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { newWriter } from '../records/append.ts';
import type { Backlog } from '../store/gate.ts';
import { soloLane } from '../store/lane.ts';
import { optionsShape, type SqlStoreOptions, settingsOf } from '../store/options.ts';
import { createStore, type SqlStore, type WriterState } from '../store/store.ts';
import { type D1Binding, d1Database } from './database.ts';

/** D1 ends any query within this time. */
const LONGEST_QUERY_MS = 30_000;

/** A cancelled request's call never ends, so calls are forgotten by age, or they would fill the queue for good. */
function agingBacklog(): Backlog {
  const startedAt = new Map<Promise<unknown>, number>();
  return {
    get size() {
      for (const [call, time] of startedAt) {
        if (time > Date.now() - LONGEST_QUERY_MS) break;
        startedAt.delete(call);
      }
      return startedAt.size;
    },
    add: (call) => startedAt.set(call, Date.now()),
    delete: (call) => startedAt.delete(call),
  };
}

const optionsSchema = z.strictObject({ readOnly: optionsShape.readOnly, maxQueue: optionsShape.maxQueue });
const writers = new WeakMap<D1Binding, WriterState & { backlog: Backlog }>();

/**
 * A store on Cloudflare D1. Call it for each request: the calls on one binding share their chains and set-up.
 *
 * @example
 * const verifier = createVerifier({ issuers, region: 'GB', store: d1Store(env.DB) });
 */
export function d1Store(db: D1Binding, options: Omit<SqlStoreOptions, 'timeoutMs'> = {}): SqlStore {
  if (typeof db?.prepare !== 'function' || typeof db.batch !== 'function') {
    throw new TypeError('d1Store: pass a D1 binding, such as env.DB. Check its name under "d1_databases".');
  }
  checkOptions('d1Store', optionsSchema, options);
  const state = writers.get(db) ?? { ...newWriter(), backlog: agingBacklog() };
  writers.set(db, state);
  return createStore(d1Database(db), soloLane, settingsOf(options), state, state.backlog);
}
