import { readFileSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { decodeUnverified } from '@pctkit/core';
import { expect, onTestFinished, test } from 'vitest';
import { standIn } from '../../examples/assistant/models.ts';
import { listen } from '../../examples/listen.ts';
import { temporaryFolder } from '../stores/fixtures.ts';
import { runNode } from './process.ts';

const run = (env = {}) =>
  runNode(['assistant/main.ts'], { TMPDIR: temporaryFolder(), MODEL_URL: '', ...env });
const pathOf = (name, stdout) => new RegExp(`^ +${name} +(.+)$`, 'm').exec(stdout)[1];

test('the assistant answers from the notes that it may use, and leaves a report that leads back to them', async () => {
  const { status, stdout, stderr } = await run();
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const [, abroad, home] = stdout.split('\n\n');
  expect(abroad).toContain('BLOCK  note:2: ai_call to US (region_not_allowed)');
  expect(home).toContain('a stand-in on loopback');
  expect(home).toContain('Cough for three days. Fever since Monday.\n');

  const notes = new DatabaseSync(pathOf('Notes', stdout));
  onTestFinished(() => notes.close());
  const stored = notes.prepare('SELECT pct FROM notes ORDER BY id').all();
  const ids = stored.map(({ pct }) => decodeUnverified(pct).payload.pct_id.slice(0, 8));
  const report = readFileSync(pathOf('Report', stdout), 'utf8');
  const lineage = /<h2[^>]*>Lineage.*?<h2/s.exec(report)[0];
  expect(lineage).toContain(/answer's token, (\w+)/.exec(stdout)[1]);
  expect(ids.map((id) => lineage.includes(id))).toEqual([true, true, false]);
});

test('a model of your own gets one prompt, without the note that may not be used', async () => {
  const prompts = [];
  const model = await listen(standIn(prompts));
  onTestFinished(model.close);
  const { status, stdout } = await run({ MODEL_URL: model.url, MODEL_NAME: 'my-model' });
  expect([status, stdout.includes('United Kingdom (my-model)')]).toEqual([0, true]);
  expect(prompts).toEqual([expect.stringContaining('Fever')]);
  expect(prompts[0]).not.toContain('sleeping');
});
