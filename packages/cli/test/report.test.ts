import { copyFileSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { createAuditor } from '@pctkit/core/guard';
import { beforeAll, describe, expect, test } from 'vitest';
import { Cli } from '../src/command/cli.ts';
import { WRITERS } from '../src/commands/audit/writers.ts';
import { timelineOf } from '../src/report/timeline.ts';
import { inChromium, lacksBrowser } from './browser.ts';
import { recordsIn, USE, VISIT, writeLog } from './clinic.ts';
import { collector, pctkit, scratchFolder, spawnPctkit } from './run.ts';

const file = scratchFolder();
const ATTACK = `</script><!--<script>document.title='run'</script><img src=x onerror="document.title='run'">"'&amp;`;
const LOG = file('audit.db');

const { parent } = await writeLog(LOG, async ({ issuer, verifier, store, time }) => {
  const auditor = createAuditor({ store, clock: () => time.now });
  const decided = (facts) =>
    auditor.record({ scheme: 'pct', record_type: 'verification', decision: 'BLOCK', ...facts });
  const { token, claims } = await issuer.issue({ json: VISIT });
  await Promise.all(Array.from({ length: 60 }, () => verifier.verify({ token, json: VISIT, ...USE })));
  await verifier.verify({ token, json: VISIT, ...USE, purpose: 'marketing_general', requestId: 'job-9' });
  const summary = await issuer.derive(claims, { json: 1, transformation: 'aggregation' });
  await issuer.derive(summary.claims, { json: 2, transformation: ATTACK, claims: { subject_id: ATTACK } });
  time.now += 3 * 86_400_000;
  await decided({
    code: 'purpose_not_allowed',
    requested_purpose: 'model_training',
    details: { mode: 'report' },
  });
  await decided({ scheme: 'drs', code: 'POLICY_VIOLATION', details: { receipt_hashes: ['sha256:ab'] } });
  await decided({ scheme: 'drs', code: 'CHAIN_BREAK', details: { mode: 'offline' } });
  await decided({ scheme: 'pcap', decision: 'ALLOW', details: { grant_ref: 'grant-7' } });
  const checks_performed = [{ check_name: ATTACK, result: 'fail', reason: ATTACK }];
  await decided({
    code: ATTACK,
    requested_purpose: ATTACK,
    requestor_id: 'a\u202eb',
    checks_performed,
    details: { [ATTACK]: ATTACK },
  });
  return { parent: claims.pct_id };
});

const REPORT = ['audit', 'export', '--format', 'html', '--store'];

test('past 50,000 records it asks for a filter, and writes nothing', async () => {
  const [record] = await recordsIn(LOG);
  const cli = new Cli({ stdout: collector(), stderr: collector() }, false);
  const store = { records: () => Array(50_001).fill(record) };
  await expect(WRITERS.html({ cli, store, options: {}, earlier: {} })).rejects.toThrow(/50,000.*--from/);
  expect(cli.host.stdout.text).toBe('');
});

test.each([0, 61, 62, 86_400 * 61, 86_400 * 9000])(
  'the chart counts each decision once over %i seconds',
  (span) => {
    const times = [0, 0.3, 0.5, 1].map((share) => 1_772_442_007 + Math.floor(share * span));
    const { periods, step } = timelineOf(
      times.map((decision_timestamp) => ({ decision: 'ALLOW', decision_timestamp })),
    );
    expect(periods.length).toBeLessThan(70);
    for (const { start, counts } of periods) {
      expect(counts.allowed).toBe(times.filter((time) => time >= start && time < start + step).length);
    }
    expect(periods.reduce((sum, { counts }) => sum + counts.allowed, 0)).toBe(4);
  },
);

describe.skipIf(lacksBrowser)('in Chromium', () => {
  const open = inChromium();
  let whole: Awaited<ReturnType<typeof pctkit>>;
  beforeAll(async () => {
    // The built command, since the page's script is the source text that the bundler left.
    whole = await spawnPctkit([...REPORT, LOG]);
  });

  test('shows the verdict, totals, chart, reasons and lineage', async () => {
    const page = await open(whole);
    expect(whole.code).toBe(0);
    expect(await page.innerText('#verdict')).toMatch(/The log verifies: 69 records.*No signed checkpoint/s);
    expect(await page.texts('.totals b')).toEqual(['61', '0', '3', '1', '1']);
    expect(await page.texts('#chart title')).toEqual([
      'From 2026-03-02 06:00:00 UTC. Allowed: 60, Blocked: 1',
      'From 2026-03-05 06:00:00 UTC. Allowed: 1, Blocked: 2, Not enforced: 1',
    ]);
    expect((await page.locator('#chart rect.allowed').first().boundingBox()).height).toBeGreaterThan(100);
    expect((await page.texts('.reasons li'))[0]).toMatch(/Purpose not allowed PCT\s+2\s+1 not enforced/);
    expect(await page.texts('.lineage > ul > li > ul > li > b')).toEqual(['Aggregation']);
    await page.click(`.lineage [data-search="${parent}"]`);
    expect(await page.innerText('#count')).toMatch(/^63 of 69 match/);
  });

  test('has every record, and filters them', async () => {
    const page = await open(whole);
    const shownAfter = async (step) => {
      await page.click('#clear');
      await step();
      return page.texts('.record');
    };
    expect(await shownAfter(() => page.click('#more'))).toHaveLength(69);
    expect(await shownAfter(() => page.fill('#search', 'JOB-9 visit:17'))).toEqual([
      expect.stringMatching(/Blocked.*marketing_general.*Purpose not allowed/),
    ]);
    expect(await shownAfter(() => page.selectOption('#purpose', { label: 'model_training' }))).toEqual([
      expect.stringMatching(/Not enforced.*report mode.*went ahead/),
    ]);
    expect(await shownAfter(() => page.selectOption('#outcome', { label: 'Derived' }))).toHaveLength(2);
    expect(await shownAfter(() => page.fill('#search', 'chain_break'))).toEqual([
      expect.stringMatching(/Failed offline.*Not enforced: a check of saved evidence/),
    ]);
    expect(await shownAfter(() => page.fill('#from', '2026-03-05'))).toHaveLength(5);
    for (const [label, fact] of [
      ['DRS', /Receipt hashes\s+\["sha256:ab"\]/],
      ['PCAP', /Grant ref\s+grant-7/],
    ]) {
      await shownAfter(() => page.selectOption('#scheme', { label }));
      await page.locator('.record button').last().press('Enter');
      expect(await page.innerText('.detail')).toMatch(fact);
    }
  });

  test('keeps text as text, even with its content policy switched off', async () => {
    const page = await open(whole, { bypassCSP: true });
    await page.locator('.record').first().click();
    expect(await page.title()).toMatch(/^Audit report/);
    expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
    for (const place of ['.record', '.detail', '#reasons', '#lineage', '#purpose']) {
      expect((await page.texts(place))[0]).toContain(ATTACK);
    }
    expect((await page.texts('.record'))[0]).toContain('a\\u202eb');
  });

  test('says that a log is broken, also where the filter hides the record', async () => {
    copyFileSync(LOG, file('edited.db'));
    using database = new DatabaseSync(file('edited.db'));
    database.exec(
      `INSERT INTO pctkit_records_v1 SELECT * FROM pctkit_records WHERE sequence IN (2, 62);
      DELETE FROM pctkit_records_v2 WHERE sequence IN (2, 62);
      UPDATE pctkit_records_v1 SET record = json_set(record, '$.checks_performed', 7)`,
    );
    const result = await pctkit([...REPORT, file('edited.db'), '--decision', 'BLOCK']);
    const page = await open(result, { viewport: { width: 380, height: 800 } });
    expect(result.code).toBe(1);
    expect(await page.innerText('#verdict')).toMatch(/does not verify.*Record 2 /s);
    expect(await page.innerText('header')).toContain('only the records with the decision BLOCK');
    expect(await page.texts('.record')).toHaveLength(5);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
  });

  test('stands with no records', async () => {
    const page = await open(await pctkit([...REPORT, LOG, '--from', '2030-01-01']));
    expect(await page.innerText('main')).toMatch(
      /no decisions.*No record in this report is a block.*0 in all/s,
    );
  });
});
