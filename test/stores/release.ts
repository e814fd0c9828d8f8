import { readFileSync } from 'node:fs';
import { linkRecord, newChain } from '@pctkit/core/audit';

// What a server of the first release sends to its database, frozen.

const literal = (value) => (typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value));

export function schema1Of(kind) {
  const sample = new URL(`../formats/v1/audit/${kind}.sql`, import.meta.url);
  const lines = readFileSync(sample, 'utf8').split(/\r?\n/);
  return lines.filter((line) => /^(CREATE|INSERT INTO pctkit_schema)/.test(line));
}

/** The same databases, each with the empty tables of schema 1. */
export const ofRelease = (databases) => ({
  async create() {
    const database = await databases.create();
    for (const statement of schema1Of(database.url ? 'postgres' : 'd1')) await database.execute(statement);
    return database;
  },
});

export async function startReleaseServer(execute) {
  const [{ version }] = await execute('SELECT max(version) AS version FROM pctkit_schema');
  if (Number(version) !== 1) throw new Error(`The store has schema version ${version}.`);
  let head = newChain();
  return {
    async append(...entries) {
      const records = entries.map((entry) => (head = linkRecord(entry, head)));
      const columns = [
        'chain_id',
        'sequence',
        'decision_timestamp',
        'decision',
        'pct_id',
        'derived_from',
        'request_id',
      ];
      const rows = records.map((record) =>
        [...columns.map((name) => record[name]), JSON.stringify(record)].map(literal),
      );
      await execute(`INSERT INTO pctkit_records (${columns}, record) VALUES (${rows.join('), (')})`);
      return records;
    },
  };
}

/** Every record's text, as a person or a server of that release reads it. */
export const textsIn = async ({ execute }) =>
  (await execute('SELECT record FROM pctkit_records ORDER BY id')).map(({ record }) => record);
