import { copyFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { createTestKit } from '@pctkit/core/testing';
import { sqliteStore } from '@pctkit/sql';
import { describe, expect, it } from 'vitest';
import { withRecordsBar } from '../src/terminal/progress.ts';
import { collector, pctkit, scratchFolder, spawnPctkit } from './run.ts';

const file = scratchFolder();
const audit = (...argv) => pctkit(['audit', ...argv]);
const said = (code, text) => ({ code, stdout: '', stderr: expect.stringContaining(text) });

async function decide(path) {
  const store = sqliteStore(path);
  const { verifier } = await createTestKit({ store });
  const { auditId } = await verifier.verify({
    token: 'x',
    data: 'x',
    action: 'process',
    purpose: 'research',
  });
  await store.close();
  return auditId;
}

async function newLog(name) {
  const [path, key] = [file(`${name}.db`), file(`${name}.key`)];
  const logKey = (await audit('keygen', key, '--origin', 'clinic.example/audit')).stdout.trim();
  return {
    path,
    key,
    logKey,
    auditId: await decide(path),
    seal: (...more) => audit('seal', '--store', path, '--key', key, ...more),
    verify: (...more) => audit('verify', '--store', path, '--log-key', logKey, ...more),
  };
}

const log = await newLog('first');
await decide(log.path);
const checkpoint = (await log.seal()).stdout;
const proof = (await audit('prove', log.auditId, '--store', log.path)).stdout;
const check = (text, logKey = log.logKey) =>
  audit('check', file('one.tlog-proof', text), '--log-key', logKey);
const [, extra] = /^extra (.*)$/m.exec(proof);
const withRecord = (json) => proof.replace(extra, Buffer.from(json).toString('base64'));
const json = Buffer.from(extra, 'base64').toString();

it('makes a private key once, seals, proves, checks and verifies', async () => {
  if (process.platform !== 'win32') expect(statSync(log.key).mode & 0o777).toBe(0o600);
  expect(await audit('keygen', log.key, '--origin', 'x')).toMatchObject(said(2, 'never overwritten'));
  expect(checkpoint).toMatch(/^clinic\.example\/audit\n2\n\S{44}\n\n— clinic\.example\/audit \S+\n$/);
  expect(proof.endsWith(`\n\n${checkpoint}`)).toBe(true);
  expect((await check(proof)).json()).toMatchObject({ audit_id: log.auditId, decision: 'BLOCK' });
  expect(await log.verify('--since', file('kept', checkpoint))).toMatchObject({
    code: 0,
    stdout: 'The log verifies: 2 sealed records.\nIt extends the kept checkpoint.\n',
  });
});

it('notices a restore from backup by itself, and shows the gap once it is acknowledged', async () => {
  const { path, seal, verify } = await newLog('restored');
  await seal();
  copyFileSync(path, file('backup.db'));
  await decide(path);
  const lost = file('lost', (await seal()).stdout);
  copyFileSync(file('backup.db'), path);

  expect(await seal()).toMatchObject(said(1, '--acknowledge'));
  expect(await seal('--acknowledge', 'The disk failed')).toMatchObject({ code: 0 });
  expect(await seal()).toMatchObject({ code: 0 });
  expect(await verify()).toMatchObject({ code: 0, stdout: expect.stringContaining(': The disk failed') });
  expect(await verify('--since', lost)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('not extend'),
  });
}, 60_000);

it.each([
  ['a byte-order mark and Windows line ends', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['spaces at the ends of lines', (text) => text.replaceAll('\n', '  \n')],
  ['no last line end', (text) => text.trimEnd()],
])('reads files saved with %s', async (_, save) => {
  expect(await check(save(proof), file('saved.vkey', save(`${log.logKey}\n`)))).toMatchObject({ code: 0 });
  expect(await log.verify('--since', file('saved', save(checkpoint)))).toMatchObject({ code: 0 });
  const key = file('saved.key', save(readFileSync(log.key, 'utf8')));
  expect(await audit('seal', '--store', log.path, '--key', key)).toMatchObject({ stdout: checkpoint });
});

describe('refuses', () => {
  it.each([
    [1, 'was edited', withRecord(json.replace('BLOCK', 'ALLOW'))],
    [1, 'at index 1', proof.replace('index 0', 'index 1')],
    [1, 'forged', proof.replace('\n2\n', '\n3\n')],
    [2, 'no audit record', withRecord(json.replace('{', '{"decision":"ALLOW",'))],
    [2, 'is cut', proof.slice(0, 200)],
    [2, '"index"', proof.replace('index 0', 'index 00')],
    [2, 'change of encoding', proof.replace('—', 'â€”')],
    [2, 'Upgrade pctkit', proof.replace('@v1', '@v2')],
    [2, 'does not begin with', checkpoint],
  ])('a proof with status %i and the words %j', async (code, words, text) => {
    expect(await check(text)).toMatchObject(said(code, words));
  });

  it('the secret in the wrong place, and never shows it', async () => {
    const secret = readFileSync(log.key, 'utf8').trim();
    for (const outcome of [await check(proof, secret), await audit('seal', '--key', secret)]) {
      expect(outcome.code).toBe(2);
      expect(outcome.stderr).not.toContain(secret.slice(-20));
    }
  });

  it('flags that would check less than they seem to, and a store that is not there', async () => {
    expect(await audit('verify', '--store', log.path, '--since', 'x')).toMatchObject(
      said(2, 'Add --log-key'),
    );
    expect(await log.verify('--checkpoint', 'x')).toMatchObject(said(2, 'use --since'));
    expect(await audit('verify', file('x.jsonl', '{}'), '--log-key', log.logKey)).toMatchObject(
      said(2, 'the store'),
    );
    expect(await audit('seal', '--store', file('typo.db'), '--key', log.key)).toMatchObject({ code: 2 });
    expect(existsSync(file('typo.db'))).toBe(false);
  });

  it('huge input in a 256 MB heap', async () => {
    const inputs = {
      'larger than any': Buffer.alloc(20e6, 'a'),
      'over 64 hashes': proof.replace('index 0\n', `index 0\n${'a\n'.repeat(1e6)}`),
      'was edited': withRecord(json.replace('{', `{"a":[${'{},'.repeat(5e5)}{}],`)),
    };
    for (const [words, content] of Object.entries(inputs)) {
      const env = { NODE_OPTIONS: '--max-old-space-size=256' };
      const argv = ['audit', 'check', file('huge', content), '--log-key', log.logKey];
      expect((await spawnPctkit(argv, { env })).stderr).toContain(words);
    }
    expect(await log.verify('--since', file('long', 'a\n'.repeat(1e6)))).toMatchObject(
      said(2, 'over 128 KiB'),
    );
  }, 120_000);
});

it('counts records on a terminal, and wipes the bar', async () => {
  const terminal = Object.assign(collector(), { isTTY: true });
  await withRecordsBar(terminal, async (onProgress) => {
    onProgress({ done: 1000, total: 4000 });
    while (terminal.text === '') onProgress({ done: 2000, total: 4000 });
  });
  expect(terminal.text).toMatch(/50% +2,000 of 4,000\r.\[K$/);
});
