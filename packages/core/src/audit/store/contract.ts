import type { AuditEntry, AuditRecord, ChainHead, Decision } from '../record.ts';
import type { Archives } from './archives.ts';
import type { Ledger } from './ledger.ts';

/** Every field that is given must match. */
export interface RecordQuery {
  /** Seconds since the Unix epoch; both ends are included. */
  from?: number;
  to?: number;
  decision?: Decision;
  pctId?: string;
  derivedFrom?: string;
  requestId?: string;
  /** Matches `details.subject_id`. A store of your own may not know this field, so check what it gives. */
  subjectId?: string;
}

/** A counter with a ceiling. A use-once mark is a quota with a limit of 1. */
export interface Quota {
  key: string;
  limit: number;
  /** Seconds since the Unix epoch. After it the count is forgotten. Without it the count is kept for good. */
  expiresAt?: number;
}

/** One entry of an append-only log, such as a claim on a sigchain. */
export interface LogEntry {
  value: string;
  /** What `findLogEntries` finds it by. */
  tags: readonly string[];
}

export interface StoredLogEntry {
  log: string;
  /** Counts from 0. */
  position: number;
  value: string;
}

/**
 * Where records and state are kept. A method resolves only once its change is committed, and rejects if it
 * cannot be. Each is atomic across every process that shares the store. Keys are opaque, well-formed text.
 */
export interface Store {
  /** Links the entry to a chain of this writer's own, with `linkRecord`, and keeps it. */
  append(entry: AuditEntry): Promise<AuditRecord>;
  /** Keeps all the entries, in order, or rejects. Where a store lacks it, `append` is called for each. */
  appendMany?(entries: readonly AuditEntry[]): Promise<AuditRecord[]>;
  /** Oldest first. */
  records(query?: RecordQuery): AsyncIterable<AuditRecord>;
  /** The last record of every chain. */
  heads(): Promise<ChainHead[]>;
  /** Only sealing and its proofs need it. */
  ledger?(): Promise<Ledger>;
  /** Only archiving needs it. It gives nothing where the store can have no archives. A wrapper must pass it on. */
  archives?(): Promise<Archives | undefined>;

  /**
   * Takes one use from every quota, or from none. Resolves to nothing, or to the key of the first that is
   * used up. The keys are distinct. `now` is the caller's clock in seconds: the store reads no clock itself.
   */
  spend(quotas: readonly Quota[], now: number): Promise<string | undefined>;
  /** Gives back one use to each quota, when the request that spent them could not go on. Forget a count of 0. */
  refund(keys: readonly string[]): Promise<void>;

  /** Sets a flag for good, as for a deprecated token or a revoked receipt. */
  flag(key: string): Promise<void>;
  /** Those of `keys` that are flagged. */
  flagged(keys: readonly string[]): Promise<string[]>;

  /** Adds all the entries if the log has exactly `length` now, and otherwise none. Resolves to which. */
  extendLog(log: string, length: number, entries: readonly LogEntry[]): Promise<boolean>;
  /** In order, from position `from`. */
  readLog(log: string, from?: number): AsyncIterable<StoredLogEntry>;
  lastLogEntry(log: string): Promise<StoredLogEntry | undefined>;
  /** The entries of any log that carry one of `tags`, each once, in no set order. */
  findLogEntries(tags: readonly string[]): Promise<StoredLogEntry[]>;
}
