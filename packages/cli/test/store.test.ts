import { copyFileSync, existsSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { pctkit, scratchFolder } from './run.ts';

const file = scratchFolder();

function logOfRelease() {
  const path = file(`${crypto.randomUUID()}.db`);
  copyFileSync(new URL('../../../test/formats/v1/audit/sqlite.db', import.meta.url), path);
  return path;
}

const migrate = (path, ...more) => pctkit(['store', 'migrate', '--store', path, ...more]);

test('migrates a log of schema 1, which then exports the same bytes, and has nothing to do a second time', async () => {
  const path = logOfRelease();
  const exported = async () => (await pctkit(['audit', 'export', '--store', path])).stdout;
  const before = await exported();
  expect(await migrate(path)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/now has schema 2. 5 records/),
  });
  expect(await exported()).toBe(before);
  expect((await migrate(path, '--json')).json()).toEqual({
    from: 2,
    to: 2,
    moved: 0,
    kept: 0,
    damaged: 0,
    done: true,
  });
});

test('leaves a damaged row for verification to find, and exits with 1', async () => {
  const path = logOfRelease();
  {
    using database = new DatabaseSync(path);
    database.exec("UPDATE pctkit_records SET decision = 'ALLOW' WHERE decision = 'BLOCK'");
  }
  expect(await migrate(path)).toMatchObject({ code: 1, stdout: expect.stringContaining('1 damaged row') });
  expect((await pctkit(['audit', 'verify', path])).code).toBe(1);
});

test('makes no store at a mistyped path', async () => {
  expect(await migrate(file('typo.db'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no audit log'),
  });
  expect(existsSync(file('typo.db'))).toBe(false);
});
