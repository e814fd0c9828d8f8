import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { generateKey } from '@pctkit/core';
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linesOf } from '../src/files/lines.ts';
import { ISSUER, recordsIn, registry, SAVED_AS, USE, VISIT, writeLog } from './clinic.ts';
import { pctkit, scratchFolder, spawnPctkit } from './run.ts';

const file = scratchFolder();
const fresh = (extension, content) => file(`${crypto.randomUUID()}${extension}`, content);
const FORMULAS = ['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t=1', 'a;=1', 'a\r\n=1', '"=1,"', '＝1'];
const LOG = file('audit.db');
const { parent, child } = await writeLog(LOG, async ({ issuer, verifier, time }) => {
  const { token, claims } = await issuer.issue({ json: VISIT });
  await verifier.verify({ token, json: VISIT, ...USE, requestId: 'job-1', requestor: 'Zoë' });
  const derived = await issuer.derive(claims, { json: 1, transformation: 'aggregation' });
  await verifier.verify({ token: derived.token, json: 1, ...USE, purpose: 'marketing_general' });
  time.now += 86_400_000;
  for (const requestor of FORMULAS) await verifier.verify({ token: null, ...USE, requestor });
  return { parent: claims.pct_id, child: derived.claims.pct_id };
});
const RECORDS = await recordsIn(LOG);
const SIGN = ['--format', 'checkpoint', '--issuer', ISSUER, '--key', file('keys.json', registry.save())];
const TRUST = ['--issuer', ISSUER, '--jwks', file('jwks.json', registry.jwks())];
const CONFIG = ['--config', file('config.json', { issuers: { [ISSUER]: { jwks: 'jwks.json' } } })];

const exported = (...more) => pctkit(['audit', 'export', '--store', LOG, ...more]);
const verify = (...more) => pctkit(['audit', 'verify', ...more]);
const LINES = (await exported()).stdout.trimEnd().split('\n');
const jsonl = (lines) => fresh('.jsonl', `${lines.join('\n')}\n`);
const CHECKPOINT = ['--checkpoint', file('checkpoint.jws', (await exported(...SIGN)).stdout), ...TRUST];

function tampered(sql) {
  const path = fresh('.db');
  copyFileSync(LOG, path);
  using database = new DatabaseSync(path);
  database.exec(sql);
  return path;
}
const EDIT = "UPDATE pctkit_records_v2 SET requestor_id = 'another' WHERE sequence = 4";
const CUT = 'DELETE FROM pctkit_records_v2 WHERE sequence > 3';

