import { checkOptions } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { groupLane } from '../store/lane.ts';
import { optionsShape, type SqlStoreOptions, settingsOf } from '../store/options.ts';
import { createStore, type SqlStore } from '../store/store.ts';
import { postgresDatabase } from './database.ts';
import { type PostgresPool, surviveRestarts } from './pool.ts';

/**
 * A store on PostgreSQL, for many servers. Its tables go in the first schema of the pool's `search_path`.
 *
 * @example
 * const store = postgresStore(new pg.Pool({ connectionString, connectionTimeoutMillis: 3000 }));
 */
export function postgresStore(pool: PostgresPool, options: SqlStoreOptions = {}): SqlStore {
  if (typeof pool?.connect !== 'function' || typeof pool.totalCount !== 'number') {
    throw new TypeError(
      'postgresStore: pass a pool, such as new pg.Pool({ connectionString }), not a URL or a client.',
    );
  }
  checkOptions('postgresStore', z.strictObject(optionsShape), options);
  surviveRestarts(pool);
  const settings = settingsOf(options);
  return createStore(postgresDatabase(pool, settings.timeoutMs), groupLane, settings);
}
