import { PctError } from '@pctkit/core';
import { OptionError } from '@pctkit/core/internal';
import { schema1 } from '../schema/version-1.ts';
import { schema2 } from '../schema/version-2.ts';
import { builtIn } from '../sqlite/built-in.ts';
import { openDatabase } from '../sqlite/store.ts';
import type { Database } from '../tables/database.ts';
import { joined, raw, type Statement, sql } from '../tables/statement.ts';
import { type DumpedRow, rowInDump } from './dump.ts';

const WAIT_MS = 10_000;
const TEXT_IN_COMMIT = 2_000_000;

const invalid = (what: string, cause?: unknown): PctError =>
  new PctError('export_invalid', `The D1 export ${what}. Export the whole database again.`, {
    status: 400,
    cause,
  });

function insertOf({ table, columns, cells }: DumpedRow): Statement {
  const values = cells.map((cell) =>
    cell && typeof cell === 'object' ? sql`unhex(${cell.hex})` : sql`${cell}`,
  );
  const into = raw(columns ? `${table} ("${columns.join('", "')}")` : table);
  return sql`INSERT INTO ${into} VALUES (${joined(values, ', ')})`;
}

/** Makes pctkit's own empty tables, of the schema that the export's first row tells of, and gives their names. */
async function makeTables(database: Database, { table, cells }: DumpedRow): Promise<Set<unknown>> {
  if (table !== 'pctkit_schema') throw invalid('lacks the table pctkit_schema');
  if (cells.some((cell) => Number(cell) > 2))
    throw new PctError('version_unsupported', 'The D1 export has a later schema than 2. Upgrade pctkit.');
  const { dialect } = database;
  const later = cells.length > 1 ? [...schema2(dialect), sql`DELETE FROM pctkit_unsealed`] : [];
  await database.write(
    { statements: [...schema1(dialect), ...later, sql`DELETE FROM pctkit_schema`] },
    WAIT_MS,
  );
  const tables = await database.read(sql`SELECT name FROM sqlite_master WHERE type = 'table'`, WAIT_MS);
  return new Set(tables.map(({ name }) => name));
}

async function load(database: Database, lines: AsyncIterable<string> | Iterable<string>): Promise<void> {
  let tables: Set<unknown> | undefined;
  let statements: Statement[] = [];
  let [number, size] = [0, 0];
  // Indexes come after every row, so an export that has tables and ends without them was cut.
  let awaitsIndexes = false;
  async function commit(): Promise<void> {
    await database.write({ statements }, WAIT_MS).catch((cause: Error) => {
      const reason = cause.message.replace(/^SQLite store .*?: |\.$/g, '');
      throw invalid(`could not be loaded, at or before line ${number} (${reason})`, cause);
    });
    [statements, size] = [[], 0];
  }

  for await (const line of lines) {
    const row = rowInDump(line);
    number++;
    if (row === 'damaged') throw invalid(`is cut or damaged at line ${number}`);
    if (/^CREATE TABLE (IF NOT EXISTS )?"?pctkit_/.test(line)) awaitsIndexes = true;
    if (/^CREATE INDEX "?pctkit_/.test(line)) awaitsIndexes = false;
    if (!row) continue;
    tables ??= await makeTables(database, row);
    if (!tables.has(row.table)) continue;
    statements.push(insertOf(row));
    size += line.length;
    if (size >= TEXT_IN_COMMIT) await commit();
  }
  if (!tables) throw new PctError('store_missing', 'The SQL holds no pctkit audit log.', { status: 503 });
  if (awaitsIndexes) throw invalid(`is cut after line ${number}, or was made with --table`);
  await commit();
}

/**
 * Copies the log out of what `wrangler d1 export` wrote, into a new SQLite file for `sqliteStore`. It takes only the
 * rows of pctkit's tables, and runs none of the export's SQL.
 *
 * @throws PctError `export_invalid`, `store_missing` or `version_unsupported`
 * @example
 * await loadD1Export((await open('audit.sql')).readLines(), 'copy.db');
 */
export async function loadD1Export(
  lines: AsyncIterable<string> | Iterable<string>,
  path: string,
): Promise<void> {
  const { existsSync, rmSync } = builtIn('node:fs');
  if (typeof lines === 'string')
    throw new OptionError('loadD1Export', 'split the text into its lines first.');
  if (existsSync(path)) throw new OptionError('loadD1Export', `${path} exists. Name a new file.`);
  const database = openDatabase(path, false);
  let isWhole = false;
  try {
    await load(database, lines);
    isWhole = true;
  } finally {
    await database.close?.();
    if (!isWhole) for (const end of ['', '-wal', '-shm']) rmSync(path + end, { force: true });
  }
}
