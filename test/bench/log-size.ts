import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { archiveLog, generateLogKey, sealLog } from '@pctkit/core/audit';
import { archiveFolder } from '@pctkit/sql';
import { schema1Of } from '../stores/release.ts';
import { type Database, ordinary, Writers } from './log-workload.ts';

export const bytesEach = async (database: Database, count: number): Promise<string> =>
  ((await database.bytes()) / count).toFixed(0);

export async function bytesInSchema1(database: Database, count: number): Promise<string> {
  await database.execute(schema1Of(database.location.startsWith('postgres:') ? 'postgres' : 'd1').join('\n'));
  await using writers = new Writers(database);
  await writers.growTo(count);
  return await bytesEach(database, count);
}

/** The worst case, in which no record shares its text with another. */
export async function bytesIfUnlike(database: Database, count: number): Promise<string> {
  await using writers = new Writers(database, (at) => ({
    ...ordinary(at),
    requested_purpose: crypto.randomUUID(),
  }));
  await writers.growTo(count);
  const store = database.open();
  await sealLog(store, { key: (await generateLogKey('clinic.example/unlike')).signerKey });
  await store.close();
  return await bytesEach(database, count);
}

/** Archives every record, and gives the bytes of each in the files. */
export async function bytesInArchive(database: Database, folder: string, count: number): Promise<string> {
  const store = database.open();
  const before = ordinary(count).decision_timestamp + 1;
  const { archived } = await archiveLog(store, {
    before,
    to: archiveFolder(folder),
    clock: () => before * 1000,
  });
  await store.close();
  assert.equal(archived, count, 'every record was archived');
  const bytes = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  return (bytes / count).toFixed(0);
}
