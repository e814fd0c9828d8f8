import assert from 'node:assert/strict';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { type AuditRecord, createVerifier, memoryStore } from '@pctkit/core';
import { postgresStore, type SqlStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { benchIssuer, ISSUER, USE } from './workload.ts';

const WRITERS = 4;
const GROUP = 64;
const PATIENT = { timeoutMs: 600_000 };

export interface Database {
  /** What `--store` takes. */
  location: string;
  open(): SqlStore;
  execute(statements: string): Promise<unknown>;
  /** Gives back the room of deleted rows. */
  compact(): Promise<unknown>;
  /** Every table and index, with the room that is free inside them. */
  bytes(): Promise<number>;
}

export function sqliteIn(folder: string): Database {
  const location = join(folder, `${crypto.randomUUID()}.db`);
  async function execute(statements: string): Promise<void> {
    using db = new DatabaseSync(location);
    db.exec(statements);
  }
  return {
    location,
    open: () => sqliteStore(location, PATIENT),
    execute,
    compact: () => execute('VACUUM'),
    async bytes() {
      using db = new DatabaseSync(location);
      const size = 'SELECT page_count * page_size AS bytes FROM pragma_page_count, pragma_page_size';
      return Number(db.prepare(size).get()?.bytes);
    },
  };
}

export function postgresAt(location: string): Database {
  // Its idle connections end with the server.
  const pool = new pg.Pool({ connectionString: location }).on('error', () => {});
  const execute = (statements: string): Promise<pg.QueryResult> => pool.query(statements);
  const size = 'SELECT sum(pg_total_relation_size(relid)) AS bytes FROM pg_stat_user_tables';
  return {
    location,
    open: () => postgresStore(pool, PATIENT),
    execute,
    compact: () => execute('VACUUM FULL'),
    bytes: async () => Number((await execute(size)).rows[0].bytes),
  };
}

async function realRecord(): Promise<AuditRecord> {
  const [issuer, store] = [await benchIssuer(), memoryStore()];
  const verifier = createVerifier({
    issuers: { [ISSUER]: { jwks: await issuer.jwks() } },
    region: 'GB',
    store,
  });
  await verifier.verify({ token: (await issuer.issue({ json: 1 })).token, json: 1, ...USE });
  for await (const record of store.records({ decision: 'ALLOW' })) return record;
  assert.fail('the sample request was blocked');
}

const model = await realRecord();

/** What the verifier records ten times a second, each time for a new token, request and subject. */
export function ordinary(at: number): AuditRecord {
  const later = (time: unknown): number => Number(time) + Math.floor(at / 10);
  return {
    ...model,
    audit_id: crypto.randomUUID(),
    request_id: crypto.randomUUID(),
    pct_id: crypto.randomUUID(),
    decision_timestamp: later(model.decision_timestamp),
    details: {
      ...model.details,
      expires_at: later(model.details?.expires_at),
      issued_at: later(model.details?.issued_at),
      subject_id: `patient:${crypto.randomUUID().slice(-12)}`,
    },
  };
}

/** Servers that take turns, each with a chain of its own. */
export class Writers {
  count = 0;
  /** One `audit_id` of each turn. */
  readonly sampleIds: string[] = [];
  readonly #stores: SqlStore[];
  readonly #entry: typeof ordinary;

  constructor(database: Database, entry = ordinary) {
    this.#stores = Array.from({ length: WRITERS }, database.open);
    this.#entry = entry;
  }

  async growTo(count: number): Promise<void> {
    while (this.count < count) {
      const store = this.#stores[this.sampleIds.length % WRITERS] as SqlStore;
      const length = Math.min(GROUP, count - this.count);
      const entries = Array.from({ length }, () => this.#entry(this.count++));
      await Promise.all(entries.map((entry) => store.append(entry)));
      this.sampleIds.push((entries[0] as AuditRecord).audit_id);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const store of this.#stores) await store.close();
  }
}
