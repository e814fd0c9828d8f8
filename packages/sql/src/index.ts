export type { D1Binding } from './d1/database.ts';
export { d1Store } from './d1/store.ts';
export type { PostgresPool } from './postgres/pool.ts';
export { postgresStore } from './postgres/store.ts';
export type { DamagedRow } from './records/damage.ts';
export type { MigrateOptions, Migration } from './schema/migrate.ts';
export { type SqliteStoreOptions, sqliteStore } from './sqlite/store.ts';
export type { SqlStoreOptions } from './store/options.ts';
export type { SqlStore } from './store/store.ts';
