import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { d1Store, postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { startWorker } from '../runtimes/workerd.ts';
import { startPostgres } from '../stores/postgres.ts';

export const saveIn = (folder) => (name, lines) => writeFileSync(join(folder, name), `${lines.join('\n')}\n`);

const SQLITE = {
  tables: "SELECT name FROM sqlite_master WHERE type = 'table' AND name LIKE 'pctkit%'",
  lineBreak: 'char(10)',
  bytes: (hex) => `X'${hex}'`,
};

const POSTGRES = {
  tables: "SELECT tablename AS name FROM pg_tables WHERE tablename LIKE 'pctkit%' ORDER BY name",
  lineBreak: 'chr(10)',
  bytes: (hex) => `decode('${hex}', 'hex')`,
};

function literal(value, { lineBreak, bytes }) {
  if (value === null) return 'NULL';
  // pg gives bytes as a Buffer, and D1 as a list.
  if (typeof value === 'object') return bytes(Buffer.from(value).toString('hex'));
  if (typeof value !== 'string') return value;
  return `'${value.replaceAll("'", "''").replaceAll('\n', `' || ${lineBreak} || '`)}'`;
}

/** One statement a line. The tables are those that stand at the end, whatever they were called when made. */
async function dump(dialect, definitions, select) {
  const lines = definitions.map((text) => `${text.replace(/\s+/g, ' ').trim()};`);
  for (const { name } of await select(dialect.tables)) {
    for (const row of await select(`SELECT * FROM ${name}`)) {
      const values = Object.values(row).map((value) => literal(value, dialect));
      lines.push(`INSERT INTO ${name} VALUES (${values.join(', ')});`);
    }
  }
  return lines;
}

/** Has `fill(name, open)` write a database of each kind, and keeps it in `folder`. */
export async function writeDatabases(folder, fill) {
  const save = saveIn(folder);
  await fill('sqlite', () => sqliteStore(join(folder, 'sqlite.db')));
  // Stores that close at once may each leave the write-ahead log to the other, and a sample is one file.
  const file = new DatabaseSync(join(folder, 'sqlite.db'));
  file.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  file.close();

  const miniflare = startWorker('export default {}', { d1Databases: ['DB'] });
  const db = await miniflare.getD1Database('DB');
  await fill('d1', () => d1Store({ prepare: (text) => db.prepare(text), batch: (list) => db.batch(list) }));
  const fromD1 = async (text) => (await db.prepare(text).all()).results;
  const schema = await fromD1("SELECT sql FROM sqlite_master WHERE name LIKE 'pctkit%' ORDER BY rowid");
  const created = schema.map(({ sql }) => sql);
  save('d1.sql', await dump(SQLITE, created, fromD1));
  await miniflare.dispose();

  // pg_dump writes what only psql reads, so the definitions are taken as they are sent.
  const definitions = [];
  class Listening extends pg.Client {
    query(query, ...rest) {
      const text = query.text ?? query;
      if (/^(CREATE|ALTER) /.test(text)) definitions.push(text);
      return super.query(query, ...rest);
    }
  }
  const server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url, Client: Listening });
  await fill('postgres', () => postgresStore(pool));
  const fromPostgres = async (text) => (await pool.query(text)).rows;
  const sequences = await fromPostgres('SELECT * FROM pg_sequences WHERE last_value IS NOT NULL');
  save('postgres.sql', [
    ...(await dump(POSTGRES, definitions, fromPostgres)),
    ...sequences.map(({ sequencename, last_value }) => `SELECT setval('${sequencename}', ${last_value});`),
  ]);
  await pool.end();
  await server.remove();
}