describe('audit verify', () => {
  test('passes a whole log, says what it cannot show, and changes nothing', async () => {
    const before = readFileSync(LOG);
    const { code, stdout } = await verify('--store', LOG);
    expect(code).toBe(0);
    expect(stdout).toContain('14 records in 1 chain');
    expect(stdout).toContain('No signed checkpoint');
    expect(readFileSync(LOG).equals(before)).toBe(true);
  });

  test('names the record that was edited in a store', async () => {
    const result = await verify('--store', tampered(EDIT), '--json');
    expect(result.code).toBe(1);
    expect(result.json()).toMatchObject({
      ok: false,
      faults: [{ kind: 'edited', audit_id: RECORDS[3].audit_id }],
    });
  });

  test.each([
    ['edited', LINES.with(1, LINES[1].replace('"ALLOW"', '"BLOCK"'))],
    ['removed', LINES.toSpliced(1, 1)],
    ['swapped', LINES.with(1, LINES[2]).with(2, LINES[1])],
    ['cut short', LINES.with(1, LINES[1].slice(0, 50))],
    ['given a second decision', LINES.with(1, LINES[1].replace('{', '{"decision":"BLOCK",'))],
  ])('names the line of an export that was %s', async (_name, lines) => {
    expect(await verify(jsonl(lines))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Line 2: '),
    });
  });

  test.each(Object.entries(SAVED_AS))('takes an export saved as %s', async (_name, save) => {
    const result = await verify(fresh('.jsonl', save(`${LINES.join('\n')}\n`)), '--json');
    expect(result.json()).toMatchObject({ ok: true, records: 14 });
  });

  test('takes an export on standard input, or as --store', async () => {
    expect((await pctkit(['audit', 'verify', '-'], { stdin: LINES.join('\n') })).code).toBe(0);
    expect((await verify('--store', jsonl(LINES))).code).toBe(0);
  });

  test('finds the same lines wherever the chunks are cut', async () => {
    const lines = ['{"a":"Zoë 🙂"}', '', '{}'];
    const saved = fc.constantFrom(...Object.values(SAVED_AS));
    const property = fc.asyncProperty(saved, fc.integer({ min: 1, max: 9 }), async (save, size) => {
      const bytes = Buffer.from(save(lines.join('\n')));
      const chunks = Array.from({ length: bytes.length }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      expect(await Array.fromAsync(linesOf(chunks, 'test'))).toEqual(lines);
    });
    await fc.assert(property, { seed: 1 });
  });

  test('finds a cut tail only with a checkpoint', async () => {
    expect((await verify('--store', LOG, ...CHECKPOINT)).stdout).toContain('covers every record');
    for (const cut of [tampered(CUT), jsonl(LINES.slice(0, 3))]) {
      expect((await verify(cut)).code).toBe(0);
      const result = await verify(cut, ...CHECKPOINT, '--json');
      expect([result.code, result.json().faults[0].kind]).toEqual([1, 'tail_cut']);
    }
    expect((await verify(fresh('.jsonl', ''), ...CHECKPOINT)).code).toBe(1);
  });

  test('says how many records came after the checkpoint', async () => {
    const early = await exported(...SIGN, '--store', tampered(CUT));
    const { stdout } = await verify(LOG, '--checkpoint', fresh('.jws', early.stdout), ...TRUST);
    expect(stdout).toContain('covers 3 records, and not the 11 added since');
  });

  test('refuses a checkpoint that another key signed', async () => {
    const key = fresh('.jwk', await generateKey({ kid: registry.list()[0].kid }));
    const forged = fresh('.jws', (await exported(...SIGN, '--key', key)).stdout);
    const result = await verify(LOG, '--checkpoint', forged, ...TRUST, '--json');
    expect(result.code).toBe(1);
    expect(result.json()).toMatchObject({ ok: false, checkpoint_refusal: { code: 'signature_invalid' } });
  });

  test.each([
    [[fresh('.jsonl', '')], 'is empty'],
    [[fresh('.csv', 'time,decision\n')], 'nor a JSONL export'],
    [[LOG, '--store', LOG], 'not both'],
    [[LOG, ...TRUST], 'Add --checkpoint'],
    [[LOG, ...CONFIG], 'Add --checkpoint'],
    [[LOG, ...CHECKPOINT.slice(0, 2)], 'whom to trust'],
    [[LOG, '--checkpoint', file('jwks.json'), ...TRUST], 'jwks.json: '],
    [[tampered('DROP TABLE pctkit_records_v2')], 'pctkit_records'],
  ])('wrong usage is no verdict: %#', async (more, message) => {
    expect(await verify(...more)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

test.each(['verify', 'export'])('audit %s makes no log of a mistyped path', async (name) => {
  const path = file('adit.db');
  const result = await pctkit(['audit', name, '--store', path]);
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('Check the path') });
  expect(existsSync(path)).toBe(false);
});

describe('audit export', () => {
  test('jsonl holds every record as it is', () => {
    expect(LINES.map((line) => JSON.parse(line))).toEqual(RECORDS);
  });

  test.each([
    [['--decision', 'ALLOW'], [2]],
    [['--request-id', 'job-1'], [2]],
    [
      ['--pct-id', child],
      [3, 4],
    ],
    [
      ['--to', '2026-03-02'],
      [1, 2, 3, 4],
    ],
    [['--from', '2026-03-02T10:00:00+01:00', '--to', '2026-03-02', '--decision', 'BLOCK'], [4]],
    [['--from', '2026-03-04'], []],
    [
      ['--lineage', child],
      [1, 2, 3, 4],
    ],
    [['--lineage', parent, '--decision', 'BLOCK'], [4]],
  ])('filters: %#', async (filter, sequences) => {
    const { stdout, stderr } = await exported(...filter);
    expect(stdout).toBe(sequences.map((sequence) => `${LINES[sequence - 1]}\n`).join(''));
    expect(stderr).toContain('has gaps');
  });

  test('csv has a row for each record, and no cell that is a formula', async () => {
    const { stdout } = await exported('--format', 'csv');
    const rows = parse(stdout, { bom: true, columns: true });
    expect(rows.map((row) => row.record_hash)).toEqual(RECORDS.map((record) => record.record_hash));
    expect(rows[1]).toMatchObject({ time: '2026-03-02T09:00:00Z', requestor_id: 'Zoë', enforced: 'true' });
    expect(rows[3].reasons).toContain('"marketing_general"');
    expect(rows[4].requestor_id).toBe("'=1+1");
    const pieces = rows.flatMap((row) => row.requestor_id.split(/[;\t\r\n]/));
    expect(pieces.filter((piece) => /^[\s"]*[=+\-@＝]/.test(piece))).toEqual([]);
  });

  test('leaves out a damaged row, says so, and exits with 1', async () => {
    const store = tampered("UPDATE pctkit_records_v2 SET details = '{' WHERE sequence = 2");
    const { code, stdout, stderr } = await exported('--store', store);
    expect([code, stdout.trimEnd().split('\n')]).toEqual([1, LINES.toSpliced(1, 1)]);
    expect(stderr).toContain('Record 2 of chain');
  });

  test('signs no checkpoint for a log that is broken, or that departs from the last one', async () => {
    expect(await exported(...SIGN, '--store', tampered(EDIT))).toMatchObject({ code: 1, stdout: '' });
    const last = CHECKPOINT.slice(0, 2);
    expect(await exported(...SIGN, ...last, '--store', tampered(CUT))).toMatchObject({ code: 1, stdout: '' });
    expect((await exported(...SIGN, ...last)).code).toBe(0);
  });

  test('checks the last checkpoint against a config, which may name the new signer', async () => {
    const next = [...SIGN, ...CHECKPOINT.slice(0, 2), '--key', fresh('.jwk', await generateKey())];
    expect(await exported(...next)).toMatchObject({ code: 1, stdout: '' });
    expect(await exported(...next, ...CONFIG)).toMatchObject({ code: 0, stderr: '' });
  });

  test.each([
    [['--from', '2026-02-30'], 'Write a date'],
    [['--from', '03/02/2026'], 'Write a date'],
    [['--from', '2026-03-02T09:00'], 'with its zone'],
    [['--from', '2026-03-03', '--to', '2026-03-02'], 'later than'],
    [['--format', 'checkpoint'], '--issuer and --key'],
    [[...SIGN, '--decision', 'ALLOW'], 'whole log'],
    [CHECKPOINT, '--format html or checkpoint'],
    [CONFIG, 'go with --checkpoint'],
  ])('wrong usage: %#', async (more, message) => {
    expect(await exported(...more)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test('a closed pipe ends a command quietly, and keeps its verdict', async () => {
    const runs = [
      spawnPctkit(['audit', 'export', '--store', LOG]),
      spawnPctkit(['audit', 'verify', tampered(EDIT)]),
    ];
    for (const { child } of runs) child.stdout.destroy();
    expect(await Promise.all(runs)).toMatchObject([
      { code: 0, stderr: '' },
      { code: 1, stderr: '' },
    ]);
  });
});
