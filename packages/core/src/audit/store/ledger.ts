import type { AuditRecord, ChainHead } from '../record.ts';

/** Where a record stands in its chain. */
export type Place = Pick<ChainHead, 'chain_id' | 'sequence'>;

/** What a store holds of one record. Nothing in it is trusted. */
export type Content =
  | { record: AuditRecord | string; damage?: undefined }
  | { record?: undefined; damage: Place & { text: string; reason: string } };

/** Ids rise along each chain. One may commit after a higher one has been sealed. */
export type UnsealedRow = Content & { id: number };

export type SealedRow = Content & { index: number };

/** A leaf whose record was moved out of the store, and is not at hand. */
export interface ArchivedLeaf {
  index: number;
  isArchived: true;
  /** Its file was read, and a fault of that file tells why the record is not there. */
  isLost?: boolean;
}

/** Up to 256 hashes of one height in the tree, as c2sp.org/tlog-tiles lays them out. */
export interface Tile {
  level: number;
  ordinal: number;
  /** One after another, in hex. */
  hashes: string;
}

export interface LedgerState {
  /** The last one committed. */
  checkpoint: string | undefined;
  /** How many records have an index. */
  size: number;
  /** The highest id of any record, or 0. */
  lastId: number;
}

export interface Seal {
  /** What it was built on. */
  base: LedgerState;
  /** Rising. They take the indexes from `base.size` on. */
  ids: readonly number[];
  /** Each is new, or a longer form of one that is there. */
  tiles: readonly Tile[];
  checkpoint: string;
  /** Seconds since the Unix epoch. */
  sealedAt: number;
}

/** What sealing needs of a store: it keeps the tree and each record's index, and checks nothing. */
export interface Ledger {
  /** As of one moment. */
  state(): Promise<LedgerState>;
  tile(level: number, ordinal: number): Promise<string | undefined>;
  /** The first `limit` rows above the id `after` that have no index, by rising id and as of one moment. */
  unsealed(after: number, limit: number): Promise<UnsealedRow[]>;
  /** What there is for `count` indexes, in their order. A record that is gone is left out. */
  sealed(from: number, count: number): Promise<(SealedRow | ArchivedLeaf)[]>;
  /** Up to `limit` rows that have no index, and that `unsealed` will never give. */
  strays(limit: number): Promise<Content[]>;
  /** The rows at these places, and with no `id` the last archived record of each of their chains. */
  links(places: readonly Place[]): Promise<(ChainHead & { id?: number })[]>;
  /** The rows that may have this `audit_id`, each with its index if it is sealed. */
  find(auditId: string): Promise<(Content & { index?: number })[]>;
  /** Keeps all of it, durably, if `base.checkpoint` is still the last. Otherwise keeps none, and gives false. */
  commit(seal: Seal): Promise<boolean>;
}
