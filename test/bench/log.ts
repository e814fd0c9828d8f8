import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateLogKey } from '@pctkit/core/audit';
import { skipsPostgres, startPostgres } from '../stores/postgres.ts';
import { floorOf, VERIFY_HEADINGS, verifyCost } from './audit-verify.ts';
import { bytesEach, bytesIfUnlike, bytesInArchive, bytesInSchema1 } from './log-size.ts';
import { growAndProve, TIMED_RECORDS, TREE_HEADINGS } from './log-tree.ts';
import { type Database, postgresAt, sqliteIn, Writers } from './log-workload.ts';
import { printTable } from './measure.ts';

// node log.ts [RECORDS] [sqlite | postgres]
const COUNT = Number(process.argv[2] ?? 1_000_000);
const ONLY = process.argv[3];
const LEAST = 10 * TIMED_RECORDS;
assert(
  Number.isSafeInteger(COUNT) && COUNT >= LEAST,
  `The first argument is a number of records, from ${LEAST}.`,
);
assert([undefined, 'sqlite', 'postgres'].includes(ONLY), 'The second argument is sqlite or postgres.');

/** Enough for the two sizes that are shown only for comparison. */
const FEW = 10_000;

const folder = mkdtempSync(join(tmpdir(), 'pctkit-bench-'));
const keys = await generateLogKey('clinic.example/audit');

/** One log is measured at a tenth of its size, then whole, and then archived. */
async function measure(name: string, create: () => Promise<Database>): Promise<void> {
  const database = await create();
  const store = ['--store', database.location];
  const sealed = [...store, '--log-key', keys.verifierKey];
  const titleAt = (count: number): string => `${name}, ${count.toLocaleString('en')} records`;
  const printVerify = async (count: number, ways: Record<string, string[]>): Promise<void> => {
    const rows = [['Of', ...VERIFY_HEADINGS]];
    for (const [way, flags] of Object.entries(ways))
      rows.push([way, ...(await verifyCost(flags, count, floor))]);
    printTable(`${titleAt(count)}: audit verify`, rows);
  };
  let floor = 0;

  {
    await using writers = new Writers(database);
    for (const count of [Math.floor(COUNT / 10), COUNT]) {
      const tree = await growAndProve(database, writers, count, keys);
      printTable(`${titleAt(count)}`, [
        ['Bytes each', ...TREE_HEADINGS],
        [await bytesEach(database, count), ...tree],
      ]);
      floor = await floorOf(database);
      await printVerify(count, { chains: store, 'chains and tree': sealed });
    }
  }

  const archive = join(folder, name);
  const inFiles = await bytesInArchive(database, archive, COUNT);
  await database.compact();
  printTable(`${titleAt(COUNT)}, archived`, [
    ['Bytes each in the files', 'Left in the store'],
    [inFiles, await bytesEach(database, COUNT)],
  ]);
  await printVerify(COUNT, { 'archive and tree': [...sealed, '--archive', archive] });

  printTable(`${titleAt(FEW)}, for comparison`, [
    ['Bytes each in schema 1', 'If no two are alike'],
    [await bytesInSchema1(await create(), FEW), await bytesIfUnlike(await create(), FEW)],
  ]);
}

const postgres = skipsPostgres || ONLY === 'sqlite' ? undefined : await startPostgres();
try {
  if (ONLY !== 'postgres') await measure('SQLite', async () => sqliteIn(folder));
  if (postgres) await measure('PostgreSQL', async () => postgresAt(await postgres.createDatabase()));
  else if (ONLY !== 'sqlite') console.log('\nPostgreSQL is not installed, and was not measured.');
} finally {
  await postgres?.remove();
  rmSync(folder, { recursive: true, force: true });
}
