import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { archiveLog } from '@pctkit/core/audit';
import { expect, it, onTestFinished } from 'vitest';
import { bundleWorker, startWorker } from '../runtimes/workerd.ts';
import { sqliteDatabases } from '../stores/databases.ts';
import { entry, temporaryFolder } from '../stores/fixtures.ts';
import { schema1Of, startReleaseServer } from '../stores/release.ts';
import { archivedLog, before, claiming, kindsIn, OLD, shelf, YOUNG } from './archives.ts';
import { key, logKey, seal, write } from './fixtures.ts';

const BIN = fileURLToPath(new URL('dist/bin.js', import.meta.resolve('@pctkit/cli/package.json')));
const SLOW = { timeout: 120_000 };

const run = (program, args) =>
  new Promise((resolve) =>
    execFile(program, args, (error, stdout, stderr) =>
      resolve({ code: error?.signal ?? error?.code ?? 0, stdout, stderr }),
    ),
  );
const audit = (...args) => run(process.execPath, [BIN, 'audit', ...args]);
const saying = (code, text, stream = 'stdout') => ({ code, [stream]: expect.stringMatching(text) });

it('verifies, proves and reports an archived log', SLOW, async () => {
  const { path, store, folder, written, paths } = await archivedLog(sqliteDatabases());
  await seal(store, { acknowledge: 'A <drill>' });
  const on = (...args) => audit(...args, '--store', path);
  expect(await on('verify')).toMatchObject(
    saying(0, /8 records .* 20 more in archives.*1 acknowledged gap/s),
  );
  expect(await on('prove', written[0].audit_id)).toMatchObject(saying(2, /--archive/, 'stderr'));
  expect(await on('prove', written[0].audit_id, '--archive', folder)).toMatchObject(saying(0, /index 0/));
  expect(await on('export', '--format', 'html', '--log-key', logKey)).toMatchObject(
    saying(0, /28 records under the last signed.*20 records, up to 2020.*2 files.*Acknowledged.*drill/s),
  );
  rmSync(paths()[0]);
  expect(await on('verify', '--log-key', logKey, '--archive', folder)).toMatchObject(
    saying(1, /\.gz, .* is missing/),
  );
});

it('signs what it archives, and says where that was not done', SLOW, async () => {
  const { path, open } = await sqliteDatabases().create();
  const store = open();
  const keyFile = join(temporaryFolder(), 'log.key');
  writeFileSync(keyFile, key);
  const archive = ['archive', '--store', path, '--before', `${before}`, '--to', shelf().folder];
  const verify = ['verify', '--store', path, '--log-key', logKey];
  await write(store, 2, OLD);
  await seal(store);
  await audit(...archive, '--key', keyFile);
  expect(await audit(...verify, '--signed-archives')).toMatchObject(saying(0, /2 of them in archives/));

  const unsigned = await archivedLog(sqliteDatabases());
  const other = verify.with(2, unsigned.path);
  expect(await audit(...other)).toMatchObject(saying(0, /did not sign the archiving of 2 files/));
  expect(await audit(...other, '--signed-archives')).toMatchObject(saying(1, /is not signed/));
});

