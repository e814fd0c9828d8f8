import { postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';

// A migration in a process of its own, in small steps. It prints a line as it begins each.
const { path, driver, url, timeoutMs } = JSON.parse(process.argv[2]);
const store = url
  ? postgresStore(new pg.Pool({ connectionString: url }), { timeoutMs })
  : sqliteStore(path, { driver, timeoutMs });
await store.ready();
do console.log('step');
while (!(await store.migrate({ limit: 40 })).done);
process.exit();
