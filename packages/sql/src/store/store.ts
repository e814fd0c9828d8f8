import type { AuditEntry, AuditRecord, ChainHead, RecordQuery, Store } from '@pctkit/core/audit';
import { appendRecords } from '../tables/append.ts';
import type { Database, Read, Transaction, Write } from '../tables/database.ts';
import { readFlags, setFlag } from '../tables/flags.ts';
import { logTables } from '../tables/logs.ts';
import { queryRecords, readHeads } from '../tables/query.ts';
import { refundQuotas, type Spending, spendingOf, spendQuotas } from '../tables/quotas.ts';
import type { DamagedRow } from '../tables/record-row.ts';
import { setUp } from '../tables/schema.ts';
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
  /** Connects and makes the tables now, so that a wrong set-up shows at start and not at the first request. */
  ready(): Promise<void>;
  /** Finishes the calls under way, and refuses new ones. A pool or binding that you passed stays open. */
  close(): Promise<void>;
}

/** What outlives one store object, when that is made anew for each request. It holds no promise. */
export interface WriterState {
  isSetUp: boolean;
  idleChains: ChainHead[];
}

/** For appends, and for reads of flags. */
const CALLS_IN_GROUP = 256;
/** Each may take a lock, and PostgreSQL has room for about this many for each connection. */
const CHANGES_IN_GROUP = 64;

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
  state: WriterState = { isSetUp: false, idleChains: [] },
  backlog?: Backlog,
): SqlStore {
  const { dialect, slackMs = 0 } = database;
  const gate = callGate(maxQueue, backlog);

  async function ready(waitMs: number): Promise<void> {
    if (!state.isSetUp) await setUp(database, readOnly, waitMs);
    state.isSetUp = true;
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
      if (readOnly) throw new TypeError('This store was opened with "readOnly". Open it without, to write.');
      await ready(waitMs);
      return database.write(transaction, waitMs);
    };

  // Records have a lane of their own, so that they never wait for a lock that another server holds.
  const append = lane(
    (entries: AuditEntry[], waitMs) => appendRecords(writer(waitMs), dialect, state.idleChains, entries),
    { timeoutMs, groupSize: CALLS_IN_GROUP },
  );
  const areFlagged = lane((asked: string[][], waitMs) => readFlags(reader(waitMs), dialect, asked), {
    timeoutMs,
    groupSize: CALLS_IN_GROUP,
  });
  const limits = { timeoutMs, groupSize: CHANGES_IN_GROUP };
  const spend = lane((all: Spending[], waitMs) => spendQuotas(writer(waitMs), dialect, all), limits);
  const change = lane((all: Transaction[], waitMs) => writeTogether(writer(waitMs), all), limits);

  const read: Read = (statement) => gate.pass(() => reader(timeoutMs)(statement));
  const search: Read = (statement) => gate.pass(() => reader(timeoutMs + slackMs)(statement));
  const write: Write = (transaction) => gate.pass(() => change(transaction));

  return {
    append: (entry) => gate.pass(() => append(entry)),
    records: (query = {}, options = {}) => queryRecords(search, dialect, query, options.onDamaged),
    heads: () => readHeads(search, dialect),

    spend: (quotas, now) =>
      gate.pass(async () => (quotas.length > 0 ? spend(spendingOf(quotas, now)) : undefined)),
    async refund(keys) {
      if (keys.length > 0) await write(refundQuotas(keys));
    },

    flag: async (key) => void (await write(setFlag(key))),
    async flagged(keys) {
      const answers = await gate.pass(() => areFlagged(keys.map(indexKey)));
      return keys.filter((_, index) => answers[index]);
    },

    ...logTables(read, write, dialect),

    ready: () => gate.pass(() => ready(timeoutMs + slackMs)),
    async close() {
      await gate.close();
      await database.close?.();
    },
  };
}
