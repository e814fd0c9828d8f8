import { createInterface } from 'node:readline';
import { withdraw } from '@pctkit/core';
import { postgresStore } from '@pctkit/sql';
import pg from 'pg';

// Withdraws what each line of its input names, and prints the result. After `flags` flags, it says so and stalls.
const { url, flags = Infinity } = JSON.parse(process.argv[2]);
const real = postgresStore(new pg.Pool({ connectionString: url }), { timeoutMs: 60_000 });
let left = flags;

function flag(key) {
  if (left-- > 0) return real.flag(key);
  if (left === -1) console.log('"stalled"');
  return new Promise(() => {});
}

await real.ready();
console.log('"ready"');
for await (const line of createInterface(process.stdin))
  console.log(JSON.stringify(await withdraw({ store: { ...real, flag }, ...JSON.parse(line) })));
process.exit();
