import { archiveLog } from '@pctkit/core/audit';
import { archiveFolder, postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';

// Archives in small steps until it is killed, and prints a line as it begins each.
const { url, path, folder, before, limit } = JSON.parse(process.argv[2]);
const options = { timeoutMs: 60_000 };
const store = url
  ? postgresStore(new pg.Pool({ connectionString: url }), options)
  : sqliteStore(path, options);
for (;;) {
  console.log('step');
  await archiveLog(store, { before, to: archiveFolder(folder), limit });
}