it("stops a feed whose last record is not the log's", SLOW, async () => {
  const { path, written } = await archivedLog(sqliteDatabases());
  const feed = (n) =>
    audit('export', '--store', path, '--after', '23', '--after-hash', written[n].record_hash);
  expect(await feed(23)).toMatchObject(saying(0, /^\{"index":24,/));
  expect(await feed(22)).toMatchObject({ stdout: '', ...saying(1, /another record at index 23/, 'stderr') });
});

it('refuses a file that its record vouches for, and that would fill a 256 MB heap', SLOW, async () => {
  const { path, store, folder, archive } = await archivedLog(sqliteDatabases());
  const text = `{"a":[${'{},'.repeat(8e6)}{}]}\n`;
  const sha256 = createHash('sha256').update(text).digest('hex');
  const name = `pctkit-000000000020-000000000020-${sha256.slice(0, 16)}.jsonl.gz`;
  await archive.put(name, gzipSync(text, { level: 1 }));
  const details = { sha256, name, bytes: text.length };
  await archiveLog(claiming(store, details), { before: 2e9, to: shelf().archive, limit: 1 });
  const args = ['audit', 'verify', '--store', path, '--log-key', logKey, '--archive', folder];
  expect(await run(process.execPath, ['--max-old-space-size=256', BIN, ...args])).toMatchObject(
    saying(1, /longer than any record/),
  );
});

it.skipIf(process.platform === 'win32')(
  'loses nothing when a file cannot be written whole',
  SLOW,
  async () => {
    const database = await sqliteDatabases().create();
    const store = database.open();
    await write(store, 2000, OLD);
    await seal(store);
    const { folder, archive, paths, records } = shelf();
    const args = [BIN, 'audit', 'archive', '--store', database.path, '--before', `${before}`, '--to', folder];
    const cramped = await run('sh', ['-c', 'ulimit -f 128; exec "$@"', 'sh', process.execPath, ...args]);
    expect(cramped).toMatchObject(saying(2, /could not be written .*still in the store/, 'stderr'));
    expect(paths()).toEqual([]);
    expect(await run(process.execPath, args)).toMatchObject(saying(0, /Archived 2,000 records/));
    expect(records()).toHaveLength(2000);
    expect(await kindsIn(store, { archive })).toEqual([[], []]);
  },
);

it('gives a follower each sealed record once, across its restart', SLOW, async () => {
  const { path, store, folder } = await archivedLog(sqliteDatabases());
  expect(await audit('export', '--store', path, '--after', '3')).toMatchObject(
    saying(2, /index 4 .*--archive/, 'stderr'),
  );
  const indexes = [];
  for (const until of [26, 29]) {
    const after = `${indexes.at(-1) ?? -1}`;
    const args = ['audit', 'export', '--store', path, '--after', after, '--follow', '--archive', folder];
    const child = spawn(process.execPath, [BIN, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
    onTestFinished(() => void child.kill('SIGKILL'));
    const exit = once(child, 'exit');
    for await (const line of createInterface(child.stdout)) {
      indexes.push(JSON.parse(line).index);
      if (indexes.at(-1) === 24) await seal(store);
      if (indexes.at(-1) === until) child.kill('SIGKILL');
    }
    await exit;
    await write(store, 3);
    await seal(store);
  }
  expect(indexes).toEqual([...Array(30).keys()]);
});

it('reads an export of D1 in either schema, whose Worker archives to R2', SLOW, async () => {
  const script = await bundleWorker(join(import.meta.dirname, 'archive-worker.ts'));
  const worker = startWorker(script, { d1Databases: ['DB'], r2Buckets: ['BUCKET'] });
  onTestFinished(() => worker.dispose());
  const ask = async (job) =>
    (await fetch(await worker.ready, { method: 'POST', body: JSON.stringify(job) })).json();
  const file = join(temporaryFolder(), 'audit.sql');
  const given = (text, ...args) => {
    writeFileSync(file, text);
    return audit(...args, '--store', file);
  };
  const odd = { requestor_id: "o'neil\r\n\\n é');", details: { text: "a\n'b\0" } };

  const sql = [...schema1Of('d1')];
  const server = await startReleaseServer(async (text) =>
    text.startsWith('INSERT') ? sql.push(text) : [{ version: 1 }],
  );
  await server.append(entry(OLD), entry({ ...OLD, ...odd }));
  expect(await given((await ask({ sql })).dump, 'verify')).toMatchObject(saying(0, /verifies: 2 records/));

  const { report, dump } = await ask({
    entries: [entry(OLD), entry({ ...YOUNG, requestor_id: "o'neil\r\né" })],
    key,
    logKey,
    before,
  });
  expect(report).toMatchObject({ faults: [], size: 4, archived: 0 });
  const check = ['verify', '--log-key', logKey];
  expect(await given(`\ufeff${dump.replaceAll('\n', '\r\n')}`, ...check)).toMatchObject(
    saying(0, /4 sealed records, 3 of them/),
  );
  expect(await given(dump.replace('neil', 'niel'), ...check)).toMatchObject(saying(1, /edited/));
  expect(await given(dump.slice(0, dump.indexOf('CREATE INDEX')), ...check)).toMatchObject(
    saying(2, /is cut/, 'stderr'),
  );
  expect(await given(dump, 'archive', '--before', '2020-01-01', '--to', temporaryFolder())).toMatchObject(
    saying(2, /only be read/, 'stderr'),
  );
});
