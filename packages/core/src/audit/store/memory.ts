import * as z from 'zod/mini';
import { aCount, checkOptions } from '../../base/options/check.ts';
import { warnOnce } from '../../base/refusal/warn.ts';
import { type AuditRecord, type ChainHead, newChain, recordLinker } from '../record.ts';
import type { RecordQuery, Store, StoredLogEntry } from './contract.ts';

export interface MemoryStoreOptions {
  /** Past this many, the oldest record is dropped for each new one. 100,000 by default. */
  maxRecords?: number;
}

const optionsSchema = z.strictObject({ maxRecords: z.optional(aCount) });

const matches = (record: AuditRecord, query: RecordQuery): boolean =>
  (query.from === undefined || record.decision_timestamp >= query.from) &&
  (query.to === undefined || record.decision_timestamp <= query.to) &&
  (query.decision === undefined || record.decision === query.decision) &&
  (query.pctId === undefined || record.pct_id === query.pctId) &&
  (query.derivedFrom === undefined || record.derived_from === query.derivedFrom) &&
  (query.requestId === undefined || record.request_id === query.requestId) &&
  (query.subjectId === undefined || record.details?.subject_id === query.subjectId);

function memoryRecords(maxRecords: number): Pick<Store, 'append' | 'appendMany' | 'records' | 'heads'> {
  const ring: AuditRecord[] = [];
  const link = recordLinker();
  // Begun on first use: Workers allow no random values while a module loads.
  let head: ChainHead | undefined;

  function keep(record: AuditRecord): AuditRecord {
    if (record.sequence > maxRecords) {
      warnOnce(
        'memory-store',
        'memoryStore is full and drops its oldest records. Use @pctkit/sql in production.',
      );
    }
    ring[(record.sequence - 1) % maxRecords] = record;
    head = record;
    return { ...record };
  }

  return {
    append: async (entry) => keep(link(entry, head ?? newChain())),
    async appendMany(entries) {
      const records: AuditRecord[] = [];
      for (const entry of entries) records.push(link(entry, records.at(-1) ?? head ?? newChain()));
      return records.map(keep);
    },
    async *records(query = {}) {
      const last = head?.sequence ?? 0;
      for (let sequence = Math.max(1, last - maxRecords + 1); sequence <= last; sequence++) {
        const record = ring[(sequence - 1) % maxRecords];
        if (record?.sequence === sequence && matches(record, query)) yield JSON.parse(JSON.stringify(record));
      }
    },
    heads: async () =>
      head ? [{ chain_id: head.chain_id, sequence: head.sequence, record_hash: head.record_hash }] : [],
  };
}

type Count = { used: number; expiresAt: number };

function memoryQuotas(): Pick<Store, 'spend' | 'refund'> {
  const counts = new Map<string, Count>();
  let sweepAtSize = 1024;
  return {
    async spend(quotas, now) {
      if (counts.size >= sweepAtSize) {
        for (const [key, count] of counts) if (count.expiresAt < now) counts.delete(key);
        sweepAtSize = Math.max(1024, counts.size * 2);
      }
      const usedOf = (count: Count | undefined): number => (count && count.expiresAt >= now ? count.used : 0);
      for (const { key, limit } of quotas) if (usedOf(counts.get(key)) >= limit) return key;
      for (const { key, expiresAt = Number.POSITIVE_INFINITY } of quotas) {
        const count = counts.get(key);
        counts.set(key, {
          used: usedOf(count) + 1,
          expiresAt: Math.max(expiresAt, count?.expiresAt ?? expiresAt),
        });
      }
      return undefined;
    },
    async refund(keys) {
      for (const key of keys) {
        const count = counts.get(key);
        if (count && --count.used === 0) counts.delete(key);
      }
    },
  };
}

function memoryLogs(): Pick<Store, 'extendLog' | 'readLog' | 'lastLogEntry' | 'findLogEntries'> {
  const logs = new Map<string, StoredLogEntry[]>();
  const byTag = new Map<string, StoredLogEntry[]>();
  const listIn = (lists: Map<string, StoredLogEntry[]>, key: string): StoredLogEntry[] => {
    const list = lists.get(key) ?? [];
    lists.set(key, list);
    return list;
  };
  return {
    async extendLog(log, length, entries) {
      if ((logs.get(log)?.length ?? 0) !== length) return false;
      for (const [offset, { value, tags }] of entries.entries()) {
        const stored = Object.freeze({ log, position: length + offset, value });
        listIn(logs, log).push(stored);
        for (const tag of tags) listIn(byTag, tag).push(stored);
      }
      return true;
    },
    async *readLog(log, from = 0) {
      yield* logs.get(log)?.slice(from) ?? [];
    },
    lastLogEntry: async (log) => logs.get(log)?.at(-1),
    findLogEntries: async (tags) => [...new Set(tags.flatMap((tag) => byTag.get(tag) ?? []))],
  };
}

/**
 * A store for tests and trials, **not for production**: it forgets everything when the process ends, is
 * not shared between processes, and keeps only its newest records.
 *
 * @example
 * const store = memoryStore();
 * for await (const record of store.records()) console.log(record.decision);
 */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  checkOptions('memoryStore', optionsSchema, options);
  const flags = new Set<string>();
  return {
    ...memoryRecords(options.maxRecords ?? 100_000),
    ...memoryQuotas(),
    ...memoryLogs(),
    flag: async (key) => void flags.add(key),
    flagged: async (keys) => keys.filter((key) => flags.has(key)),
  };
}
