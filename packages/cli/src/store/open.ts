import { Option } from '@commander-js/extra-typings';
import { PctError } from '@pctkit/core';
import { postgresStore, type SqlStore, sqliteStore } from '@pctkit/sql';
import type { Cli } from '../command/cli.ts';
import { blaming, messageOf, UsageError } from '../command/failure.ts';
import { someText } from '../command/values.ts';
import { copyOfD1Export, isD1Export } from './d1-export.ts';
import { withoutPassword } from './password.ts';

const DEFAULT_STORE = 'pctkit-audit.db';
const POSTGRES_URL = /^postgres(?:ql)?:\/\//i;
/** A URL of another kind, a mistyped one, or a list of settings. None may become a file's name. */
const NOT_A_PATH = /^[a-z][\w+.-]+:\/|^[^:]{2,}:.*@|^:memory:$|password\s*=/i;
const CONNECT_TIMEOUT_MS = 10_000;

/**
 * Only `write` creates a store. `change` writes to one that exists: a revocation in a new store, made by a
 * mistyped path, would look done and reach nobody.
 */
type Access = 'read' | 'write' | 'change';

interface Opened {
  store: SqlStore;
  end?(): Promise<void> | void;
}

export const storeOption = (): Option<'--store <location>', undefined, undefined, string> =>
  new Option(
    '--store <location>',
    `the audit log: a SQLite file, a postgres:// URL or a D1 export (default: $PCTKIT_STORE, or ${DEFAULT_STORE})`,
  ).argParser(someText);

/** An empty variable is no default: a new store would know of no revocation, and of no token that was used. */
export function storeLocation(cli: Cli, given: string | undefined): string {
  const location = given ?? cli.host.env.PCTKIT_STORE ?? DEFAULT_STORE;
  if (location.trim() !== '') return location;
  throw new UsageError(`PCTKIT_STORE is empty. Name the store there, or unset it to use ${DEFAULT_STORE}.`);
}

/** The same, as it may be shown. */
export const storeName = (cli: Cli, given: string | undefined): string =>
  withoutPassword(storeLocation(cli, given));

export const isFileLocation = (location: string): boolean => !NOT_A_PATH.test(location);

async function openPostgres(url: string, readOnly: boolean): Promise<Opened> {
  // With a stray / or # in the password, the driver would take part of it for a host or database, and quote that.
  if (/^[^/]*\/\/[^/?#]*[/?#].*@/s.test(url.replace(/\?\w+=.*/s, ''))) {
    throw new UsageError(
      `${withoutPassword(url)} is not a valid URL. Percent-encode any / ? or # in the password.`,
    );
  }
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  return { store: postgresStore(pool, { readOnly }), end: () => pool.end() };
}

async function openD1Export(cli: Cli, path: string): Promise<Opened> {
  const { copy, remove } = await copyOfD1Export(cli, path);
  return { store: sqliteStore(copy, { readOnly: true }), end: remove };
}

async function open(cli: Cli, location: string, readOnly: boolean): Promise<Opened> {
  if (POSTGRES_URL.test(location)) return openPostgres(location, readOnly);
  if (await isD1Export(location)) return openD1Export(cli, location);
  if (isFileLocation(location)) return { store: sqliteStore(location, { readOnly }) };
  throw new UsageError(`${withoutPassword(location)} is neither a file's path nor a postgres:// URL.`);
}

/**
 * Opens `--store` for `work`, and closes it once its writes are done.
 *
 * @example
 * const heads = await withStore(cli, options.store, 'read', (store) => store.heads());
 */
export async function withStore<T>(
  cli: Cli,
  given: string | undefined,
  access: Access,
  work: (store: SqlStore) => Promise<T>,
): Promise<T> {
  const location = storeLocation(cli, given);
  if (access !== 'read' && (await isD1Export(location)))
    throw new UsageError(
      `${location} is a D1 export, which can only be read. Change a D1 database from a Worker.`,
    );
  if (access === 'change') await withStore(cli, given, 'read', async () => {});
  const name = withoutPassword(location);
  const { store, end } = await blaming(name, () => open(cli, location, access === 'read'));
  try {
    await blaming(name, () => store.ready());
    return await work(store);
  } catch (error) {
    const isStoreFailure = error instanceof PctError && error.code === 'store_unavailable' && error.cause;
    throw isStoreFailure ? new UsageError(`${name}: ${messageOf(error.cause)}`) : error;
  } finally {
    await store.close();
    await end?.();
  }
}
