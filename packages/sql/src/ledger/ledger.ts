import type { Ledger } from '@pctkit/core/audit';
import type { Tables } from '../tables/database.ts';
import { sql } from '../tables/statement.ts';
import { commitSeal, readState } from './commit.ts';
import { linksAt, rowsNamed, sealedRows, strayRows, unsealedRows } from './rows.ts';

/** 256 hashes. A forged row must not choose how much is read. */
const TILE_BYTES = sql`substr(hashes, 1, 8192)`;

export const sqlLedger = (tables: Tables): Ledger => ({
  state: () => readState(tables),
  async tile(level, ordinal) {
    const [row] = await tables.read(sql`SELECT ${tables.dialect.toHex(TILE_BYTES)} AS hex
      FROM pctkit_tiles WHERE level = ${level} AND ordinal = ${ordinal}`);
    return row && String(row.hex);
  },
  unsealed: (after, limit) => unsealedRows(tables, after, limit),
  sealed: (from, count) => sealedRows(tables, from, count),
  strays: (limit) => strayRows(tables, limit),
  links: (places) => linksAt(tables, places),
  find: (auditId) => rowsNamed(tables, auditId),
  commit: (seal) => commitSeal(tables, seal),
});
