import type { Archives, AuditEntry, AuditRecord, Ledger, RecordQuery, Store } from '@pctkit/core/audit';
import { checkOptions } from '@pctkit/core/internal';
import { sqlArchives } from '../archive/archives.ts';
import { sqlLedger } from '../ledger/ledger.ts';
import { appendRecords, newWriter, type Writer } from '../records/append.ts';
import type { DamagedRow } from '../records/damage.ts';
import { readHeads } from '../records/heads.ts';
import { queryRecords } from '../records/query.ts';
import {
  type MigrateOptions,
  type Migration,
  migrateOptionsSchema,
  packRecords,
  upgrade,
} from '../schema/migrate.ts';
import { readSchema, requireSchema2, type Schema, setUp } from '../schema/set-up.ts';
import type { Database, Read, Tables, Transaction, Write } from '../tables/database.ts';
import { readFlags, setFlag } from '../tables/flags.ts';
import { logTables } from '../tables/logs.ts';
import { refundQuotas, type Spending, spendingOf, spendQuotas } from '../tables/quotas.ts';
import { indexKey, type Row } from '../tables/statement.ts';
import { type Backlog, callGate } from './gate.ts';
import type { Lane } from './lane.ts';
import type { Settings } from './options.ts';

export interface SqlStore extends Store {
  /**
   * Oldest first, a page at a time. A row that was changed so that it no longer reads as a record goes to
   * `onDamaged`, and without that it ends the reading with the PctError `record_damaged`.
   */
  records(query?: RecordQuery, options?: { onDamaged?(row: DamagedRow): void }): AsyncIterable<AuditRecord>;
  /** Commits all the entries in one transaction, in order, or none. */
  appendMany(entries: readonly AuditEntry[]): Promise<AuditRecord[]>;
  /** What `sealLog`, `proveRecord` and `verifyLog` work on. It needs schema 2. */
  ledger(): Promise<Ledger>;
  /** What `archiveLog` works on. On schema 1 there is none. */
  archives(): Promise<Archives | undefined>;
  /**
   * Brings the database to schema 2, and makes its records compact. Servers may go on writing, and a call that
   * is cut short is finished by the next.
   *
   * @example
   * const { moved, done } = await store.migrate({ limit: 10_000 });
   */
  migrate(options?: MigrateOptions): Promise<Migration>;
  /** Connects and makes the tables now, so that a wrong set-up shows at start and not at the first request. */
  ready(): Promise<void>;
  /** Finishes the calls under way, and refuses new ones. A pool or binding that you passed stays open. */
  close(): Promise<void>;
}

/** What outlives one store object, when that is made anew for each request. It holds no promise. */
export interface WriterState extends Writer {
  schema?: Schema;
}

const SCHEMA_MAX_AGE_MS = 10_000;
/** A group's records are hashed in one turn of the event loop, and all its callers wait for one commit. */
const APPENDS = { mostCalls: 256, mostParts: 256 };
const FLAG_READS = { mostCalls: 256, mostParts: 2048 };
/** Each part takes a lock. By default PostgreSQL has room for about 6,400, among all its users. */
const CHANGES = { mostCalls: 64, mostParts: 256 };

async function writeTogether(write: Write, transactions: Transaction[]): Promise<Row[][][]> {
  if (transactions.length === 1) return Promise.all(transactions.map(write));
  const results = await write({
    statements: transactions.flatMap(({ statements }) => statements),
    locks: transactions.flatMap(({ locks = [] }) => locks),
  });
  return transactions.map(({ statements }) => results.splice(0, statements.length));
}

