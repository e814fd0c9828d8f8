import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { d1Store, postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';
import { startWorker } from '../runtimes/workerd.ts';
import { startPostgres } from '../stores/postgres.ts';

export const saveIn = (folder) => (name, lines) => writeFileSync(join(folder, name), `${lines.join('\n')}\n`);

async function dump(definitions, select) {
  const literal = (value) =>
    typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : (value ?? 'NULL');
  const lines = definitions.map((text) => `${text.replace(/\s+/g, ' ').trim()};`);
  for (const [, table] of definitions.join().matchAll(/CREATE TABLE (\w+)/g)) {
    for (const row of await select(`SELECT * FROM ${table}`)) {
      lines.push(`INSERT INTO ${table} VALUES (${Object.values(row).map(literal).join(', ')});`);
    }
  }
  return lines;
}

/** Has `fill(name, open)` write a database of each kind, and keeps it in `folder`. */
export async function writeDatabases(folder, fill) {
  const save = saveIn(folder);
  await fill('sqlite', () => sqliteStore(join(folder, 'sqlite.db')));

  const miniflare = startWorker('export default {}', { d1Databases: ['DB'] });
  const db = await miniflare.getD1Database('DB');
  await fill('d1', () => d1Store({ prepare: (text) => db.prepare(text), batch: (list) => db.batch(list) }));
  const fromD1 = async (text) => (await db.prepare(text).all()).results;
  const tables = await fromD1("SELECT sql FROM sqlite_master WHERE name LIKE 'pctkit%'");
  save(
    'd1.sql',
    await dump(
      tables.map(({ sql }) => sql),
      fromD1,
    ),
  );
  await miniflare.dispose();

  // pg_dump writes what only psql reads, so the definitions are taken as they are sent.
  const definitions = [];
  class Listening extends pg.Client {
    query(text, ...rest) {
      if (text.startsWith('CREATE')) definitions.push(text);
      return super.query(text, ...rest);
    }
  }
  const server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url, Client: Listening });
  await fill('postgres', () => postgresStore(pool));
  save('postgres.sql', [
    ...(await dump(definitions, async (text) => (await pool.query(text)).rows)),
    "SELECT setval('pctkit_records_id_seq', max(id)) FROM pctkit_records;",
  ]);
  await pool.end();
  await server.remove();
}
