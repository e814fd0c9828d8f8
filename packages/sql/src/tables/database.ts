import type { Dialect } from './dialect.ts';
import type { Row, Statement } from './statement.ts';

/** Statements that commit together or not at all. None depends on another's result, as D1 requires. */
export interface Transaction {
  statements: Statement[];
  /** Names of what it reads and then changes. No two transactions that share a name overlap. */
  locks?: string[];
  /** Its caller reads no result, so a driver may send it whole and ask for none. */
  givesNoRows?: boolean;
  /** Has a row once this has committed. Given where a second commit fails by itself, or changes nothing. */
  proof?: Statement;
  /** Has a row if this would change nothing. Otherwise none of its statements gives a row. */
  refusal?: Statement | undefined;
}

export interface Survey {
  /** Whether the tables are there. */
  isPresent: boolean;
  /** What to run with the statements that make them. */
  inheritance?: Statement[];
}

/** What a store needs of a driver. `waitMs` is how long another connection's lock may be waited for. */
export interface Database {
  dialect: Dialect;
  /** How much longer than `timeoutMs` a first connection or a search of the records may take. */
  slackMs?: number;
  survey(read: Read, readOnly: boolean): Promise<Survey>;
  read(statement: Statement, waitMs: number): Promise<Row[]>;
  /** Resolves, once the commit is durable, to each statement's rows. After a rejection it may have committed. */
  write(transaction: Transaction, waitMs: number): Promise<Row[][]>;
  close?(): Promise<void>;
}

export type Read = (statement: Statement) => Promise<Row[]>;
export type Write = (transaction: Transaction) => Promise<Row[][]>;

/** How a store may use its database just now. Schema 2 also answers every statement that is written for 1. */
export interface Tables {
  dialect: Dialect;
  schema: 1 | 2;
  read: Read;
  write: Write;
}

/** Rows fetched at a time by a streaming query. No lock or connection is held between pages. */
export const PAGE_SIZE = 500;
