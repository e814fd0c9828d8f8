import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Database } from './log-workload.ts';
import { cpuTime, spreadOf } from './measure.ts';

const BIN = fileURLToPath(new URL('dist/bin.js', import.meta.resolve('@pctkit/cli/package.json')));
const FLOOR_RECORDS = 5000;
const FLOOR_ROUNDS = 9;
/** Linux hands a parent's peak on to its child through getrusage, so there the process's own is read. */
const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from 'node:fs';
  process.on('exit', () => {
    const own = existsSync('/proc/self/status') && /VmHWM:\\s+(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
    console.error(JSON.stringify({ ...process.resourceUsage(), ...(own && { maxRSS: Number(own[1]) }) }));
  });`)}`;

/** The CPU microseconds of `JSON.parse` and one SHA-256, for a record whose text is in memory already. */
export async function floorOf(database: Database): Promise<number> {
  const store = database.open();
  const texts: string[] = [];
  for await (const record of store.records()) if (texts.push(JSON.stringify(record)) === FLOOR_RECORDS) break;
  await store.close();
  const costs: number[] = [];
  while (costs.length < FLOOR_ROUNDS) {
    const cost = await cpuTime(() => {
      for (const text of texts) assert(JSON.parse(text) && hash('sha256', text, 'hex'));
    });
    costs.push(cost / texts.length);
  }
  return spreadOf(costs).median;
}

export const VERIFY_HEADINGS = ['Seconds', 'CPU µs each', 'Floor µs', 'Times the floor', 'Peak MB'];

/** Runs `pctkit audit verify`. Its start and its SQLite thread are counted, and a PostgreSQL server is not. */
export async function verifyCost(flags: string[], count: number, floor: number): Promise<string[]> {
  const startedAt = performance.now();
  const argv = ['--import', REPORT_USAGE, BIN, 'audit', 'verify', ...flags, '--json'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, argv);
  const seconds = (performance.now() - startedAt) / 1000;
  const { ok, records, size } = JSON.parse(stdout);
  assert(ok && (records ?? size) === count, 'every record was verified');
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
  const each = (userCPUTime + systemCPUTime) / count;
  return [seconds, each, floor, each / floor, (maxRSS * 1024) / 1e6].map((value) => value.toFixed(1));
}
