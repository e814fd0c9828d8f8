import type { AuditEntry, ChainHead } from '../record.ts';
import type { Content } from './ledger.ts';

/** What stays known of a token whose records have left the store. */
export interface TokenNote {
  pctId: string;
  parent: string | null;
  subject: string | null;
  /** Opaque, well-formed text. */
  text: string;
}

/** Without a field it asks for every note. */
export interface NoteQuery {
  pctId?: string;
  parent?: string;
  subject?: string;
}

/** One file's worth of records, which leave the store together. */
export interface Removal {
  first: number;
  count: number;
  /** The file's, for whoever reads the database. */
  name: string;
  /** The record that tells of it. */
  entry: AuditEntry;
  /** The indexes among them whose records stay. */
  kept: readonly number[];
  /** The last record of each chain among them. */
  heads: readonly ChainHead[];
  notes: readonly TokenNote[];
}

/** What archiving needs of a store. It checks nothing. */
export interface Archives {
  /** Some of the removals from the index `from` on, in order, each with its record if that is there. None means no more. */
  list(from: number): Promise<{ first: number; content: Content | undefined }[]>;
  /** Does all of it, durably, unless there is a removal at `first` already. Then it does none, and gives false. */
  remove(removal: Removal): Promise<boolean>;
  /** The `text` of each note that matches, oldest first. It may give others too. */
  notes(query: NoteQuery): AsyncIterable<string>;
  /** All that the store keeps of a note, with what it is searched by. The log holds a hash of it, so it never changes. */
  rowOf(note: TokenNote): string;
  /** Every note as it stands, in the form of `rowOf`, oldest first. */
  noteRows(): AsyncIterable<string>;
  /** Deletes whatever only the removed records used. */
  sweep(): Promise<void>;
}
