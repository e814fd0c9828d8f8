import { createIssuer } from '@pctkit/core';
import { postgresStore, sqliteStore } from '@pctkit/sql';
import pg from 'pg';

// An issuer in a process of its own. On a message it issues tokens, and answers with their entries.
const { path, driver, url, options, count } = JSON.parse(process.argv[2]);
const timeoutMs = 100_000;
const store = url
  ? postgresStore(new pg.Pool({ connectionString: url }), { timeoutMs })
  : sqliteStore(path, { driver, timeoutMs });
const issuer = createIssuer({ ...options, store, timeoutMs });

// With so few values to draw, the processes want the same entries and fill list after list.
const random = crypto.getRandomValues.bind(crypto);
crypto.getRandomValues = (array) =>
  array instanceof Uint32Array ? random(array).map((value) => value % 32) : random(array);

process.once('message', async () => {
  const issued = await Promise.all(
    Array.from({ length: 4 }, async () => {
      const entries = [];
      while (entries.length < count / 4)
        entries.push((await issuer.issue({ json: {} })).claims.status.status_list);
      return entries;
    }),
  );
  process.send(issued.flat(), () => process.exit());
});
await store.ready();
process.send('ready');
