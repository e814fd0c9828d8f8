import { setTimeout as pause } from 'node:timers/promises';
import { sealLog } from '@pctkit/core/audit';
import { postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';

// Seals in small steps until it is killed, and prints each checkpoint.
const { url, path, key } = JSON.parse(process.argv[2]);
const options = { timeoutMs: 60_000 };
const store = url
  ? postgresStore(new pg.Pool({ connectionString: url }), options)
  : sqliteStore(path, options);
for (let since = null; ; ) {
  const { checkpoint, sealed } = await sealLog(store, { key, since, limit: 5 });
  since = checkpoint;
  if (sealed > 0) console.log(JSON.stringify(checkpoint));
  else await pause(1);
}