export function createStore(
  database: Database,
  lane: Lane,
  { readOnly, maxQueue, timeoutMs }: Settings,
  state: WriterState = newWriter(),
  backlog?: Backlog,
): SqlStore {
  const { dialect, slackMs = 0 } = database;
  const gate = callGate(maxQueue, backlog);

  async function ready(waitMs: number): Promise<Schema> {
    state.schema ??= await setUp(database, readOnly, waitMs);
    return state.schema;
  }

  const reader =
    (waitMs: number): Read =>
    async (statement) => {
      await ready(waitMs);
      return database.read(statement, waitMs);
    };
  const writer =
    (waitMs: number): Write =>
    async (transaction) => {
      refuseIfReadOnly();
      await ready(waitMs);
      return database.write(transaction, waitMs);
    };

  function refuseIfReadOnly(): void {
    if (readOnly) throw new TypeError('This store was opened with "readOnly". Open it without, to write.');
  }

  /** A store that is not yet on schema 2 looks again from time to time, and so follows a migration. */
  async function currentSchema(waitMs: number, maxAgeMs = SCHEMA_MAX_AGE_MS): Promise<Schema> {
    const known = await ready(waitMs);
    if (known.usable === 2 || Math.abs(Date.now() - known.readAt) < maxAgeMs) return known;
    state.schema = await readSchema(reader(waitMs), dialect, readOnly);
    return state.schema;
  }

  async function appendLists(lists: (readonly AuditEntry[])[], waitMs: number) {
    refuseIfReadOnly();
    const { usable } = await currentSchema(waitMs);
    return appendRecords({ dialect, schema: usable, write: writer(waitMs) }, state, lists);
  }

  // Records have a lane of their own, so that they never wait for a lock that another server holds.
  const append = lane(appendLists, {
    timeoutMs,
    ...APPENDS,
    partsOf: ({ length }) => length,
  });
  const areFlagged = lane((asked: string[][], waitMs) => readFlags(reader(waitMs), dialect, asked), {
    timeoutMs,
    ...FLAG_READS,
    partsOf: ({ length }) => length,
  });
  const spend = lane((all: Spending[], waitMs) => spendQuotas(writer(waitMs), dialect, all), {
    timeoutMs,
    ...CHANGES,
    partsOf: ({ quotas }) => quotas.length,
  });
  const change = lane((all: Transaction[], waitMs) => writeTogether(writer(waitMs), all), {
    timeoutMs,
    ...CHANGES,
    partsOf: ({ locks = [] }) => locks.length,
  });

  const read: Read = (statement) => gate.pass(() => reader(timeoutMs)(statement));
  const search: Read = (statement) => gate.pass(() => reader(timeoutMs + slackMs)(statement));
  const write: Write = (transaction) => gate.pass(() => change(transaction));
  const writeAlone: Write = (transaction) => gate.pass(() => writer(timeoutMs + slackMs)(transaction));

  const schemaNow = (): Promise<Schema> => gate.pass(() => currentSchema(timeoutMs + slackMs, 0));
  const tablesOf = (schema: 1 | 2): Tables => ({ dialect, schema, read: search, write: writeAlone });
  const tables = async (): Promise<Tables> => tablesOf((await schemaNow()).usable);

  /** For what schema 1 cannot do. `feature` is the subject of the error's sentence. */
  async function tablesFor(feature: string): Promise<Tables> {
    requireSchema2(await schemaNow(), feature);
    return tablesOf(2);
  }

  return {
    append: (entry) => gate.pass(async () => (await append([entry]))[0] as AuditRecord),
    appendMany: (entries) =>
      gate.pass(async () => {
        if (!Array.isArray(entries)) throw new TypeError('appendMany: pass a list of entries.');
        return entries.length > 0 ? append([...entries]) : [];
      }),
    records: (query = {}, options = {}) => queryRecords(tables, query, options.onDamaged),
    heads: async () => readHeads(await tables()),
    ledger: async () => sqlLedger(await tablesFor('A sealed log')),
    archives: async () => sqlArchives(await tables()),

    async migrate(options = {}) {
      checkOptions('migrate', migrateOptionsSchema, options);
      refuseIfReadOnly();
      const from = (await schemaNow()).version;
      if (from === 1) await gate.pass(() => upgrade(database, timeoutMs));
      return { from, to: 2, ...(await packRecords(await tablesFor('Migrating'), options)) };
    },

    spend: (quotas, now) =>
      gate.pass(async () => (quotas.length > 0 ? spend(spendingOf(quotas, now)) : undefined)),
    async refund(keys) {
      if (keys.length > 0) await write(refundQuotas(dialect, keys));
    },

    flag: async (key) => void (await write(setFlag(key))),
    async flagged(keys) {
      const answers = await gate.pass(() => areFlagged(keys.map(indexKey)));
      return keys.filter((_, index) => answers[index]);
    },

    ...logTables(read, write, dialect),

    ready: async () => void (await gate.pass(() => ready(timeoutMs + slackMs))),
    async close() {
      await gate.close();
      await database.close?.();
    },
  };
}
